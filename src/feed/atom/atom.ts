import type { Cursor } from '../xml-feed/cursor.ts'
import { readLine, readValue, skip } from '../xml-feed/field.ts'
import { readPerson, readSourceAuthors } from '../xml-feed/people.ts'
import { collapseSpace } from '../text/plain-text.ts'
import { isHttp } from '../text/url.ts'
import { Body, type XmlDraft } from '../xml-feed/xml-draft.ts'

export interface AtomLink {
  rel: string
  href: string
  url: string | undefined
  type: string | undefined
  length: string | undefined
  title: string | undefined
  /** Whether it leads to a page for people, as far as its type tells. */
  isPage: boolean
}

export function readLink(cursor: Cursor): AtomLink {
  const { xml } = cursor
  const rel = xml.attribute('rel')?.trim().toLowerCase() || 'alternate'
  const type = xml.attribute('type')
  const length = xml.attribute('length')
  const title = rel.endsWith('enclosure') ? collapseSpace(xml.attribute('title') ?? '') : undefined
  const attribute = xml.attribute('href')
  const text = readValue(cursor)
  const href = attribute ?? text
  return {
    rel: rel.replace('http://www.iana.org/assignments/relation/', ''),
    href,
    url: cursor.resolve(href),
    type,
    length,
    title,
    isPage: !type || /html/i.test(type),
  }
}

export function readAtomLink(cursor: Cursor, item: XmlDraft): void {
  const { rel, href, url, type, length, title, isPage } = readLink(cursor)
  if (rel === 'enclosure') item.attach(href, url, type, length, title)
  else if (rel === 'alternate' && isPage) item.setLink(href, url)
  else if (rel === 'alternate') item.otherUrl = url ?? item.otherUrl
  else if (rel === 'related' && isPage) item.otherUrl ??= url
  // Replies without a type are a feed.
  else if (rel === 'replies' && type && isPage) item.commentsUrl ??= url
}

/** Reads the current child of an entry, or of an RSS item, if it belongs to Atom 0.3 or 1.0. */
export function readAtomField(cursor: Cursor, item: XmlDraft, language: string | undefined): boolean {
  const { xml } = cursor
  switch (cursor.key) {
    case 'atom:title': {
      const title = readLine(cursor)
      item.title ||= title
      break
    }
    case 'atom:link':
      readAtomLink(cursor, item)
      break
    case 'atom:id': {
      const id = readValue(cursor)
      item.guid ||= id
      if (isHttp(id)) item.otherUrl ??= cursor.resolve(id)
      break
    }
    case 'atom:content':
      item.otherUrl ??= cursor.resolve(xml.attribute('src'))
      item.readBody(cursor, Body.Content, true)
      break
    case 'atom:summary':
      item.readBody(cursor, Body.Summary, true)
      break
    case 'atom:published':
      item.readDate(cursor, 'published', language)
      break
    case 'atom:issued':
      item.readDate(cursor, 'issued', language)
      break
    case 'atom:created':
      item.readDate(cursor, 'created', language)
      break
    case 'atom:updated':
    case 'atom:modified':
      item.readDate(cursor, 'updated', language)
      break
    case 'atom:author':
      item.addAuthor(readPerson(cursor))
      break
    case 'atom:source':
      item.sourceAuthor = readSourceAuthors(cursor)
      break
    case 'atom:category':
      item.addCategory(collapseSpace(xml.attribute('label') || xml.attribute('term') || ''))
      skip(cursor)
      break
    default:
      return false
  }
  return true
}
