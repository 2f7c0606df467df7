import { decodeBytes, NodeType, XmlParser } from '../../xml/index.ts'
import { checkDepth, checkSize } from '../limits.ts'
import { FeedError } from '../model.ts'

/** One entry of a list of subscriptions. Its address is as written, and may be missing or no address at all. */
export interface ListEntry {
  address?: string
  title?: string
  siteUrl?: string
  folder: string[]
  /** Counted from 1. */
  line: number
}

export interface FeedList {
  entries: ListEntry[]
  /** The file ends before its last tag, so entries may be missing. */
  truncated: boolean
}

const ADDRESS =
  /(?:https?|feed):[^\s<>"]+|(?<![^\s,;"])[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}(?::\d+)?(?:\/[^\s<>"]*)?(?![^\s,;"])/i

/** Reads an OPML export, or plain text with an address on each line. */
export function readFeedList(bytes: Uint8Array): FeedList {
  checkSize(bytes.length)
  const decoded = decodeBytes(bytes)
  const { text } = decoded
  if (text.trim() === '') throw new FeedError('empty', 'The file is empty.')
  if (/<(opml|outline)[\s>]/i.test(text)) return readOpml(new XmlParser(bytes, { decoded }), text)
  const entries = /^\s*(<(?!https?:)|[{[])/.test(text) ? [] : readLines(text)
  if (!entries.some(({ address }) => address)) {
    throw new FeedError('not-a-feed', 'The file is neither OPML nor a list of addresses.')
  }
  return { entries, truncated: false }
}

function readLines(text: string): ListEntry[] {
  return text.split(/\r\n?|\n/).flatMap((raw, index) => {
    const line = raw.trim()
    if (/^(#|[,;\s]*$)/.test(line)) return []
    const sample = line.slice(0, 4096)
    const found = /(?:https?|feed):[^\s<>"]+/i.exec(sample) ?? ADDRESS.exec(sample)
    const address = found?.[0].replace(/[,;]+$/, '')
    return { address, title: address ? undefined : line, folder: [], line: index + 1 }
  })
}

function readOpml(xml: XmlParser, text: string): FeedList {
  const entries: ListEntry[] = []
  const open: { entry: ListEntry; isFolder: boolean; before: number }[] = []
  const truncated = /<opml[\s>]/i.test(text) && !/<\/(opml|body)\s*>/i.test(text)
  // Some exports write a feed's tag as HTML would, with neither a slash nor an end tag.
  const feedsNeverClose = !truncated && countUnclosed(xml) > 0
  xml.seek(0)
  const value = (name: string): string | undefined => xml.attribute(name)?.trim() || undefined

  while (xml.readTag()) {
    if (xml.nodeName.toLowerCase() !== 'outline') continue
    if (xml.nodeType === NodeType.ElementEnd) {
      const closed = open.pop()
      if (closed?.isFolder && closed.before === entries.length) entries.push(closed.entry)
      continue
    }
    const title = value('text') ?? value('title')
    const address = value('xmlUrl') ?? value('url')
    const nested = open.flatMap(({ entry, isFolder }) => (isFolder && entry.title ? [entry.title] : []))
    const category = value('category')?.split(',')[0]?.split('/') ?? []
    const folder = nested.length > 0 ? nested : category.map((name) => name.trim()).filter(Boolean)
    const entry = { address, title, siteUrl: value('htmlUrl'), folder, line: xml.currentLine + 1 }
    if (address || xml.isEmpty) entries.push(entry)
    if (!xml.isEmpty && !(address && feedsNeverClose)) {
      checkDepth(open.push({ entry, isFolder: !address, before: entries.length }))
    }
  }
  return { entries, truncated }
}

function countUnclosed(xml: XmlParser): number {
  let unclosed = 0
  while (xml.readTag()) {
    if (xml.nodeName.toLowerCase() === 'outline' && !xml.isEmpty)
      unclosed += xml.nodeType === NodeType.Element ? 1 : -1
  }
  return unclosed
}
