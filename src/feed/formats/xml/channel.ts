import { readAtomField, readLink } from './atom.ts'
import type { Walker } from './walker.ts'
import { readChapterField } from './chapters.ts'
import { readLine, readValue, skip } from './field.ts'
import { readMediaField } from './media.ts'
import { MAX_AUTHORS } from '../../core/draft.ts'
import type { Feed } from '../../core/model.ts'
import { readPerson } from './people.ts'
import { readRssField } from './rss.ts'
import { isHttp } from '../../text/url.ts'
import { XmlDraft } from './xml-draft.ts'

const isItem = (key: string): boolean => key === 'item' || key === 'atom:entry' || key === 'entry'

/** Gathers what a feed says of itself, and its items, wherever under the root they stand. */
export class Channel {
  readonly drafts: XmlDraft[] = []
  /** Those named by the first kind of element that names any. */
  readonly authors = new Set<string>()
  private authorKey: string | undefined
  /** The input ran out inside an item. */
  lostItem = false
  /** Used where the feed's own elements give none. */
  readonly standIns: Pick<Partial<Feed>, 'title' | 'siteUrl' | 'description' | 'icon'> = {}
  private readonly walker: Walker
  private readonly feed: Feed

  constructor(walker: Walker, feed: Feed) {
    this.walker = walker
    this.feed = feed
  }

  read(): void {
    const { walker } = this
    this.feed.language ??= walker.scope.language
    if (!walker.enter()) return
    while (walker.next()) {
      if (isItem(walker.key)) this.readItem()
      else if (walker.key === 'channel' || walker.key === 'items') this.read()
      else this.readField()
    }
  }

  private readItem(): void {
    const { walker } = this
    const { language } = this.feed
    const item = new XmlDraft()
    const about = walker.xml.attribute('rdf:about')?.trim() ?? ''
    item.language = walker.scope.language
    if (!walker.enter()) return
    while (walker.next()) {
      if (readRssField(walker, item, language) || readAtomField(walker, item, language)) continue
      if (isItem(walker.key)) {
        walker.abandon()
        break
      }
      if (!readMediaField(walker, item) && !readChapterField(walker, item)) skip(walker)
    }
    // Half an item would be stored and marked as read in place of the whole one.
    this.lostItem = walker.ended
    if (this.lostItem) return
    item.guid ||= about
    if (isHttp(about)) item.permalink ??= walker.resolve(about)
    this.drafts.push(item.settle())
  }

  private readField(): void {
    const { walker, feed, standIns } = this
    const own = feed.format === 'atom' || !walker.key.includes(':') ? feed : standIns
    switch (walker.key) {
      case 'title':
      case 'atom:title':
        return fill(own, 'title', readLine(walker))
      case 'dc:title':
      case 'itunes:title':
        return fill(standIns, 'title', readLine(walker))
      case 'description':
      case 'atom:subtitle':
      case 'atom:tagline':
        return fill(own, 'description', readLine(walker))
      case 'dc:description':
      case 'itunes:summary':
        return fill(standIns, 'description', readLine(walker))
      case 'link':
      case 'atom:link': {
        const { rel, url, isPage } = readLink(walker)
        if (rel === 'self') fill(feed, 'selfUrl', url)
        else if (rel === 'alternate') fill(isPage ? own : standIns, 'siteUrl', url)
        return
      }
      case 'language':
      case 'dc:language':
        return fill(feed, 'language', readValue(walker))
      case 'itunes:new-feed-url': {
        const address = readValue(walker)
        return fill(feed, 'newUrl', isHttp(address) ? walker.resolve(address) : undefined)
      }
      case 'atom:icon':
        return fill(feed, 'icon', walker.resolve(readValue(walker)))
      case 'atom:logo':
        return fill(standIns, 'icon', walker.resolve(readValue(walker)))
      case 'itunes:image':
        fill(standIns, 'icon', walker.resolve(walker.xml.attribute('href')))
        return skip(walker)
      case 'image':
        return this.readImage()
      case 'atom:author':
      case 'itunes:author':
      case 'dc:creator': {
        const { key } = walker
        const name = readPerson(walker)
        if (name && (this.authorKey ??= key) === key && this.authors.size < MAX_AUTHORS)
          this.authors.add(name)
        return
      }
      default:
        return skip(walker)
    }
  }

  private readImage(): void {
    const { walker } = this
    if (!walker.enter()) return
    while (walker.next()) {
      if (isItem(walker.key)) return void walker.abandon()
      if (walker.key === 'url') fill(this.feed, 'icon', walker.resolve(readValue(walker)))
      else skip(walker)
    }
  }
}

/** The first value given for a field stands. */
function fill<Key extends string>(
  target: { [key in Key]?: string },
  key: Key,
  value: string | undefined,
): void {
  if (value) target[key] ||= value
}
