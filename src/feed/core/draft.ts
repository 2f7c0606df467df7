import type { FeedDate } from '../dates/date.ts'
import { subtitleOf } from '../text/subtitle.ts'
import { itemIds, type Identity } from './identity.ts'
import type { Chapter, Enclosure, Feed, Item, Picture } from './model.ts'

export const MAX_AUTHORS = 50

/**
 * An item while its fields are being gathered. Its id is made from the fields of `Identity`, so how those are
 * read may never change: a better reading goes in `shownDate` or `shownHtml`.
 */
export class Draft implements Identity {
  guid = ''
  link = ''
  enclosure = ''
  published: number | undefined
  title = ''
  html = ''
  /** As HTML, where the feed gives it beside a fuller body. */
  summary: string | undefined
  shownDate: number | undefined
  shownHtml: string | undefined
  url: string | undefined
  relatedUrl: string | undefined
  /** Set where an `xml:base` applies to the body. */
  base: string | undefined
  author: string | undefined
  image: string | undefined
  duration: number | undefined
  language: string | undefined
  pictures: Picture[] | undefined
  commentsUrl: string | undefined
  chapters: Chapter[] | undefined
  chaptersUrl: string | undefined
  readonly categories = new Set<string>()
  readonly enclosures = new Map<string, Enclosure>()
  private readonly authors: string[] = []

  setDate(date: FeedDate | undefined): void {
    this.published = date?.literal
    this.shownDate = date?.time
  }

  addAuthor(name: string): void {
    if (!name || this.authors.length >= MAX_AUTHORS || this.authors.includes(name)) return
    this.authors.push(name)
    this.author = this.authors.join(', ')
  }

  addCategory(name: string): void {
    if (name) this.categories.add(name)
  }

  /** `written` is the address as the feed has it, and `url` the same resolved. */
  addEnclosure(
    written: string | undefined,
    url: string | undefined,
    type?: string,
    length?: unknown,
  ): Enclosure | undefined {
    if (!written || !url) return undefined
    this.enclosure ||= written
    const enclosure = this.enclosures.get(url) ?? { url }
    const mediaType = type?.trim().toLowerCase()
    const size = Number(length)
    if (mediaType) enclosure.type ??= mediaType
    if (size > 0 && Number.isSafeInteger(size)) enclosure.length ??= size
    if (mediaType?.startsWith('image/')) this.image ??= url
    this.enclosures.set(url, enclosure)
    return enclosure
  }
}

/** Seconds from "90", "1:30" or "1:01:30". */
export function parseDuration(text: string | undefined): number | undefined {
  if (!text || !/^\d{1,7}(?::\d{1,4}){0,2}(?:\.\d+)?$/.test(text)) return undefined
  return Math.round(text.split(':').reduce((total, part) => total * 60 + Number(part), 0)) || undefined
}

/** Gives drafts their ids and what they inherit from the feed. Blank items and exact repeats are dropped. */
export function finishItems(all: Draft[], feed: Feed, feedUrl: string, author?: string): Item[] {
  const drafts = all.filter((d) => d.title || d.html || d.link || d.guid || d.enclosure || d.published)
  const ids = itemIds(drafts)
  const items = new Map<string, Item>()
  drafts.forEach((draft, index) => {
    const id = ids[index]!
    if (items.has(id)) return
    items.set(id, {
      id,
      guid: draft.guid || undefined,
      title: draft.title,
      subtitle: draft.summary && subtitleOf(draft.summary, draft.title, draft.shownHtml ?? draft.html),
      url: draft.url,
      relatedUrl: draft.relatedUrl === draft.url ? undefined : draft.relatedUrl,
      published: draft.shownDate ?? draft.published,
      html: draft.shownHtml ?? draft.html,
      baseUrl: draft.base ?? draft.url ?? feed.siteUrl ?? feedUrl,
      enclosures: [...draft.enclosures.values()],
      author: draft.author ?? author,
      categories: [...draft.categories],
      image: draft.image,
      duration: draft.duration,
      language: draft.language ?? feed.language,
      pictures: draft.pictures,
      commentsUrl: draft.commentsUrl,
      chapters: draft.chapters,
      chaptersUrl: draft.chaptersUrl,
    })
  })
  return [...items.values()]
}
