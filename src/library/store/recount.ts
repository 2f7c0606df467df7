import { FEED, TIMELINE, TIMELINE_PAGE } from './kinds.ts'
import type { Records } from './records.ts'

/** Moves the head's counters past every id in use, so that none is ever given out twice. */
export async function recount(records: Records): Promise<void> {
  const { head } = records
  for (const id of (await records.all(FEED)).keys()) head.nextFeed = Math.max(head.nextFeed, id + 1)
  for (const [number, { feed }] of await records.all(TIMELINE)) {
    head.nextArticle = Math.max(head.nextArticle, number * TIMELINE_PAGE + feed.length)
    head.nextFeed = Math.max(head.nextFeed, Math.max(...feed) + 1)
  }
}
