import { FeedError, parseFeed } from '../../feed/index.ts'
import { incomingOf } from '../../library/arrivals.ts'
import type { Transaction } from '../../library/index.ts'

/** One page of a feed that is read in pages, newest first. */
export interface OverlapRequest {
  feed: number
  bytes: Uint8Array
  url: string
}

/** How many items the page holds, and whether it leaves a gap between them and the articles that the feed has had. */
export async function overlap(
  library: Transaction,
  { feed, bytes, url }: OverlapRequest,
): Promise<{ count: number; gap: boolean }> {
  const hadAny = !!(await library.seenItems([feed])).get(feed)?.length
  try {
    const items = parseFeed(bytes, { url }).items.map(incomingOf)
    return { count: items.length, gap: hadAny && !(await library.recognise(feed, items)).some(Boolean) }
  } catch (error) {
    // The fault is recorded when the page is delivered.
    if (error instanceof FeedError) return { count: 0, gap: false }
    throw error
  }
}
