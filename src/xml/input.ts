import { CONTROLS, mayHaveControls } from './controls.ts'
import type { Decoded } from './decode.ts'
import type { XmlWarning } from './model.ts'
import { lowerBound, OffsetMap } from './offsets.ts'

const MAX_WARNINGS = 100
const MAX_OF_A_KIND = 5

/** A document as clean text, with lines and byte offsets worked out when first asked for. */
export class Input {
  /** Without control characters, and with every line ending as `\n`. */
  readonly text: string
  readonly decoded: Decoded
  readonly bytes: Uint8Array
  readonly warnings: XmlWarning[] = []
  private readonly warnedAt = new Map<string, number[]>()
  private readonly lineEnds: number[] = []
  private offsetMap: OffsetMap | undefined

  constructor(bytes: Uint8Array, decoded: Decoded) {
    this.bytes = bytes
    this.decoded = decoded
    let { text } = decoded
    if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n')
    const control = mayHaveControls(bytes) ? text.search(CONTROLS) : -1
    this.text = control < 0 ? text : text.replace(CONTROLS, '')
    if (decoded.warning) this.warn(decoded.warning, 0)
    if (control >= 0) this.warn('Control characters were removed.', control)
  }

  get offsets(): OffsetMap {
    return (this.offsetMap ??= new OffsetMap(this.bytes, this.decoded, this.text))
  }

  lineAt(index: number): number {
    const { lineEnds, text } = this
    for (let last = lineEnds.at(-1) ?? -1; last < index;) {
      last = text.indexOf('\n', last + 1)
      if (last < 0) last = Infinity
      lineEnds.push(last)
    }
    return lowerBound(lineEnds, index)
  }

  warn(message: string, index: number): void {
    if (this.warnings.length >= MAX_WARNINGS) return
    const places = this.warnedAt.get(message) ?? []
    if (places.length >= MAX_OF_A_KIND || places.includes(index)) return
    this.warnedAt.set(message, [...places, index])
    this.warnings.push({ message, line: this.lineAt(index) })
  }
}
