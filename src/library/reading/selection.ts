import type { View } from '../model.ts'
import type { LibraryState } from './state.ts'
import { belongsTo, folded, walker } from './views.ts'
import type { Bounds, Search, SearchSelection, Selection } from './bounds.ts'

/** The first screen does without the code for searching. */
export const search = async (state: LibraryState, asked: Search, bounds: Bounds): Promise<SearchSelection> =>
  (await import('../search/search.ts')).search(state, asked, bounds)

export async function select(state: LibraryState, view: View, bounds: Bounds): Promise<Selection> {
  if (view.kind === 'search') return search(state, view, bounds)
  const { since, after, order = state.settings.order, only } = bounds
  const listed = folded(state, belongsTo(state, view, since))
  const among = view.kind === 'feed' ? state.ledger.orderOf(view.id) : undefined
  return { take: walker(state, only ? (id) => only(id) && listed(id) : listed, order, after, among) }
}
