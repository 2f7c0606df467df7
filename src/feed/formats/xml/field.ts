import { decodeEntities, decodeText, NodeType, XmlParser, xmlProblem } from '../../../xml/index.ts'
import { Walker } from './walker.ts'
import { VOID_TAGS } from '../../text/html-tags.ts'
import { readMarkup, textAsHtml } from './markup.ts'
import { collapseSpace, headlineToText, htmlToText } from '../../text/plain-text.ts'
import { looksLikeHtml, textToHtml, untypedToHtml, untypedToText } from '../../text/text.ts'
import { feedProblem } from '../../core/model.ts'

/** An element's content. `markup` is HTML made from real child elements; `untyped` is text or HTML. */
interface Content {
  kind: 'text' | 'html' | 'untyped' | 'markup'
  value: string
  /** It has child elements, though its type says that it is escaped HTML. */
  mistyped?: boolean
}

const NOTHING: Content = { kind: 'text', value: '' }

/** A CDATA section that lacks its end runs on to the end of the next one, swallowing the fields between. */
function readCData(walker: Walker, field: string): string {
  const { xml } = walker
  const data = xml.nodeData
  // V8 finds a short needle much faster than a long one.
  const nextSection = data.includes('![C') ? data.indexOf('[CDATA[') : -1
  if (nextSection < 0 || walker.rereadBudget < 0) return data
  const end = data.slice(0, nextSection).indexOf(`</${field}>`)
  // An article that quotes a feed has the start tag too.
  if (end < 0 || data.lastIndexOf(`<${field}`, end) >= 0) return data
  xml.warn(xmlProblem('xml.unclosedSection', { terminator: ']]>' }))
  walker.rereadBudget -= data.length - end
  xml.nodeEnd = xml.nodeStart + '<![CDATA['.length + end
  return data.slice(0, end)
}

/** Reads the current element to its end. */
function readContent(walker: Walker, kind: Content['kind']): Content {
  const { xml } = walker
  if (xml.isEmpty) return NOTHING
  const name = xml.nodeName
  let value = ''
  let hasCData = false
  while (xml.read()) {
    const type = xml.nodeType
    if (type === NodeType.Text || type === NodeType.CData) {
      hasCData ||= type === NodeType.CData
      const data = type === NodeType.CData ? readCData(walker, name) : xml.nodeData
      // Leaving out the indentation around CDATA spares a copy of the whole body.
      if (value || data.trim()) value += data
    } else if (type === NodeType.ElementEnd && xml.nodeName === name) {
      break
    } else if (type <= NodeType.ElementEnd) {
      const lowerName = name.toLowerCase()
      if (type === NodeType.ElementEnd && xml.nodeName.toLowerCase() === lowerName) {
        xml.warn(feedProblem('feed.endTagCase'))
        break
      }
      const strict = kind === 'markup' || kind === 'text'
      const lead = hasCData && !strict ? value : textAsHtml(value, strict)
      const markup = (lead + readMarkup(walker, lowerName, strict)).trim()
      return { kind: 'markup', value: markup, mistyped: kind === 'html' }
    }
  }
  // XHTML without a single element is text, or HTML under the wrong type.
  if (kind === 'markup') return { kind: looksLikeHtml(value) ? 'html' : 'text', value: value.trim() }
  return { kind, value: value.trim() }
}

function fromBase64(text: string): string {
  try {
    return decodeText(Uint8Array.from(atob(text), (character) => character.charCodeAt(0)))
  } catch {
    return text
  }
}

/** Reads an element that says what it holds in `type` and, in Atom 0.3, `mode`. */
function readTyped(walker: Walker, fallback: Content['kind']): Content {
  if (!walker.xml.attributeCount) return readContent(walker, fallback)
  const type = walker.xml.attribute('type')?.trim().toLowerCase() ?? ''
  const mode = walker.xml.attribute('mode')?.toLowerCase()
  let kind = fallback
  if (type.includes('xhtml') || type.endsWith('xml')) kind = mode && mode !== 'xml' ? 'html' : 'markup'
  else if (type.includes('html')) kind = 'html'
  else if (/^(?:text|plain)/.test(type)) kind = 'text'
  else if (mode === 'escaped') kind = 'html'
  const content = readContent(walker, kind)
  if (/^(?:image|audio|video)\/|^application\/(?!.*xml)/.test(type)) return NOTHING
  return mode === 'base64' ? { kind: content.kind, value: fromBase64(content.value) } : content
}

export function skip(walker: Walker): void {
  const name = walker.xml.nodeName
  // <source> is void in HTML, but has content in a feed.
  if (name === 'source' || !VOID_TAGS.has(name)) readContent(walker, 'text')
}

/**
 * Passes over an element just as `skip` does, so that a fault inside it cannot change how the rest of the item
 * is read. Where its content holds `wanted`, gives a walker among its children, whose keys all start `atom:`.
 */
export function readApart(walker: Walker, wanted: string): Walker | undefined {
  const { kind, value } = readContent(walker, 'text')
  if (kind !== 'markup' || !value.includes(wanted)) return undefined
  const xml = new XmlParser(new TextEncoder().encode(`<apart>${value}</apart>`))
  xml.readTag()
  const inner = new Walker(xml, walker.scope.base, 'atom:')
  inner.enter()
  return inner
}

/** An address, an id or a date: decoded once and trimmed. */
export function readValue(walker: Walker): string {
  const { kind, value } = readContent(walker, 'text')
  return kind === 'markup' ? htmlToText(value) : value
}

/** A title or a name, as one line of plain text. */
export function readLine(walker: Walker): string {
  const { kind, value } = readTyped(walker, walker.key === 'atom:title' ? 'text' : 'untyped')
  if (kind === 'text') return collapseSpace(value)
  return kind === 'untyped' ? untypedToText(value) : headlineToText(value)
}

const WRAPPER = /^<div\b[^<>]*>([^<]*)<\/div>$/

/** Escaped HTML that a publisher has put in the `div` that only XHTML calls for. */
function unwrapped(markup: string): string | undefined {
  const html = decodeEntities(WRAPPER.exec(markup)?.[1] ?? '').trim()
  return looksLikeHtml(html) || /&#?\w+;|<(?:p|br)>/.test(html) ? html : undefined
}

/**
 * A body as HTML, and as it was `meant` where that differs. Where it does not say, `plain` expects text, though
 * evident HTML is still taken as such.
 */
export function readBody(walker: Walker, plain = false): { html: string; meant?: string } {
  const { kind, value, mistyped } = readTyped(walker, 'untyped')
  if (kind === 'text') return { html: textToHtml(value) }
  if (kind !== 'untyped') return { html: value, meant: mistyped ? unwrapped(value) : undefined }
  return { html: plain && !looksLikeHtml(value) ? textToHtml(value) : untypedToHtml(value) }
}
