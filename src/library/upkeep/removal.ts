import { leaveTombstone, removeArticles } from '../intake/write.ts'
import { openState, saveFeed } from '../state/state.ts'
import { FEED, SEEN } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'

/**
 * Deletes one batch of the articles of feeds removed by the given time, and tells whether more are left.
 * Those that are kept stay, and so do those that were until after that time.
 */
export async function purgeRemoved(records: Records, removedBy: number, limit: number): Promise<boolean> {
  // While a feed has a server, that has yet to hear of its removal.
  const feeds = [...(await records.all(FEED)).values()].filter(
    ({ removedAt, server }) => removedAt && removedAt <= removedBy && !server,
  )
  if (feeds.length === 0) return false
  const state = await openState(records)
  for (const feed of feeds) if (feed.login) saveFeed(state, Object.assign(feed, { login: undefined }))
  const { timeline, marks } = state
  const removed = new Set(feeds.map(({ id }) => id))
  const ids = timeline.filter(
    (id, feed) => removed.has(feed) && marks.keptAt(id) === 0 && marks.usedAt(id) <= removedBy,
  )
  const doomed = new Set(ids.slice(0, limit))
  for (const feed of new Set([...doomed].map((id) => timeline.feed(id)))) {
    const seen = (await records.get(SEEN, feed)) ?? []
    for (const entry of seen) if (doomed.has(entry.article)) leaveTombstone(state, entry, true)
    // Of an article that the feed no longer lists, only a star or tag that was taken away is worth remembering.
    records.put(
      SEEN,
      feed,
      seen.filter(
        ({ article, gone, starred, tags, fields }) => article || !gone || starred || tags || fields,
      ),
    )
  }
  await removeArticles(state, [...doomed])
  return ids.length > limit
}
