import { readAtomLink } from '../atom/atom.ts'
import type { Cursor } from '../xml-feed/cursor.ts'
import { readLine, readValue, skip } from '../xml-feed/field.ts'
import { readPerson } from '../xml-feed/people.ts'
import { isHttp } from '../text/url.ts'
import { Body, type XmlDraft } from '../xml-feed/xml-draft.ts'

function readGuid(cursor: Cursor, item: XmlDraft): void {
  const permalink = cursor.xml.attribute('isPermaLink')?.trim().toLowerCase()
  const guid = readValue(cursor)
  item.guid = guid || item.guid
  // Most guids that are no address do not say so, and "1234" must not become a link.
  if (permalink !== 'false' && (isHttp(guid) || guid.startsWith('/'))) item.permalink = cursor.resolve(guid)
}

/** Reads the current child of an item if it belongs to RSS, Dublin Core or the content module. */
export function readRssField(cursor: Cursor, item: XmlDraft, language: string | undefined): boolean {
  const { xml } = cursor
  switch (cursor.key) {
    case 'title': {
      const title = readLine(cursor)
      item.rssTitle ||= title
      break
    }
    case 'link':
      if (xml.hasAttribute('href')) {
        readAtomLink(cursor, item)
      } else {
        const link = readValue(cursor)
        item.setRssLink(link, cursor.resolve(link))
      }
      break
    case 'guid':
      readGuid(cursor, item)
      break
    case 'description':
    case 'dc:description':
      item.readBody(cursor, Body.Summary)
      break
    case 'content:encoded':
    case 'xhtml:body':
    case 'content':
    case 'fullitem':
    case 'body':
      item.readBody(cursor, Body.Content)
      break
    case 'pubdate':
    case 'published':
      item.readDate(cursor, 'published', language)
      break
    case 'dcterms:issued':
      item.readDate(cursor, 'issued', language)
      break
    case 'dc:date':
    case 'dcterms:created':
    case 'dcterms:date':
      item.readDate(cursor, 'created', language)
      break
    case 'dcterms:modified':
    case 'updated':
    case 'date':
      item.readDate(cursor, 'updated', language)
      break
    case 'dc:creator':
    case 'dcterms:creator':
      item.addAuthor(readPerson(cursor))
      break
    case 'author': {
      const name = readPerson(cursor)
      if (name) (item.rssAuthors ??= new Set()).add((item.otherAuthor = name))
      break
    }
    case 'comments': {
      const address = readValue(cursor)
      // Some feeds give the number of comments here.
      if (/[/?]/.test(address)) item.commentsUrl ??= cursor.resolve(address)
      break
    }
    case 'category':
    case 'dc:subject':
      item.addCategory(readLine(cursor))
      break
    case 'dc:title':
    case 'dcterms:title':
      item.otherTitle = readLine(cursor) || item.otherTitle
      break
    case 'dc:language':
      item.language = readValue(cursor) || item.language
      break
    case 'enclosure':
    case 'enc:enclosure': {
      const url = xml.attribute('url') ?? xml.attribute('rdf:resource') ?? xml.attribute('href')
      const type = xml.attribute('type') ?? xml.attribute('enc:type')
      item.attach(url, cursor.resolve(url), type, xml.attribute('length') ?? xml.attribute('enc:length'))
      skip(cursor)
      break
    }
    default:
      return false
  }
  return true
}
