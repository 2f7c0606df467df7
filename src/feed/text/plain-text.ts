import { decodeHtmlEntities } from '../../xml/entities.ts'
import { isNameStart, nameEnd, tagEnd } from '../../xml/tags.ts'
import { BLOCK_TAGS, HTML_TAGS } from './html-tags.ts'
import { visibleMarkup } from './visible.ts'

// Matching only what has to change leaves the single spaces between words alone.
const LOOSE_SPACE = /\s{2,}|[^\S ]/g
const RAW_TEXT_ENDS = new Map([
  ['script', /<\/script/gi],
  ['style', /<\/style/gi],
])

export function collapseSpace(text: string): string {
  return text.replace(LOOSE_SPACE, ' ').trim()
}

function after(html: string, terminator: string, from: number): number {
  const at = html.indexOf(terminator, from)
  return at < 0 ? html.length : at + terminator.length
}

function stripTags(html: string, keepUnknown: boolean): string {
  let text = ''
  let copied = 0
  for (let at = html.indexOf('<'); at >= 0;) {
    const next = html[at + 1]
    const nameStart = next === '/' ? at + 2 : at + 1
    let end = at + 1
    let replacement: string | undefined
    if (next === '!' || next === '?') {
      end = html.startsWith('!--', end) ? after(html, '-->', at + 2) : after(html, '>', at)
      replacement = ''
    } else if (html.charCodeAt(nameStart) < 128 && isNameStart(html.charCodeAt(nameStart))) {
      const afterName = nameEnd(html, nameStart)
      const name = html.slice(nameStart, afterName).toLowerCase()
      end = tagEnd(html, afterName)
      if (html[end] === '>' && (!keepUnknown || next === '/' || HTML_TAGS.has(name))) {
        end++
        replacement = BLOCK_TAGS.has(name) ? ' ' : ''
        const rawTextEnd = next === '/' ? undefined : RAW_TEXT_ENDS.get(name)
        if (rawTextEnd) {
          rawTextEnd.lastIndex = end
          end = rawTextEnd.test(html) ? after(html, '>', rawTextEnd.lastIndex) : html.length
        }
      } else if (keepUnknown && html.includes(`</${name}>`, end)) {
        replacement = ''
        end++
      } else if (!keepUnknown && end === html.length && HTML_TAGS.has(name) && html.includes('=', at)) {
        // An excerpt that the publisher cut in the middle of a tag.
        replacement = ''
      }
    }
    if (replacement !== undefined) {
      text += html.slice(copied, at) + replacement
      copied = end
    }
    at = html.indexOf('<', end)
  }
  return decodeHtmlEntities(text + html.slice(copied))
}

/** The words that a reader of a body sees, spaced as they were written. */
export function htmlToLooseText(html: string): string {
  return stripTags(visibleMarkup(html), false)
}

/** All the words of an HTML fragment on one line, without scripts or styles. Ids depend on it. */
export function htmlToText(html: string): string {
  return collapseSpace(stripTags(html, false))
}

const MAX_HEADLINE = 1024

/** Like `htmlToText`, but a lone tag that HTML lacks, as in `Vec<T>`, is taken for part of the words. */
export function headlineToText(html: string): string {
  // Looking for each tag's partner is quadratic, which only something as short as a headline can afford.
  return collapseSpace(stripTags(html, html.length <= MAX_HEADLINE))
}
