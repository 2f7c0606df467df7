import { declarationEnd, DeclaredEntities } from './doctype.ts'
import type { Input } from './input.ts'
import { NodeType } from './model.ts'
import { BANG, GT, isNameStart, LT, nameEnd, QUESTION, SLASH, tagEnd } from './tags.ts'

const BARE_BRACKET = 'A "<" that starts no tag was read as text.'

/** Finds where each node starts and ends. It slices out names and nothing else. */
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
  readonly text: string
  protected readonly input: Input
  /** The node's data, or an element's attributes. */
  protected dataStart = 0
  protected dataEnd = 0
  protected entities: DeclaredEntities | undefined
  /** For each terminator, the place from which a search has failed, so that none is repeated. */
  private readonly missingFrom = new Map<string, number>()

  constructor(input: Input) {
    this.input = input
    this.text = input.text
  }

  /** Steps to the next node; false at the end of the document. */
  read(): boolean {
    const { text, nodeEnd: start } = this
    this.nodeStart = start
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
      const next = this.text.indexOf('<', this.nodeEnd)
      this.nodeEnd = next < 0 ? this.text.length : next
      if (!this.read()) return false
    } while (this.nodeType > NodeType.ElementEnd)
    return true
  }

  /** Records a fault, by default at the current node. */
  warn(message: string, index = this.nodeStart): void {
    this.input.warn(message, index)
  }

  private found(type: NodeType, dataStart: number, dataEnd: number, end: number): true {
    this.nodeType = type
    this.dataStart = dataStart
    this.dataEnd = dataEnd
    this.nodeEnd = end
    return true
  }

  private scanText(from: number): true {
    const { text } = this
    let end = text.indexOf('<', from)
    for (let warned = false; end >= 0; end = text.indexOf('<', end + 1)) {
      const next = text.charCodeAt(end + 1)
      if (next === SLASH || next === BANG || next === QUESTION || isNameStart(next)) break
      if (!warned) this.warn(BARE_BRACKET, end)
      warned = true
    }
    if (end < 0) end = text.length
    return this.found(NodeType.Text, this.nodeStart, end, end)
  }

  /** What began like a tag is text up to `stop`. Not going back over it keeps the scan linear. */
  private scanBrokenTag(stop: number): true {
    this.warn(BARE_BRACKET)
    return this.scanText(stop)
  }

  private scanStartTag(start: number): true {
    const { text } = this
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
    const { text } = this
    const afterName = nameEnd(text, start + 2)
    const close = tagEnd(text, afterName)
    if (afterName === start + 2 || text.charCodeAt(close) !== GT) return this.scanBrokenTag(close)
    this.nodeName = text.slice(start + 2, afterName)
    return this.found(NodeType.ElementEnd, close, close, close + 1)
  }

  private scanDeclaration(start: number): true {
    const { text } = this
    if (text.startsWith('[CDATA[', start + 2)) return this.scanSection(NodeType.CData, start + 9, ']]>')
    if (text.startsWith('--', start + 2)) return this.scanSection(NodeType.Comment, start + 4, '-->')
    const keyword = text.slice(start + 2, start + 9).toUpperCase()
    if (keyword === '[CDATA[') return this.scanSection(NodeType.CData, start + 9, ']]>')
    if (keyword === 'DOCTYPE' && start < (this.missingFrom.get(keyword) ?? Infinity)) {
      const end = declarationEnd(text, start)
      if (end >= 0) {
        ;(this.entities ??= new DeclaredEntities()).declare(text.slice(start, end))
        return this.found(NodeType.Unknown, start + 1, end - 1, end)
      }
      this.missingFrom.set(keyword, start)
    }
    return this.scanSection(NodeType.Unknown, start + 1, '>')
  }

  private scanSection(type: NodeType, from: number, terminator: string): true {
    let close = this.search(terminator, from)
    if (this.text.charCodeAt(from) === QUESTION && type === NodeType.Unknown && close >= 0) {
      // An instruction may hold a ">", but one that lacks its "?>" must not swallow the next tag.
      const nextTag = this.search('<', from)
      const rest = this.text.slice(close - 1, nextTag < 0 ? undefined : Math.max(nextTag, close))
      close += Math.max(0, rest.indexOf('?>'))
    }
    if (close >= 0) return this.found(type, from, close, close + terminator.length)
    this.warn(`A section is never closed with "${terminator}".`)
    // Ending it at the next end tag saves the rest of the document.
    const endTag = this.search('</', from)
    const end = endTag < 0 ? this.text.length : endTag
    return this.found(type, from, end, end)
  }

  private search(needle: string, from: number): number {
    if (this.missingFrom.size && from >= (this.missingFrom.get(needle) ?? Infinity)) return -1
    const at = this.text.indexOf(needle, from)
    if (at < 0) this.missingFrom.set(needle, from)
    return at
  }
}
