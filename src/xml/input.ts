import { CONTROLS, mayHaveControls } from './controls.ts'
import type { Decoded } from './decode.ts'
import type { XmlWarning } from './model.ts'
import { lowerBound, OffsetMap } from './offsets.ts'
import { concatenate, Pieces } from './pieces.ts'
import { xmlProblem } from './model.ts'
import type { Explained } from '../messages/problem.ts'

const MAX_WARNINGS = 100
const MAX_OF_A_KIND = 5

/** A document as clean text, with lines and byte offsets worked out when first asked for. */
export class Input {
  /** Without control characters, and with every line ending as `\n`. */
  readonly text: Pieces
  readonly decoded: Decoded
  readonly bytes: Uint8Array
  readonly warnings: XmlWarning[] = []
  private readonly warnedAt = new Map<string, number[]>()
  private readonly lineEnds: number[] = []
  private offsetMap: OffsetMap | undefined

  constructor(bytes: Uint8Array, decoded: Decoded) {
    this.bytes = bytes
    this.decoded = decoded
    const pieces = (decoded.pieces ?? [decoded.text]).map((piece) =>
      piece.includes('\r') ? piece.replace(/\r\n?/g, '\n') : piece,
    )
    const control = mayHaveControls(bytes) ? concatenate(pieces).search(CONTROLS) : -1
    this.text = new Pieces(control < 0 ? pieces : [concatenate(pieces).replace(CONTROLS, '')])
    if (decoded.problem) this.warn(decoded.problem, 0)
    if (control >= 0) this.warn(xmlProblem('xml.controls'), control)
  }

  get offsets(): OffsetMap {
    return (this.offsetMap ??= new OffsetMap(this.bytes, this.decoded, this.text.slice(0)))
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

  warn(problem: Explained, index: number): void {
    if (this.warnings.length >= MAX_WARNINGS) return
    const places = this.warnedAt.get(problem.message) ?? []
    if (places.length >= MAX_OF_A_KIND || places.includes(index)) return
    this.warnedAt.set(problem.message, [...places, index])
    this.warnings.push({ ...problem, line: this.lineAt(index) })
  }
}
