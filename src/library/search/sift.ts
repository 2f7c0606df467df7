import type { Cursor, View } from '../model.ts'
import { unreadStretches } from '../reading/lists.ts'
import type { LibraryState } from '../reading/state.ts'
import { search } from './search.ts'

export interface SiftRequest {
  view: Extract<View, { kind: 'search' }>
  since?: number
  /** Only as far as the first unread result after this article, going round to the top. 0 starts at the top. */
  nextAfter?: number
  /** Only the results older than this. */
  before?: Cursor
  pace: { ms: number }
}

/**
 * Takes one turn at finding a search's unread results. What it learns is remembered, so that marking them
 * or going to the next then needs no long transaction.
 */
export async function siftUnread(
  state: LibraryState,
  { view, since, nextAfter, before, pace: { ms } }: SiftRequest,
): Promise<{ unfinished: boolean }> {
  for (const stretch of unreadStretches(state, nextAfter)) {
    const results = await search(state, view, { after: before, ...stretch, since, ms })
    const found = await results.take(nextAfter === undefined ? Infinity : 1)
    if (results.paused()) return { unfinished: true }
    if (found.length > 0) break
  }
  return { unfinished: false }
}
