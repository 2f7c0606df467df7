import type { View } from '../model.ts'
import { select } from './selection.ts'
import type { LibraryState } from './state.ts'

export interface ArrivalsRequest {
  view: View
  since?: number
  /** The horizon of an earlier page of the view. */
  from: number
}

/** The unread articles that a view has gained, in its order, however far down they are. */
export async function arrivals(
  state: LibraryState,
  { view, since, from }: ArrivalsRequest,
): Promise<number[]> {
  if (from >= state.records.head.nextArticle) return []
  const only = (id: number): boolean => id >= from && !state.marks.has(id, 'read')
  return (await select(state, view, { since, only })).take(Infinity)
}
