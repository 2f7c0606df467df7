import { leaveTrace } from '../intake/traces.ts'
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

/**
 * Deletes one batch of the articles of feeds removed by the given time, and tells whether more are left.
 * Those that are starred or tagged stay, and so do those that were until after that time.
 */
export async function purgeRemoved(records: Records, removedBy: number, limit: number): Promise<boolean> {
  // While a feed has a server, that has yet to hear of its removal.
  const feeds = [...(await records.all(FEED)).values()].filter(
    ({ removedAt, server }) => removedAt && removedAt <= removedBy && !server,
  )
  if (feeds.length === 0) return false
  for (const feed of feeds) if (feed.login) records.put(FEED, feed.id, { ...feed, login: undefined })
  const state = await openState(records)
  const { ledger, marks } = state
  const removed = new Set(feeds.map(({ id }) => id))
  const ids = ledger.filter(
    (id, feed) => removed.has(feed) && marks.keptAt(id) === 0 && marks.usedAt(id) <= removedBy,
  )
  const doomed = new Set(ids.slice(0, limit))
  for (const feed of new Set([...doomed].map((id) => ledger.feed(id)))) {
    const known = (await records.get(KNOWN, feed)) ?? []
    for (const entry of known) if (doomed.has(entry.article)) leaveTrace(marks, entry, true)
    // Of a story that the feed no longer lists, only a star or tag that was taken away is worth remembering.
    records.put(
      KNOWN,
      feed,
      known.filter(({ article, gone, starred, tags }) => article || !gone || starred || tags),
    )
  }
  await removeArticles(state, [...doomed])
  return ids.length > limit
}
