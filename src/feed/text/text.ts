import { decodeEntities } from '../../xml/index.ts'
import { HTML_TAGS } from './html-tags.ts'
import { collapseSpace, headlineToText } from './plain-text.ts'

const SURE_TAG = /<\/([a-z][a-z\d]*)>|<(br) ?\/>|\S<(br)>|<(img|a) [a-z]+=/gi

export function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}

/** Marks up the blank lines and line breaks of text that is already escaped. */
export function paragraphs(html: string): string {
  const lines = html.split(/\r\n?|\n/).map((line) => line.trim())
  const blocks = lines
    .join('\n')
    .trim()
    .split(/\n{2,}/)
  return blocks[0] ? blocks.map((block) => `<p>${block.replaceAll('\n', '<br>')}</p>`).join('') : ''
}

export function textToHtml(text: string): string {
  return paragraphs(escapeHtml(text))
}

/** Whether text uses tags, as opposed to naming one: "the <b> element" does not. */
export function looksLikeHtml(text: string): boolean {
  if (!text.includes('<')) return false
  for (const match of text.matchAll(SURE_TAG)) {
    if (!match[1] || HTML_TAGS.has(match[1].toLowerCase())) return true
  }
  return false
}

/** Plain text from a field that does not say whether it is text or HTML, such as an RSS title. */
export function untypedToText(text: string): string {
  return looksLikeHtml(text) ? headlineToText(text) : collapseSpace(decodeEntities(text))
}

/** HTML from a body that is HTML by convention, but may be bare lines of text or escaped once too often. */
export function untypedToHtml(body: string): string {
  if (body.includes('<')) return body
  const escapedTwice = body.startsWith('&lt;') && body.endsWith('&gt;') && looksLikeHtml(decodeEntities(body))
  if (escapedTwice) return decodeEntities(body)
  return body.includes('\n\n') ? paragraphs(body) : body
}
