import { openState, type LibraryState } from '../reading/state.ts'
import { FEED, KNOWN } from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import type { Records } from '../storage/records.ts'

export async function removeArticles({ records, ledger, marks }: LibraryState, ids: number[]): Promise<void> {
  const empty = new Map(ids.map((id) => [id, null]))
  await Promise.all([rowPages.write(records, empty), bodyPages.write(records, empty)])
  for (const id of ids) {
    ledger.remove(id)
    marks.erase(id)
  }
}

/** Deletes one batch of what belongs to feeds removed by the given time, and tells whether more is left. */
export async function purgeRemoved(records: Records, removedBy: number, limit: number): Promise<boolean> {
  const feeds = [...(await records.all(FEED)).values()]
  const doomed = new Set(
    feeds.filter(({ removedAt }) => removedAt && removedAt <= removedBy).map(({ id }) => id),
  )
  if (doomed.size === 0) return false
  const state = await openState(records)
  const ids = state.ledger.filter((_, feed) => doomed.has(feed))
  await removeArticles(state, ids.slice(0, limit))
  if (ids.length > limit) return true
  for (const id of doomed) {
    records.delete(FEED, id)
    records.delete(KNOWN, id)
  }
  return false
}
