import { declarationEnd, DeclaredEntities } from './doctype.ts'
import type { Input } from './input.ts'
import { NodeType, xmlProblem } from './model.ts'
import type { Pieces } from './pieces.ts'
import { BANG, GT, isNameStart, LT, nameEnd, QUESTION, SLASH, tagEnd } from './tags.ts'
import type { Explained } from '../messages/problem.ts'

const BARE_BRACKET = xmlProblem('xml.bareBracket')

/**
 * Finds where each node starts and ends. It slices out names and nothing else.
 * Its fields are places in the whole text; the `scan` methods work with places in the current piece.
 */
export class Scanner {
  nodeType: NodeType = NodeType.None
  /** Of an element or its end, as written; '' for other nodes. */
  nodeName = ''
  /** Whether the element was written `<a/>`, in which case no end node follows. */
  isEmpty = false
  /** Where the node starts in `text`. */
  nodeStart = 0
  /** Where the next node starts in `text`. */
  nodeEnd = 0
  readonly text: Pieces
  protected readonly input: Input
  /** The node's data, or an element's attributes. */
  protected dataStart = 0
  protected dataEnd = 0
  protected entities: DeclaredEntities | undefined
  /** All of `text`, made only for the rare DOCTYPE. */
  private whole: string | undefined
  private piece = ''
  /** Where `piece` starts in `text`. */
  private origin = 0
  /** For each terminator, the place from which a search has failed, so that none is repeated. */
  private readonly missingFrom = new Map<string, number>()

  constructor(input: Input) {
    this.input = input
    this.text = input.text
  }

  /** Steps to the next node; false at the end of the document. */
  read(): boolean {
    const start = this.turnTo((this.nodeStart = this.nodeEnd))
    const text = this.piece
    this.nodeName = ''
    this.isEmpty = false
    if (start >= text.length) {
      this.found(NodeType.None, start, start, start)
      return false
    }
    if (text.charCodeAt(start) !== LT) return this.scanText(start)
    const next = text.charCodeAt(start + 1)
    if (next === SLASH) return this.scanEndTag(start)
    if (isNameStart(next)) return this.scanStartTag(start)
    if (next === BANG) return this.scanDeclaration(start)
    if (next === QUESTION) return this.scanSection(NodeType.Unknown, start + 1, '>')
    return this.scanText(start)
  }

  /** Steps to the next element or element end, passing over everything else. */
  readTag(): boolean {
    do {
      const from = this.turnTo(this.nodeEnd)
      const next = this.piece.indexOf('<', from)
      this.nodeEnd = this.origin + (next < 0 ? this.piece.length : next)
      if (!this.read()) return false
    } while (this.nodeType > NodeType.ElementEnd)
    return true
  }

  /** Records a fault, by default at the current node. */
  warn(problem: Explained | string, index = this.nodeStart): void {
    this.input.warn(typeof problem === 'string' ? { message: problem } : problem, index)
  }

  /** The node's data, or an element's attributes, as written. */
  get rawData(): string {
    const { dataStart, dataEnd, origin, piece } = this
    if (dataEnd > origin + piece.length) return this.text.slice(dataStart, dataEnd)
    return piece.slice(dataStart - origin, dataEnd - origin)
  }

  /** Makes the piece that holds a place in `text` the current one, and gives the place in it. */
  private turnTo(index: number): number {
    if (index < this.origin || index >= this.origin + this.piece.length) {
      const number = this.text.pieceAt(index)
      this.piece = this.text.list[number]!
      this.origin = this.text.starts[number]!
    }
    return index - this.origin
  }

  private found(type: NodeType, dataStart: number, dataEnd: number, end: number): true {
    this.nodeType = type
    this.dataStart = this.origin + dataStart
    this.dataEnd = this.origin + dataEnd
    this.nodeEnd = this.origin + end
    return true
  }

  private scanText(from: number): true {
    const text = this.piece
    let end = text.indexOf('<', from)
    for (let warned = false; end >= 0; end = text.indexOf('<', end + 1)) {
      const next = text.charCodeAt(end + 1)
      if (next === SLASH || next === BANG || next === QUESTION || isNameStart(next)) break
      if (!warned) this.warn(BARE_BRACKET, this.origin + end)
      warned = true
    }
    if (end < 0) end = text.length
    return this.found(NodeType.Text, this.nodeStart - this.origin, end, end)
  }

