import type { Explained, Problem } from '../../messages/problem.ts'
import { decodeBytes, NodeType, XmlParser } from '../../xml/index.ts'
import { checkDepth, checkSize } from '../core/limits.ts'
import { FeedError, feedProblem } from '../core/model.ts'

/** One entry of a list of subscriptions. Its address is as written, and may be missing or no address at all. */
export interface ListEntry {
  address?: string
  title?: string
  siteUrl?: string
  folder: string[]
  /** Counted from 1. */
  line: number
  /** Why it is no feed, where the file says so. */
  problem?: Problem
  /** The same in English. */
  refusal?: string
}

export interface FeedList {
  entries: ListEntry[]
  /** The file ends before its last tag, so entries may be missing. */
  truncated: boolean
}

const INCLUDE = feedProblem('feed.listInclude')
const LINK = feedProblem('feed.listLink')
const LEFT = feedProblem('feed.listLeft')
/** Overcast lists these beside and within its feeds. */
const PLAYER_DATA = /^podcast-(?:episode|playlist)$/
const FEED_TYPE = /^(?:rss|atom|rdf|feed|json|podcast)?$/
const LIKE_A_FEED = /rss|atom|feed|\.(?:xml|rdf)\b/i

const ADDRESS =
  /(?:https?|feed):[^\s<>"]+|(?<![^\s,;"])[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}(?::\d+)?(?:\/[^\s<>"]*)?(?![^\s,;"])/i

/** Reads an OPML export, or plain text with an address on each line. */
export function readFeedList(bytes: Uint8Array): FeedList {
  checkSize(bytes.length)
  const decoded = decodeBytes(bytes)
  const { text } = decoded
  if (text.trim() === '') throw new FeedError('empty', feedProblem('feed.emptyFile'))
  if (/<(opml|outline)[\s>]/i.test(text)) return readOpml(new XmlParser(bytes, { decoded }), text)
  const entries = /^\s*(<(?!https?:)|[{[])/.test(text) || isOtherText(text) ? [] : readLines(text)
  const usable = entries.filter(({ address }) => address).length
  if (usable === 0 || usable * 3 < entries.length) {
    throw new FeedError('not-a-feed', feedProblem('feed.notAList'))
  }
  return { entries, truncated: false }
}

/** Pictures, documents and the tables that other programs export have addresses in them too, but not of feeds. */
function isOtherText(text: string): boolean {
  const opening = text.slice(0, 8192)
  const header = opening.trimStart().split(/[\r\n]/, 1)[0]!
  const isTable =
    !header.startsWith('#') && header.split(/[,;\t]/).filter(Boolean).length > 2 && !ADDRESS.test(header)
  return /^%PDF|^\{\\rtf|[^\t\n\f\r -\uffff]/.test(opening) || (isTable && !LIKE_A_FEED.test(opening))
}

function readLines(text: string): ListEntry[] {
  return text.split(/\r\n?|\n/).flatMap((raw, index) => {
    const line = raw.trim()
    if (/^(#|[,;\s]*$)/.test(line)) return []
    const sample = line.slice(0, 4096)
    const found = /(?:https?|feed):[^\s<>"]+/i.exec(sample) ?? ADDRESS.exec(sample)
    const isProse = /(?:\S+ +){8}/.test(sample.slice(0, 500)) && !LIKE_A_FEED.test(found?.[0] ?? '')
    const address = isProse ? undefined : found?.[0].replace(/[,;]+$/, '')
    return { address, title: address ? undefined : line, folder: [], line: index + 1 }
  })
}

function readOpml(xml: XmlParser, text: string): FeedList {
  const entries: ListEntry[] = []
  const open: { entry: ListEntry; isFolder: boolean; before: number; isComment: boolean }[] = []
  let seen = 0
  const truncated = /<opml[\s>]/i.test(text) && !/<\/(opml|body)\s*>/i.test(text)
  // Some exports write a feed's tag as HTML would, with neither a slash nor an end tag.
  const feedsNeverClose = !truncated && countUnclosed(xml) > 0
  const isOvercast = /\sovercastId\s*=|<title>Overcast Podcast Subscriptions</.test(text)
  // Its full export has every podcast ever heard, and marks the current ones. The short one marks none.
  const marksCurrent = isOvercast && /\ssubscribed\s*=|["']podcast-(?:episode|playlist)["']/.test(text)
  xml.seek(0)
  const value = (name: string): string | undefined => xml.attribute(name)?.trim() || undefined

  while (xml.readTag()) {
    if (xml.nodeName.toLowerCase() !== 'outline') continue
    if (xml.nodeType === NodeType.ElementEnd) {
      const closed = open.pop()
      if (closed?.isFolder && !closed.isComment && closed.before === seen) entries.push(closed.entry)
      continue
    }
    const title = value('text') ?? value('title')
    const type = value('type')?.toLowerCase() ?? ''
    const feedUrl = value('xmlUrl')
    const address = feedUrl ?? value('url')
    // The outlines inside a commented one are comments too.
    const isComment = value('isComment')?.toLowerCase() === 'true' || !!open.at(-1)?.isComment
    const inFeed = !feedUrl && !FEED_TYPE.test(type) && open.some(({ isFolder }) => !isFolder)
    const nested = open.flatMap(({ entry, isFolder }) => (isFolder && entry.title ? [entry.title] : []))
    if (isOvercast && nested[0] === 'feeds') nested.shift()
    const category = value('category')?.split(',')[0]?.split('/') ?? []
    const folder = nested.length > 0 ? nested : category.map((name) => name.trim()).filter(Boolean)
    const entry: ListEntry = { address, title, siteUrl: value('htmlUrl'), folder, line: xml.currentLine + 1 }
    const isLeft = marksCurrent && feedUrl && value('subscribed') !== '1'
    const problem = isLeft ? LEFT : refusalOf(type, address, !!feedUrl)
    if (problem)
      Object.assign(entry, { address: undefined, title: title ?? address, problem, refusal: problem.message })
    if ((address || xml.isEmpty) && !isComment && !inFeed && !PLAYER_DATA.test(type)) entries.push(entry)
    seen++
    if (!xml.isEmpty && !(address && feedsNeverClose)) {
      checkDepth(open.push({ entry, isFolder: !address, before: seen, isComment }))
    }
  }
  return { entries, truncated }
}

function refusalOf(type: string, address: string | undefined, isFeedUrl: boolean): Explained | undefined {
  if (!address) return undefined
  if (type === 'include' || /\.opml(?:$|\?)/i.test(address)) return INCLUDE
  // Some exports call every feed a link.
  return isFeedUrl || FEED_TYPE.test(type) || LIKE_A_FEED.test(address) ? undefined : LINK
}

function countUnclosed(xml: XmlParser): number {
  let unclosed = 0
  while (xml.readTag()) {
    if (xml.nodeName.toLowerCase() === 'outline' && !xml.isEmpty)
      unclosed += xml.nodeType === NodeType.Element ? 1 : -1
  }
  return unclosed
}
