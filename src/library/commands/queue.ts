import { queuePlaces } from '../queries/queue.ts'
import type { LibraryState } from '../state/state.ts'
import { setField } from './marking.ts'

export interface EnqueueRequest {
  ids: number[]
  /** The article that they are to follow. One that is not queued means the top, and none the end. */
  after?: number
}

/** Adds articles to the queue, or moves them within it. */
export function enqueue(state: LibraryState, { ids, after }: EnqueueRequest): void {
  const others = queuePlaces(state).filter(({ id }) => !ids.includes(id))
  const index = after === undefined ? others.length : others.findIndex(({ id }) => id === after) + 1
  const [low, high] = [others[index - 1]?.place ?? 0, others[index]?.place]
  const gap = high === undefined ? 0 : (high - low) / (ids.length + 1)
  if (gap > 0.01) return ids.forEach((id, i) => setField(state, [id], 'queued', low + gap * (i + 1)))
  // At the end the number is the time, so what two devices add comes in the order in which it was added.
  // Where there is no room between two numbers, those that follow move along.
  const first = Math.max(low + 1, state.records.now)
  const moved = [...ids, ...others.slice(index).map(({ id }) => id)]
  moved.forEach((id, i) => setField(state, [id], 'queued', first + i))
}
