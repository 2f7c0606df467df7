import type { Cursor } from './cursor.ts'
import { parseDuration } from '../draft.ts'
import { readLine, readValue, skip } from './field.ts'
import type { Described, MediaGroup, Rendition } from './renditions.ts'
import { Body, type XmlDraft } from './xml-draft.ts'

const IMAGE_FILE = /\.(?:jpe?g|png|gif|webp|avif)(?:$|\?)/i

/** The media elements around the current one. A title or description belongs to the nearest. */
interface Within {
  group?: MediaGroup
  nearest?: Described
}

function readChildren(cursor: Cursor, item: XmlDraft, within: Within): void {
  if (!cursor.enter()) return
  while (cursor.next()) {
    // An item's own field in here means that the media element was left open.
    if (!cursor.key.includes(':')) return void cursor.abandon()
    if (!readMediaField(cursor, item, within)) skip(cursor)
  }
}

function addGroup(item: XmlDraft, declared: boolean): MediaGroup {
  const group = { renditions: [], declared }
  item.media ??= []
  item.media.push(group)
  return group
}

function readMediaContent(cursor: Cursor, item: XmlDraft, { group }: Within): void {
  const { xml } = cursor
  const written = xml.attribute('url')
  const url = cursor.resolve(written)
  const type = xml.attribute('type')
  const medium = xml.attribute('medium') ?? type ?? (IMAGE_FILE.test(url ?? '') ? 'image' : '')
  const isImage = medium.startsWith('image')
  // WordPress lists the author's avatar among a post's pictures, and YouTube a Flash player that nothing can play.
  const useless = isImage ? url?.includes('gravatar.com/avatar/') : type === 'application/x-shockwave-flash'
  let rendition: Rendition | undefined
  if (url && !useless) {
    const isDefault = xml.attribute('isDefault') === 'true'
    rendition = { url, isImage, isDefault, width: Number(xml.attribute('width')) || 0 }
    const { renditions } = group ?? addGroup(item, false)
    renditions.push(rendition)
  }
  if (isImage && !useless) {
    item.otherImage ??= url
  } else if (!useless) {
    item.addEnclosure(written, url, type, xml.attribute('fileSize'))
    item.duration ??= parseDuration(xml.attribute('duration'))
  }
  readChildren(cursor, item, { group, nearest: rendition ?? {} })
}

/** Reads the current child of an item if it belongs to Media RSS or iTunes. */
export function readMediaField(cursor: Cursor, item: XmlDraft, within?: Within): boolean {
  const { xml, key } = cursor
  switch (key) {
    case 'media:group': {
      const group = addGroup(item, true)
      readChildren(cursor, item, { group, nearest: group })
      break
    }
    case 'media:content':
      readMediaContent(cursor, item, within ?? {})
      break
    case 'media:thumbnail':
    case 'itunes:image': {
      const url = xml.attribute('url') ?? xml.attribute('href')
      const text = readValue(cursor)
      item.image ??= cursor.resolve(url ?? text)
      break
    }
    case 'media:description': {
      const caption = item.readBody(cursor, Body.Caption, true)
      if (within?.nearest) within.nearest.caption = caption
      else item.mediaCaption = caption
      break
    }
    case 'itunes:summary':
    case 'itunes:subtitle':
      item.readBody(cursor, Body.Caption, true)
      break
    case 'media:title':
    case 'itunes:title': {
      const title = readLine(cursor)
      item.otherTitle ||= title
      if (within?.nearest) within.nearest.title = title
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
