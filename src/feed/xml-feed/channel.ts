import { readAtomField, readLink } from '../atom/atom.ts'
import type { Cursor } from './cursor.ts'
import { readChapterField } from './chapters.ts'
import { readLine, readValue, skip } from './field.ts'
import { readMediaField } from './media.ts'
import { MAX_AUTHORS } from '../draft.ts'
import type { Feed } from '../model.ts'
import { readPerson } from './people.ts'
import { readRssField } from '../rss/rss.ts'
import { isHttp } from '../text/url.ts'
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
  private readonly cursor: Cursor
  private readonly feed: Feed

  constructor(cursor: Cursor, feed: Feed) {
    this.cursor = cursor
    this.feed = feed
  }

  read(): void {
    const { cursor } = this
    this.feed.language ??= cursor.scope.language
    if (!cursor.enter()) return
    while (cursor.next()) {
      if (isItem(cursor.key)) this.readItem()
      else if (cursor.key === 'channel' || cursor.key === 'items') this.read()
      else this.readField()
    }
  }

  private readItem(): void {
    const { cursor } = this
    const { language } = this.feed
    const item = new XmlDraft()
    const about = cursor.xml.attribute('rdf:about')?.trim() ?? ''
    item.language = cursor.scope.language
    if (!cursor.enter()) return
    while (cursor.next()) {
      if (readRssField(cursor, item, language) || readAtomField(cursor, item, language)) continue
      if (isItem(cursor.key)) {
        cursor.abandon()
        break
      }
      if (!readMediaField(cursor, item) && !readChapterField(cursor, item)) skip(cursor)
    }
    // Half an item would be stored and marked as read in place of the whole one.
    this.lostItem = cursor.ended
    if (this.lostItem) return
    item.guid ||= about
    if (isHttp(about)) item.permalink ??= cursor.resolve(about)
    this.drafts.push(item.settle())
  }

  private readField(): void {
    const { cursor, feed, standIns } = this
    const own = feed.format === 'atom' || !cursor.key.includes(':') ? feed : standIns
    switch (cursor.key) {
      case 'title':
      case 'atom:title':
        return fill(own, 'title', readLine(cursor))
      case 'dc:title':
      case 'itunes:title':
        return fill(standIns, 'title', readLine(cursor))
      case 'description':
      case 'atom:subtitle':
      case 'atom:tagline':
        return fill(own, 'description', readLine(cursor))
      case 'dc:description':
      case 'itunes:summary':
        return fill(standIns, 'description', readLine(cursor))
      case 'link':
      case 'atom:link': {
        const { rel, url, isPage } = readLink(cursor)
        if (rel === 'self') fill(feed, 'selfUrl', url)
        else if (rel === 'alternate') fill(isPage ? own : standIns, 'siteUrl', url)
        return
      }
      case 'language':
      case 'dc:language':
        return fill(feed, 'language', readValue(cursor))
      case 'itunes:new-feed-url': {
        const address = readValue(cursor)
        return fill(feed, 'newUrl', isHttp(address) ? cursor.resolve(address) : undefined)
      }
      case 'atom:icon':
        return fill(feed, 'icon', cursor.resolve(readValue(cursor)))
      case 'atom:logo':
        return fill(standIns, 'icon', cursor.resolve(readValue(cursor)))
      case 'itunes:image':
        fill(standIns, 'icon', cursor.resolve(cursor.xml.attribute('href')))
        return skip(cursor)
      case 'image':
        return this.readImage()
      case 'atom:author':
      case 'itunes:author':
      case 'dc:creator': {
        const { key } = cursor
        const name = readPerson(cursor)
        if (name && (this.authorKey ??= key) === key && this.authors.size < MAX_AUTHORS)
          this.authors.add(name)
        return
      }
      default:
        return skip(cursor)
    }
  }

  private readImage(): void {
    const { cursor } = this
    if (!cursor.enter()) return
    while (cursor.next()) {
      if (isItem(cursor.key)) return void cursor.abandon()
      if (cursor.key === 'url') fill(this.feed, 'icon', cursor.resolve(readValue(cursor)))
      else skip(cursor)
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
