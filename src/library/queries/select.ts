import type { PlainView, View } from '../../model/index.ts'
import type { Bounds, Selection } from '../state/selection.ts'
import { openState, type LibraryState } from '../state/state.ts'
import { belongsTo, folded, walker } from '../state/views.ts'
import type { Database } from '../store/database.ts'

export function select(state: LibraryState, view: PlainView, bounds: Bounds): Selection {
  const { since, after, order = state.settings.order, only } = bounds
  const listed = folded(state, belongsTo(state, view, since))
  const among = view.kind === 'feed' ? state.timeline.orderOf(view.id) : undefined
  return { take: walker(state, only ? (id) => only(id) && listed(id) : listed, order, after, among) }
}

export type Select = (bounds: Bounds) => Selection

/** Works on any view: a plain one in a transaction, and a search beside the transactions. */
export async function inView<T>(
  database: Database,
  view: View,
  work: (state: LibraryState, select: Select) => Promise<T>,
): Promise<T> {
  if (view.kind === 'search') {
    const { searching } = await import('../search/searching.ts')
    return searching(database, (state, find) => work(state, (bounds) => find(view, bounds)))
  }
  return database.run(async (records) => {
    const state = await openState(records)
    return work(state, (bounds) => select(state, view, bounds))
  })
}
