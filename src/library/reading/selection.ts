import type { Cursor, Settings, View } from '../model.ts'
import type { Shelf } from './shelf.ts'
import { belongsTo, folded, walker, type Test } from './views.ts'

export interface Bounds {
  since?: number
  after?: Cursor
  order?: Settings['order']
  /** A further condition on the rows of the view. */
  only?: Test
  /** A search also gives hidden articles and every copy of a story, as a rule needs. */
  everything?: boolean
}

/** The rows of a view, taken from the front a batch at a time. */
export interface Selection {
  take(count: number): number[] | Promise<number[]>
  terms?: string[]
}

export async function select(shelf: Shelf, view: View, bounds: Bounds): Promise<Selection> {
  if (view.kind === 'search') return (await import('../search/search.ts')).search(shelf, view.query, bounds)
  const { since, after, order = shelf.settings.order, only } = bounds
  const listed = folded(shelf, belongsTo(shelf, view, since))
  const among = view.kind === 'feed' ? shelf.ledger.orderOf(view.id) : undefined
  return { take: walker(shelf, only ? (id) => only(id) && listed(id) : listed, order, after, among) }
}
