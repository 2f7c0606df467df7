import { readAtomLink } from './atom.ts'
import type { Walker } from './walker.ts'
import { readLine, readValue, skip } from './field.ts'
import { readPerson } from './people.ts'
import { isHttp } from '../../text/url.ts'
import { Body, type XmlDraft } from './xml-draft.ts'

function readGuid(walker: Walker, item: XmlDraft): void {
  const permalink = walker.xml.attribute('isPermaLink')?.trim().toLowerCase()
  const guid = readValue(walker)
  item.guid = guid || item.guid
  // Most guids that are no address do not say so, and "1234" must not become a link.
  if (permalink !== 'false' && (isHttp(guid) || guid.startsWith('/'))) item.permalink = walker.resolve(guid)
}

/** Reads the current child of an item if it belongs to RSS, Dublin Core or the content module. */
export function readRssField(walker: Walker, item: XmlDraft, language: string | undefined): boolean {
  const { xml } = walker
  switch (walker.key) {
    case 'title': {
      const title = readLine(walker)
      item.rssTitle ||= title
      break
    }
    case 'link':
      if (xml.hasAttribute('href')) {
        readAtomLink(walker, item)
      } else {
        const link = readValue(walker)
        item.setRssLink(link, walker.resolve(link))
      }
      break
    case 'guid':
      readGuid(walker, item)
      break
    case 'description':
    case 'dc:description':
      item.readBody(walker, Body.Summary)
      break
    case 'content:encoded':
    case 'xhtml:body':
    case 'content':
    case 'fullitem':
    case 'body':
      item.readBody(walker, Body.Content)
      break
    case 'pubdate':
    case 'published':
      item.readDate(walker, 'published', language)
      break
    case 'dcterms:issued':
      item.readDate(walker, 'issued', language)
      break
    case 'dc:date':
    case 'dcterms:created':
    case 'dcterms:date':
      item.readDate(walker, 'created', language)
      break
    case 'dcterms:modified':
    case 'updated':
    case 'date':
      item.readDate(walker, 'updated', language)
      break
    case 'dc:creator':
    case 'dcterms:creator':
      item.addAuthor(readPerson(walker))
      break
    case 'author': {
      const name = readPerson(walker)
      if (name) (item.rssAuthors ??= new Set()).add((item.otherAuthor = name))
      break
    }
    case 'comments': {
      const address = readValue(walker)
      // Some feeds give the number of comments here.
      if (/[/?]/.test(address)) item.commentsUrl ??= walker.resolve(address)
      break
    }
    case 'category':
    case 'dc:subject':
      item.addCategory(readLine(walker))
      break
    case 'dc:title':
    case 'dcterms:title':
      item.otherTitle = readLine(walker) || item.otherTitle
      break
    case 'dc:language':
      item.language = readValue(walker) || item.language
      break
    case 'enclosure':
    case 'enc:enclosure': {
      const url = xml.attribute('url') ?? xml.attribute('rdf:resource') ?? xml.attribute('href')
      const type = xml.attribute('type') ?? xml.attribute('enc:type')
      item.attach(url, walker.resolve(url), type, xml.attribute('length') ?? xml.attribute('enc:length'))
      skip(walker)
      break
    }
    default:
      return false
  }
  return true
}
