import { NodeType, type XmlParser } from '../../../xml/index.ts'
import type { Walker } from './walker.ts'
import { HTML_TAGS, OPTIONAL_END_TAGS, VOID_TAGS } from '../../text/html-tags.ts'
import { checkDepth } from '../../core/limits.ts'
import { escapeHtml, looksLikeHtml } from '../../text/text.ts'
import { feedProblem } from '../../core/model.ts'

const UNUSUAL_REFERENCE = /&(?!(?:lt|gt|amp|quot|#\d+);)/

/** The tags open inside a field. */
class OpenTags {
  readonly names: string[] = []
  private readonly counts = new Map<string, number>()

  open(name: string): void {
    const count = this.counts.get(name) ?? 0
    if (VOID_TAGS.has(name) || (count > 0 && OPTIONAL_END_TAGS.has(name))) return
    this.names.push(name)
    this.counts.set(name, count + 1)
  }

  /** Closes a tag and all within it; false where it is not open. */
  close(name: string): boolean {
    if (!this.counts.get(name)) return false
    for (let top; top !== name;) {
      top = this.names.pop()!
      this.counts.set(top, this.counts.get(top)! - 1)
    }
    return true
  }
}

/** HTML has no prefixes, and would take `<a/>` for an opening tag. */
function tagAsHtml(xml: XmlParser): string {
  const colon = xml.nodeName.indexOf(':')
  // Word's <o:p> is no paragraph.
  const name = colon < 0 || xml.nodeName === 'o:p' ? xml.nodeName : xml.nodeName.slice(colon + 1)
  const isVoid = VOID_TAGS.has(name.toLowerCase())
  if (xml.nodeType === NodeType.ElementEnd) return isVoid ? '' : `</${name}>`
  return `<${name}${xml.rawData}>${xml.isEmpty && !isVoid ? `</${name}>` : ''}`
}

/** Text beside real tags is text, unless the publisher escaped some tags and not others. */
export function textAsHtml(text: string, strict: boolean): string {
  return !strict && looksLikeHtml(text) ? text : escapeHtml(text)
}

function textNodeAsHtml(xml: XmlParser, strict: boolean): string {
  const raw = xml.rawData
  const sameInHtml = !raw.includes('<') && (!raw.includes('&') || (strict && !UNUSUAL_REFERENCE.test(raw)))
  return sameInHtml ? raw : textAsHtml(xml.nodeData, strict)
}

/**
 * Reads the rest of the field `name` as HTML, from its first inner tag.
 * `strict` is for XHTML, where escaped tags and CDATA are always text.
 */
export function readMarkup(walker: Walker, name: string, strict: boolean): string {
  const { xml } = walker
  const tags = new OpenTags()
  let html = ''
  // Should the field prove unclosed, its first tag that is not HTML starts the next field.
  let sibling: { start: number; html: string } | undefined
  do {
    const type = xml.nodeType
    if (type === NodeType.Text) {
      html += textNodeAsHtml(xml, strict || tags.names.length > 0)
    } else if (type === NodeType.CData) {
      html += strict ? escapeHtml(xml.nodeData) : xml.nodeData
    } else if (type === NodeType.Element) {
      const tag = xml.nodeName.toLowerCase()
      if (!sibling && (!HTML_TAGS.has(tag) || tag === 'summary')) sibling = { start: xml.nodeStart, html }
      // XHTML comes in one wrapper, whose base and language are the body's.
      if (strict && !html) walker.scope = walker.scopeIn(walker.scope)
      if (!xml.isEmpty) tags.open(tag)
      checkDepth(walker.depth + 1 + tags.names.length)
      html += tagAsHtml(xml)
    } else if (type === NodeType.ElementEnd) {
      const tag = xml.nodeName.toLowerCase()
      if (!tags.close(tag)) {
        if (tag === name) {
          if (tags.names.length) xml.warn(feedProblem('feed.unclosedInField'))
          return html
        }
        if (walker.isOpen(tag)) break
      }
      html += tagAsHtml(xml)
    }
  } while (xml.read())

  if (xml.nodeType !== NodeType.None) xml.warn(feedProblem('feed.unclosedTag', { tag: name }), sibling?.start)
  if (sibling) walker.rereadBudget -= xml.nodeStart - sibling.start
  if (walker.rereadBudget < 0) sibling = undefined
  xml.nodeEnd = sibling?.start ?? xml.nodeStart
  return sibling?.html ?? html
}