  /** What began like a tag is text up to `stop`. Not going back over it keeps the scan linear. */
  private scanBrokenTag(stop: number): true {
    this.warn(BARE_BRACKET)
    return this.scanText(stop)
  }

  private scanStartTag(start: number): true {
    const text = this.piece
    const afterName = nameEnd(text, start + 1)
    const next = text.charCodeAt(afterName)
    let close = afterName
    if (next !== GT) {
      // <ann@example.org> and <https://example.org> are prose.
      if (next > 0x20 && !text.startsWith('/>', afterName) && !text.startsWith('/ ', afterName)) {
        return this.scanBrokenTag(afterName)
      }
      close = tagEnd(text, afterName)
      if (text.charCodeAt(close) !== GT) return this.scanBrokenTag(close)
      this.isEmpty = text.charCodeAt(close - 1) === SLASH
    }
    this.nodeName = text.slice(start + 1, afterName)
    return this.found(NodeType.Element, afterName, this.isEmpty ? close - 1 : close, close + 1)
  }

  private scanEndTag(start: number): true {
    const text = this.piece
    const afterName = nameEnd(text, start + 2)
    const close = tagEnd(text, afterName)
    if (afterName === start + 2 || text.charCodeAt(close) !== GT) return this.scanBrokenTag(close)
    this.nodeName = text.slice(start + 2, afterName)
    return this.found(NodeType.ElementEnd, close, close, close + 1)
  }

  private scanDeclaration(start: number): true {
    const text = this.piece
    if (text.startsWith('[CDATA[', start + 2)) return this.scanSection(NodeType.CData, start + 9, ']]>')
    if (text.startsWith('--', start + 2)) return this.scanSection(NodeType.Comment, start + 4, '-->')
    const keyword = text.slice(start + 2, start + 9).toUpperCase()
    if (keyword === '[CDATA[') return this.scanSection(NodeType.CData, start + 9, ']]>')
    if (keyword === 'DOCTYPE' && this.nodeStart < (this.missingFrom.get(keyword) ?? Infinity)) {
      const whole = (this.whole ??= this.text.slice(0))
      const end = declarationEnd(whole, this.nodeStart)
      if (end >= 0) {
        ;(this.entities ??= new DeclaredEntities()).declare(whole.slice(this.nodeStart, end))
        return this.found(NodeType.Unknown, start + 1, end - this.origin - 1, end - this.origin)
      }
      this.missingFrom.set(keyword, this.nodeStart)
    }
    return this.scanSection(NodeType.Unknown, start + 1, '>')
  }

  private scanSection(type: NodeType, from: number, terminator: string): true {
    let close = this.search(terminator, from)
    if (this.piece.charCodeAt(from) === QUESTION && type === NodeType.Unknown && close >= 0) {
      // An instruction may hold a ">", but one that lacks its "?>" must not swallow the next tag.
      const nextTag = this.search('<', from)
      const rest = this.text.slice(
        this.origin + close - 1,
        nextTag < 0 ? undefined : this.origin + Math.max(nextTag, close),
      )
      close += Math.max(0, rest.indexOf('?>'))
    }
    if (close >= 0) return this.found(type, from, close, close + terminator.length)
    this.warn(xmlProblem('xml.unclosedSection', { terminator }))
    // Ending it at the next end tag saves the rest of the document.
    const endTag = this.search('</', from)
    const end = endTag < 0 ? this.text.length - this.origin : endTag
    return this.found(type, from, end, end)
  }

  /** Looks beyond the current piece too, so the place it gives may lie past its end. */
  private search(needle: string, start: number): number {
    const from = this.origin + start
    if (this.missingFrom.size && from >= (this.missingFrom.get(needle) ?? Infinity)) return -1
    const at = this.text.indexOf(needle, from)
    if (at >= 0) return at - this.origin
    this.missingFrom.set(needle, from)
    return -1
  }
}
