import { FeedError, parseFeed } from '../../feed/index.ts'
import { KNOWN } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { incomingOf } from './incoming.ts'
import { matchItems } from '../identity/match.ts'

/** One page of a feed that is read in pages, newest first. */
export interface OverlapRequest {
  feed: number
  bytes: Uint8Array
  url: string
}

/** How many items the page holds, and whether it leaves a gap between them and the articles that the feed has had. */
export async function overlap(
  records: Records,
  { feed, bytes, url }: OverlapRequest,
): Promise<{ count: number; gap: boolean }> {
  const known = (await records.get(KNOWN, feed)) ?? []
  try {
    const items = parseFeed(bytes, { url }).items.map(incomingOf)
    return {
      count: items.length,
      gap: known.length > 0 && !(await matchItems(records, known, items)).some(Boolean),
    }
  } catch (error) {
    // The fault is recorded when the page is delivered.
    if (error instanceof FeedError) return { count: 0, gap: false }
    throw error
  }
}
