import type { Walker } from './walker.ts'
import { readLine, readValue, skip } from './field.ts'
import { readPerson, readSourceAuthors } from './people.ts'
import { collapseSpace } from '../../text/plain-text.ts'
import { isHttp } from '../../text/url.ts'
import { Body, type XmlDraft } from './xml-draft.ts'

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

export function readLink(walker: Walker): AtomLink {
  const { xml } = walker
  const rel = xml.attribute('rel')?.trim().toLowerCase() || 'alternate'
  const type = xml.attribute('type')
  const length = xml.attribute('length')
  const title = rel.endsWith('enclosure') ? collapseSpace(xml.attribute('title') ?? '') : undefined
  const attribute = xml.attribute('href')
  const text = readValue(walker)
  const href = attribute ?? text
  return {
    rel: rel.replace('http://www.iana.org/assignments/relation/', ''),
    href,
    url: walker.resolve(href),
    type,
    length,
    title,
    isPage: !type || /html/i.test(type),
  }
}

export function readAtomLink(walker: Walker, item: XmlDraft): void {
  const { rel, href, url, type, length, title, isPage } = readLink(walker)
  if (rel === 'enclosure') item.attach(href, url, type, length, title)
  else if (rel === 'alternate' && isPage) item.setLink(href, url)
  else if (rel === 'alternate') item.otherUrl = url ?? item.otherUrl
  else if (rel === 'related' && isPage) item.otherUrl ??= item.relatedUrl ??= url
  // A `replies` link without a type leads to a feed, not a page.
  else if (rel === 'replies' && type && isPage) item.commentsUrl ??= url
}

/** Reads the current child of an entry, or of an RSS item, if it belongs to Atom 0.3 or 1.0. */
export function readAtomField(walker: Walker, item: XmlDraft, language: string | undefined): boolean {
  const { xml } = walker
  switch (walker.key) {
    case 'atom:title': {
      const title = readLine(walker)
      item.title ||= title
      break
    }
    case 'atom:link':
      readAtomLink(walker, item)
      break
    case 'atom:id': {
      const id = readValue(walker)
      item.guid ||= id
      if (isHttp(id)) item.otherUrl ??= walker.resolve(id)
      break
    }
    case 'atom:content':
      item.otherUrl ??= walker.resolve(xml.attribute('src'))
      item.readBody(walker, Body.Content, true)
      break
    case 'atom:summary':
      item.readBody(walker, Body.Summary, true)
      break
    case 'atom:published':
      item.readDate(walker, 'published', language)
      break
    case 'atom:issued':
      item.readDate(walker, 'issued', language)
      break
    case 'atom:created':
      item.readDate(walker, 'created', language)
      break
    case 'atom:updated':
    case 'atom:modified':
      item.readDate(walker, 'updated', language)
      break
    case 'atom:author':
      item.addAuthor(readPerson(walker))
      break
    case 'atom:source':
      item.sourceAuthor = readSourceAuthors(walker)
      break
    case 'atom:category':
      item.addCategory(collapseSpace(xml.attribute('label') || xml.attribute('term') || ''))
      skip(walker)
      break
    default:
      return false
  }
  return true
}
