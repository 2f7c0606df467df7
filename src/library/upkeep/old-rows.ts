import { shownOf } from '../intake/write.ts'
import { openState, saveFeed } from '../state/state.ts'
import { bodyPages, rowPages } from '../store/pages.ts'
import type { Records } from '../store/records.ts'
import { DAY } from '../store/clock.ts'
import { refile } from './correct-times.ts'

const BATCH = 256

/** Brings one batch of format 1's rows up to date, newest first, and tells whether there was one. */
export async function upgradeRows(records: Records): Promise<boolean> {
  const { head, now } = records
  const below = head.oldRowsBelow
  if (below === undefined) return false
  const state = await openState(records)
  const from = Math.floor((below - 1) / BATCH) * BATCH
  const ids = Array.from({ length: below - from }, (_, i) => from + i).filter(
    (id) => state.timeline.feed(id) !== 0,
  )
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  const upgraded = ids.flatMap((id, i) => {
    const shown = rows[i] && bodies[i] && shownOf(bodies[i])
    return shown?.thumbnail || shown?.language ? [[id, { ...rows[i]!, ...shown }] as const] : []
  })
  await rowPages.write(records, new Map(upgraded))
  // These arrived while the clock was years behind.
  await refile(
    state,
    ids.filter(
      (_, i) =>
        rows[i]?.published && rows[i].published <= now && rows[i].published > rows[i].time + 365 * DAY,
    ),
  )

  head.oldRowsBelow = from > 0 ? from : undefined
  records.saveHead()
  // The parser finds more in a feed than it did, so each is read once more though its bytes are the same.
  if (from === 0) {
    for (const feed of state.feeds.values()) {
      if (!feed.health.hash) continue
      saveFeed(state, {
        ...feed,
        health: { ...feed.health, hash: undefined, etag: undefined, lastModified: undefined },
      })
    }
  }
  return true
}
