import type { Walker } from './walker.ts'
import { readDate } from '../../dates/date.ts'
import { Draft } from '../../core/draft.ts'
import { readBody, readValue } from './field.ts'
import { settleMedia, type MediaGroup } from './renditions.ts'
import { feedProblem } from '../../core/model.ts'

/** Kinds of body, from the scantest to the fullest. */
export const Body = { Caption: 1, Summary: 2, Content: 3 } as const

/** Kinds of date, from the least reliable to the most. */
const DATE_RANKS = { updated: 1, created: 2, issued: 3, published: 4 }

/** A draft, with the stand-ins that XML feeds offer for a field that is missing. */
export class XmlDraft extends Draft {
  created: number | undefined
  updated: number | undefined
  rssTitle = ''
  otherTitle = ''
  otherAuthor = ''
  /** RSS allows one `author`, but journals give one for each person. */
  rssAuthors: Set<string> | undefined
  /** Of the feed from which an Atom entry was copied. */
  sourceAuthor = ''
  otherImage: string | undefined
  media: MediaGroup[] | undefined
  /** The addresses that `enclosure` elements and links give, as opposed to Media RSS. */
  attached: string[] | undefined
  /** From a `media:description` outside any media element. */
  mediaCaption = ''
  /** From a permalink guid, an Atom id or `rdf:about`. */
  permalink: string | undefined
  /** From a link that is not the preferred kind. */
  otherUrl: string | undefined
  private bodyRank = 0
  private dateRank = 0
  private hasRssLink = false

  /** Gives what it read, whether or not that became the body. */
  readBody(walker: Walker, rank: number, plain = false): string {
    const { html, meant } = readBody(walker, plain)
    const { scope } = walker
    if (!html) return html
    // Some feeds put a stub in the content element and the article in the description.
    const dwarfs = (long: string, short: string): boolean => long.length > short.length * 2 + 200
    let fuller = rank === this.bodyRank ? html.length > this.html.length : rank > this.bodyRank
    if (rank === Body.Content && this.bodyRank === Body.Summary) fuller = !dwarfs(this.html, html)
    if (rank === Body.Summary && this.bodyRank === Body.Content) fuller = dwarfs(html, this.html)
    if (rank === Body.Summary) this.summary ??= meant ?? html
    if (!fuller) return html
    this.html = html
    this.shownHtml = meant
    this.bodyRank = rank
    this.base = scope.hasBase ? scope.base : undefined
    this.language = scope.language ?? this.language
    return html
  }

  readDate(walker: Walker, kind: keyof typeof DATE_RANKS, language: string | undefined): void {
    const start = walker.xml.nodeStart
    const text = readValue(walker)
    const date = readDate(text, language)
    if (text && !date) walker.xml.warn(feedProblem('feed.badDate'), start)
    if (!date) return
    this[kind === 'issued' ? 'published' : kind] ??= date.literal
    if (DATE_RANKS[kind] <= this.dateRank) return
    this.dateRank = DATE_RANKS[kind]
    this.shownDate = date.time
  }

  /** Adds a file that the feed's own format attaches. */
  attach(
    written: string | undefined,
    url: string | undefined,
    type?: string,
    length?: string,
    title?: string,
  ): void {
    const file = this.addEnclosure(written, url, type, length)
    if (!file) return
    if (title) file.description ??= title
    this.attached ??= []
    this.attached.push(file.url)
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
    if (!this.author && this.rssAuthors && this.rssAuthors.size > 1)
      this.rssAuthors.forEach((name) => this.addAuthor(name))
    this.author ??= this.otherAuthor || this.sourceAuthor || undefined
    this.image ??= this.otherImage
    if (this.bodyRank !== Body.Content) this.summary = undefined
    if (this.media) settleMedia(this, this.media, this.attached ?? [], this.mediaCaption)
    return this
  }
}
