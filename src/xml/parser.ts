import { decodeBytes, type Decoded } from './decode.ts'
import { decodeEntities, htmlEntity } from './entities.ts'
import { Input } from './input.ts'
import { NodeType, XmlError, type XmlOptions, type XmlWarning, xmlProblem } from './model.ts'
import { Scanner } from './scanner.ts'
import { splitAttributes } from './tags.ts'

// Made once, since a feed may have one of these faults in every line.
const UNQUOTED = xmlProblem('xml.unquoted')
const BARE_AMPERSAND = xmlProblem('xml.bareAmpersand')
const UNKNOWN_ENTITY = xmlProblem('xml.unknownEntity')
const HTML_ENTITY = xmlProblem('xml.htmlEntity')

const NO_ATTRIBUTES: string[] = []

/** A forgiving pull parser. It builds no tree, and decodes only what it is asked for. */
export class XmlParser extends Scanner {
  private attributes = NO_ATTRIBUTES
  private attributesOf = -1

  /** `decoded` spares a second decoding where the caller has already looked at the text. */
  constructor(bytes: Uint8Array, options: XmlOptions & { decoded?: Decoded } = {}) {
    super(new Input(bytes, options.decoded ?? decodeBytes(bytes, options.contentType)))
  }

  /** Opens a file or a response, heeding the charset in its type. */
  static async open(source: Blob | Response): Promise<XmlParser> {
    const contentType = 'headers' in source ? (source.headers.get('content-type') ?? '') : source.type
    return new XmlParser(new Uint8Array(await source.arrayBuffer()), { contentType })
  }

  get encoding(): string {
    return this.input.decoded.encoding
  }

  get warnings(): readonly XmlWarning[] {
    return this.input.warnings
  }

  /** Text with its entities decoded, or the content of a comment, CDATA or unknown node; '' for tags. */
  get nodeData(): string {
    if (this.nodeType < NodeType.Text) return ''
    const data = this.rawData
    return this.nodeType === NodeType.Text ? decodeEntities(data, this.resolveEntity) : data
  }

  /** The line on which the node starts, from 0. */
  get currentLine(): number {
    return this.input.lineAt(this.nodeStart)
  }

  /** The byte of the input at which the node starts. */
  get nodeOffset(): number {
    return this.input.offsets.offsetOf(this.nodeStart)
  }

  get attributeCount(): number {
    return this.attributeList().length / 2
  }

  attributeName(index: number): string {
    const name = Number.isInteger(index) ? this.attributeList()[index * 2] : undefined
    if (name === undefined) throw new XmlError(`<${this.nodeName}> has no attribute number ${index}.`)
    return name
  }

  attributeValue(index: number): string {
    this.attributeName(index)
    return decodeEntities(this.attributes[index * 2 + 1]!, this.resolveEntity)
  }

  hasAttribute(name: string): boolean {
    return this.attributeIndex(name) >= 0
  }

  /** The value of the named attribute, or undefined. */
  attribute(name: string): string | undefined {
    const index = this.attributeIndex(name)
    return index < 0 ? undefined : this.attributeValue(index)
  }

  /** The value of the named attribute, which must be there. */
  requireAttribute(name: string): string {
    const value = this.attribute(name)
    if (value === undefined) throw new XmlError(`<${this.nodeName}> has no attribute "${name}".`)
    return value
  }

  /** Moves to a byte offset and reads the node there; false at the end of the document. */
  seek(offset: number): boolean {
    if (!Number.isInteger(offset) || offset < 0 || offset > this.input.bytes.length) {
      throw new XmlError(`The offset ${offset} is outside the document.`)
    }
    this.nodeEnd = this.input.offsets.indexAt(offset)
    return this.read()
  }

  /** Moves from an element to its end. Only its namesakes are counted, so unclosed children do no harm. */
  skipSection(): void {
    if (this.nodeType !== NodeType.Element || this.isEmpty) return
    const name = this.nodeName.toLowerCase()
    for (let depth = 1; depth > 0 && this.readTag();) {
      if (this.isEmpty || this.nodeName.toLowerCase() !== name) continue
      depth += this.nodeType === NodeType.Element ? 1 : -1
    }
  }

  private attributeList(): string[] {
    if (this.nodeType !== NodeType.Element || this.dataStart === this.dataEnd) return NO_ATTRIBUTES
    if (this.attributesOf !== this.nodeStart) {
      this.attributesOf = this.nodeStart
      this.attributes = splitAttributes(this.rawData, this.warnUnquoted)
    }
    return this.attributes
  }

  /** An exact match wins over one in another letter case. */
  private attributeIndex(name: string): number {
    const list = this.attributeList()
    let loose = -1
    for (let at = 0; at < list.length; at += 2) {
      const other = list[at]!
      if (other === name) return at / 2
      if (loose < 0 && other.length === name.length && other.toLowerCase() === name.toLowerCase())
        loose = at / 2
    }
    return loose
  }

  private readonly warnUnquoted = (): void => this.warn(UNQUOTED)

  private readonly resolveEntity = (name: string, index: number): string | undefined => {
    const declared = this.entities?.expand(name)
    if (declared !== undefined) return declared
    const value = htmlEntity(name)
    const problem = !name ? BARE_AMPERSAND : value === undefined ? UNKNOWN_ENTITY : HTML_ENTITY
    this.warn(problem, this.nodeType === NodeType.Text ? this.dataStart + index : this.nodeStart)
    return value
  }
}
