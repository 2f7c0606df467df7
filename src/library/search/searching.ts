import type { Bounds, Search, SearchSelection } from '../state/selection.ts'
import { openState, type LibraryState } from '../state/state.ts'
import type { Database } from '../store/database.ts'
import { INDEX } from '../store/kinds.ts'
import { search } from './search.ts'

export type Find = (asked: Search, bounds: Bounds) => SearchSelection

/** Runs searches beside the library's transactions, without its lock. */
export async function searching<T>(
  database: Database,
  work: (state: LibraryState, find: Find) => Promise<T>,
): Promise<T> {
  const brokenSegments = new Set<number>()
  const result = await database.read(
    async (records) => ({ ...(await openState(records)), nextId: records.head.nextArticle, brokenSegments }),
    (opened, records) => {
      const state = { ...opened, records }
      return work(state, (asked, bounds) => search(state, asked, bounds))
    },
  )
  if (brokenSegments.size === 0) return result
  // A shard was damaged, or deleted to make room. Without its entry, the segment is built again.
  await database.run(
    async (records) => {
      const index = (await records.get(INDEX)) ?? {}
      for (const number of brokenSegments) delete index[number]
      records.put(INDEX, 0, index)
    },
    { canWait: true },
  )
  return result
}
