import type { Cursor } from './cursor.ts'
import { parseDate } from '../dates/date.ts'
import { Draft } from '../draft.ts'
import { readBody, readValue } from './field.ts'

/** Kinds of body, from the scantest to the fullest. */
export const Body = { Caption: 1, Summary: 2, Content: 3 } as const

/** A draft, with the stand-ins that XML feeds offer for a field that is missing. */
export class XmlDraft extends Draft {
  created: number | undefined
  updated: number | undefined
  rssTitle = ''
  otherTitle = ''
  otherAuthor = ''
  otherImage: string | undefined
  /** From a permalink guid, an Atom id or `rdf:about`. */
  permalink: string | undefined
  /** From a link that is not the preferred kind. */
  otherUrl: string | undefined
  private bodyRank = 0
  private hasRssLink = false

  readBody(cursor: Cursor, rank: number, plain = false): void {
    const html = readBody(cursor, plain)
    const { scope } = cursor
    if (!html) return
    // Some feeds put a stub in the content element and the article in the description.
    const dwarfs = (long: string, short: string): boolean => long.length > short.length * 2 + 200
    let fuller = rank === this.bodyRank ? html.length > this.html.length : rank > this.bodyRank
    if (rank === Body.Content && this.bodyRank === Body.Summary) fuller = !dwarfs(this.html, html)
    if (rank === Body.Summary && this.bodyRank === Body.Content) fuller = dwarfs(html, this.html)
    if (!fuller) return
    this.html = html
    this.bodyRank = rank
    this.base = scope.hasBase ? scope.base : undefined
    this.language = scope.language ?? this.language
  }

  readDate(cursor: Cursor, field: 'published' | 'created' | 'updated', language: string | undefined): void {
    const start = cursor.xml.nodeStart
    const text = readValue(cursor)
    const time = parseDate(text, language)
    if (text && time === undefined) cursor.xml.warn('A date could not be read.', start)
    this[field] ??= time
  }

  setLink(written: string, url: string | undefined): void {
    if (this.url || !url) return
    this.link = written
    this.url = url
  }

  /** RSS's own link wins over an Atom link in the same item. */
  setRssLink(written: string, url: string | undefined): void {
    if (this.hasRssLink || !url) return
    this.hasRssLink = true
    this.link = written
    this.url = url
  }

  /** Fills the gaps from the stand-ins. */
  settle(): this {
    this.title = this.rssTitle || this.title || this.otherTitle
    this.url ??= this.permalink ?? this.otherUrl
    this.published ??= this.created ?? this.updated
    this.author ??= this.otherAuthor || undefined
    this.image ??= this.otherImage
    return this
  }
}
