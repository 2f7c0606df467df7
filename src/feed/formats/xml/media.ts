import type { Walker } from './walker.ts'
import { parseDuration } from '../../core/draft.ts'
import { readLine, readValue, skip } from './field.ts'
import type { Described, MediaGroup, Rendition } from './renditions.ts'
import { Body, type XmlDraft } from './xml-draft.ts'

const IMAGE_FILE = /\.(?:jpe?g|png|gif|webp|avif)(?:$|\?)/i

/** The media elements around the current one. A title or description belongs to the nearest. */
interface Within {
  group?: MediaGroup
  nearest?: Described
}

function readChildren(walker: Walker, item: XmlDraft, within: Within): void {
  if (!walker.enter()) return
  while (walker.next()) {
    // An item's own field in here means that the media element was left open.
    if (!walker.key.includes(':')) return void walker.abandon()
    if (!readMediaField(walker, item, within)) skip(walker)
  }
}

function addGroup(item: XmlDraft, declared: boolean): MediaGroup {
  const group = { renditions: [], declared }
  item.media ??= []
  item.media.push(group)
  return group
}

function readMediaContent(walker: Walker, item: XmlDraft, { group }: Within): void {
  const { xml } = walker
  const written = xml.attribute('url')
  const url = walker.resolve(written)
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
  readChildren(walker, item, { group, nearest: rendition ?? {} })
}

/** Reads the current child of an item if it belongs to Media RSS or iTunes. */
export function readMediaField(walker: Walker, item: XmlDraft, within?: Within): boolean {
  const { xml, key } = walker
  switch (key) {
    case 'media:group': {
      const group = addGroup(item, true)
      readChildren(walker, item, { group, nearest: group })
      break
    }
    case 'media:content':
      readMediaContent(walker, item, within ?? {})
      break
    case 'media:thumbnail':
    case 'itunes:image': {
      const url = xml.attribute('url') ?? xml.attribute('href')
      const text = readValue(walker)
      item.image ??= walker.resolve(url ?? text)
      break
    }
    case 'media:description': {
      const caption = item.readBody(walker, Body.Caption, true)
      if (within?.nearest) within.nearest.caption = caption
      else item.mediaCaption = caption
      break
    }
    case 'itunes:summary':
    case 'itunes:subtitle':
      item.readBody(walker, Body.Caption, true)
      break
    case 'media:title':
    case 'itunes:title': {
      const title = readLine(walker)
      item.otherTitle ||= title
      if (within?.nearest) within.nearest.title = title
      break
    }
    case 'itunes:author':
      item.otherAuthor = readLine(walker) || item.otherAuthor
      break
    case 'itunes:duration':
      item.duration = parseDuration(readValue(walker)) ?? item.duration
      break
    default:
      return false
  }
  return true
}
