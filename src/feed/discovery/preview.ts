import { decodeText } from '../../xml/index.ts'
import { parseFeed } from '../formats/parse.ts'
import { FeedError, type FeedErrorKind, type Source, type Warning } from '../core/model.ts'
import type { Explained } from '../../messages/problem.ts'

export { decodeText }

/** Enough of a feed to decide whether to follow it. */
export interface Preview {
  title: string
  description?: string
  siteUrl?: string
  selfUrl?: string
  itemCount: number
  latest: { title: string; url?: string; published?: number }[]
  warnings: Warning[]
}

export type Previewed = { preview: Preview } | { failure: Explained & { kind: FeedErrorKind } }

export function previewFeed(bytes: Uint8Array, source: Source): Previewed {
  try {
    const { title, description, siteUrl, selfUrl, items, warnings } = parseFeed(bytes, source)
    const latest = items.slice(0, 3).map(({ title, url, published }) => ({ title, url, published }))
    return { preview: { title, description, siteUrl, selfUrl, itemCount: items.length, latest, warnings } }
  } catch (error) {
    if (!(error instanceof FeedError)) throw error
    const { kind, code, values, message } = error
    return { failure: { kind, code, values, message } }
  }
}

/** A reply as text, line by line, with what the parser made of it. */
export function showSource(bytes: Uint8Array, source: Source): Previewed & { lines: string[] } {
  return { ...previewFeed(bytes, source), lines: decodeText(bytes, source.contentType).split(/\r\n?|\n/) }
}
