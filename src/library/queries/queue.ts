import type { ListRow } from '../../model/index.ts'
import { isQueuing } from '../../model/marks.ts'
import type { LibraryState } from '../state/state.ts'
import { bodyPages } from '../store/pages.ts'
import { listRows } from './lists.ts'

const positive = (value: unknown): number | undefined =>
  typeof value === 'number' && value > 0 && value <= Number.MAX_SAFE_INTEGER ? value : undefined

/** Each queued article has a number, so the queues of two devices merge article by article. */
export function queuePlaces({ marks, timeline }: LibraryState): { id: number; place: number }[] {
  return marks
    .articlesWith('fields')
    .filter((id) => marks.hasField(id, isQueuing))
    .map((id) => ({ id, place: positive(marks.get(id, 'queued')!.value) ?? 1 }))
    .sort((a, b) => a.place - b.place || timeline.time(a.id) - timeline.time(b.id))
}

export const queueRows = (state: LibraryState): Promise<ListRow[]> =>
  listRows(
    state,
    queuePlaces(state).map(({ id }) => id),
  )

/** In seconds: as the player measured it, or else as the feed states it. 0 where neither is known. */
export async function durations({ records, marks }: LibraryState, ids: number[]): Promise<number[]> {
  const bodies = await bodyPages.read(records, ids)
  return ids.map((id, i) => positive(marks.get(id, 'duration')?.value) ?? bodies[i]?.duration ?? 0)
}
