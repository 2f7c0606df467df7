import type { Cursor } from './cursor.ts'
import { parseDuration } from '../draft.ts'
import { readLine, readValue, skip } from './field.ts'
import { Body, type XmlDraft } from './xml-draft.ts'

const IMAGE_FILE = /\.(?:jpe?g|png|gif|webp|avif)(?:$|\?)/i

function readChildren(cursor: Cursor, item: XmlDraft): void {
  if (!cursor.enter()) return
  while (cursor.next()) {
    // An item's own field in here means that the media element was left open.
    if (!cursor.key.includes(':')) return void cursor.abandon()
    if (!readMediaField(cursor, item)) skip(cursor)
  }
}

function readMediaContent(cursor: Cursor, item: XmlDraft): void {
  const { xml } = cursor
  const written = xml.attribute('url')
  const url = cursor.resolve(written)
  const type = xml.attribute('type')
  const medium = xml.attribute('medium') ?? type ?? (IMAGE_FILE.test(url ?? '') ? 'image' : '')
  if (medium.startsWith('image')) {
    // WordPress lists the author's avatar among a post's pictures.
    if (!url?.includes('gravatar.com/avatar/')) item.otherImage ??= url
  } else if (type !== 'application/x-shockwave-flash') {
    // YouTube still lists a Flash player, which nothing can play.
    item.addEnclosure(written, url, type, xml.attribute('fileSize'))
    item.duration ??= parseDuration(xml.attribute('duration'))
  }
  readChildren(cursor, item)
}

/** Reads the current child of an item if it belongs to Media RSS or iTunes. */
export function readMediaField(cursor: Cursor, item: XmlDraft): boolean {
  const { xml } = cursor
  switch (cursor.key) {
    case 'media:group':
      readChildren(cursor, item)
      break
    case 'media:content':
      readMediaContent(cursor, item)
      break
    case 'media:thumbnail':
    case 'itunes:image': {
      const url = xml.attribute('url') ?? xml.attribute('href')
      const text = readValue(cursor)
      item.image ??= cursor.resolve(url ?? text)
      break
    }
    case 'media:description':
    case 'itunes:summary':
    case 'itunes:subtitle':
      item.readBody(cursor, Body.Caption, true)
      break
    case 'media:title':
    case 'itunes:title': {
      const title = readLine(cursor)
      item.otherTitle ||= title
      break
    }
    case 'itunes:author':
      item.otherAuthor = readLine(cursor) || item.otherAuthor
      break
    case 'itunes:duration':
      item.duration = parseDuration(readValue(cursor)) ?? item.duration
      break
    default:
      return false
  }
  return true
}
