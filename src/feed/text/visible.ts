import { HTML_TAGS, VOID_TAGS } from './html-tags.ts'

// Excerpts and search need the words that the reading pane shows, but are made without a DOM, for every article.
// So this knows only the common ways to hide or repeat text; `article/prepare/` knows them all.
const MAY_HIDE = /<(?:annotation|[^<>]*?(?:display: ?none|hidden))/i
const START_TAG = /<([a-z][\w-]*)(\s[^<>]*)?>/gi
const HIDING = /\sstyle=["'][^>]*?(?:display: ?none|(?<!-)visibility: ?hidden)|\sclass=["']katex-html/i
const HIDDEN_ATTRIBUTE = /\shidden(?:[\s=]|$)/i
const QUOTED = /"[^"]*"|'[^']*'/g
/** Ruby annotations, which would break up the words under them. Their end tags may be left out. */
const RUBY_NOTE =
  /<r[tp](?:\s[^<>]*)?>(?:[^<]|<(?!\/?r(?:[btp]|uby)\b)[^<>]*>){0,200}?(?=<\/?r(?:[btp]|uby)\b)/gi
/** The labels of a bookmark card or a byline, which only a style sheet sets apart. */
const NEXT_LABEL = /<\/span>(?=<span class=["'][^"'<>]{0,80}(?:author|publisher|domain|site-?name|\bdate))/gi
const BRACKETED = /<([a-z][^<>=]*)>/gi

function hides(name: string, attributes = ''): boolean {
  if (name === 'annotation') return true
  if (VOID_TAGS.has(name) || attributes.endsWith('/')) return false
  return HIDING.test(attributes) || HIDDEN_ATTRIBUTE.test(attributes.replace(QUOTED, ''))
}

/** Where the element whose content starts at `from` ends; -1 where it is never closed. */
function elementEnd(html: string, name: string, from: number): number {
  const tags = new RegExp(`<(/?)${name}(?:\\s[^<>]*)?>`, 'gi')
  tags.lastIndex = from
  for (let depth = 1, tag; (tag = tags.exec(html));) {
    depth += tag[1] ? -1 : 1
    if (depth === 0) return tags.lastIndex
  }
  return -1
}

function withoutHidden(html: string): string {
  let shown = ''
  let copied = 0
  START_TAG.lastIndex = 0
  for (let tag; (tag = START_TAG.exec(html));) {
    if (!MAY_HIDE.test(tag[0]) || !hides(tag[1]!.toLowerCase(), tag[2])) continue
    const end = elementEnd(html, tag[1]!, START_TAG.lastIndex)
    if (end < 0) break
    shown += html.slice(copied, tag.index)
    copied = START_TAG.lastIndex = end
  }
  return shown + html.slice(copied)
}

/** A body without hidden parts or ruby annotations, and with the `<words>` of plain text escaped. */
export function visibleMarkup(html: string): string {
  const base = html.replace(RUBY_NOTE, '').replace(NEXT_LABEL, '$& ')
  const shown = MAY_HIDE.test(base) ? withoutHidden(base) : base
  if (html.includes('</')) return shown
  return shown.replace(BRACKETED, (whole, inside: string) =>
    HTML_TAGS.has(inside.split(/[\s/]/, 1)[0]!.toLowerCase()) ? whole : `&lt;${inside}>`,
  )
}
