import { NodeType, type XmlParser } from '../../../xml/index.ts'
import { Channel } from './channel.ts'
import { Walker } from './walker.ts'
import { finishItems } from '../../core/draft.ts'
import { HTML_TAGS } from '../../text/html-tags.ts'
import { FeedError, type Feed, type Source, feedProblem } from '../../core/model.ts'

const FORMATS = new Map<string, Feed['format']>([
  ['rss', 'rss'],
  ['channel', 'rss'],
  ['rdf', 'rdf'],
  ['feed', 'atom'],
])

const localName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase()

function notAFeed(xml: XmlParser, firstTag: string, isPage: boolean): FeedError {
  if (isPage || HTML_TAGS.has(firstTag) || firstTag === 'title') {
    return new FeedError('web-page', feedProblem('feed.webPage'))
  }
  if (firstTag === 'opml') {
    return new FeedError('not-a-feed', feedProblem('feed.opml'))
  }
  if (!firstTag && /^\s*<(?:\?xml|rss|feed|rdf)/i.test(xml.text.slice(0))) return cutShort()
  return new FeedError(
    'not-a-feed',
    firstTag ? feedProblem('feed.otherXml', { tag: firstTag.slice(0, 40) }) : feedProblem('feed.otherText'),
  )
}

function cutShort(): FeedError {
  return new FeedError('malformed', feedProblem('feed.breaksOff'))
}

/** Moves to the feed's root element, past whatever the server printed before it. */
function findRoot(xml: XmlParser): Feed['format'] {
  let firstTag = ''
  let isPage = false
  let declared = false
  let noise = -1
  while (xml.read()) {
    if (xml.nodeType === NodeType.Unknown) {
      isPage ||= /^!doctype\s+html/i.test(xml.nodeData)
      declared = xml.nodeData.startsWith('?xml')
    } else if (xml.nodeType === NodeType.Element) {
      const name = localName(xml.nodeName)
      // Other vocabularies have channels too, so one counts only as the root.
      const format = name === 'channel' && firstTag ? undefined : FORMATS.get(name)
      // A page may mention <feed> or embed RDF; a feed after an error page comes with its declaration or version.
      if (format && (!isPage || declared || (name === 'rss' && xml.hasAttribute('version')))) {
        if (noise >= 0) xml.warn(feedProblem('feed.textBefore'), noise)
        return format
      }
      firstTag ||= name
      isPage ||= name === 'html'
      declared = false
      if (noise < 0) noise = xml.nodeStart
    } else if (noise < 0 && xml.nodeType === NodeType.Text && xml.rawData.trim()) {
      noise = xml.nodeStart
    }
  }
  throw notAFeed(xml, firstTag, isPage)
}

/** Reads RSS 0.9x, 1.0 or 2.0, or Atom 0.3 or 1.0. */
export function readXmlFeed(xml: XmlParser, source: Source): Feed {
  const format = findRoot(xml)
  const walker = new Walker(xml, source.url, format === 'atom' ? 'atom:' : '')
  // Publishers put the root in namespaces of their own invention; its children are the feed all the same.
  const colon = format === 'rdf' ? -1 : xml.nodeName.indexOf(':')
  walker.scope.namespaces.adopt(colon < 0 ? '' : xml.nodeName.slice(0, colon).toLowerCase())

  const feed: Feed = { format, title: '', items: [], warnings: [], truncated: false }
  const channel = new Channel(walker, feed)
  channel.read()
  const { standIns } = channel
  feed.title ||= standIns.title ?? ''
  feed.siteUrl ??= standIns.siteUrl
  feed.description ??= standIns.description
  feed.icon ??= standIns.icon
  feed.items = finishItems(channel.drafts, feed, source.url, [...channel.authors].join(', ') || undefined)
  feed.truncated = walker.ended

  if (!feed.items.length && walker.ended && (channel.lostItem || !feed.title)) throw cutShort()
  if (format === 'rdf' && !feed.items.length && !feed.title && !feed.siteUrl)
    throw notAFeed(xml, 'rdf', false)
  feed.warnings = xml.warnings.map((warning) => ({ ...warning, line: warning.line + 1 }))
  if (walker.ended) feed.warnings.push({ ...feedProblem('feed.cutShort'), line: xml.currentLine + 1 })
  feed.warnings.sort((a, b) => a.line - b.line)
  return feed
}
