import type { Cursor, Flag, View } from '../model.ts'
import { select } from './selection.ts'
import { twinsOf, type Shelf } from './shelf.ts'

export interface MarkRequest {
  ids: number[]
  flag: Flag
  value: boolean
  /** Leave other feeds' copies alone, as an undo must. */
  exactly?: boolean
}

/** Gives the ids that changed, which is what an undo needs. */
export function mark(shelf: Shelf, { ids, flag, value, exactly }: MarkRequest): number[] {
  const now = shelf.records.now
  // Reading a story reads it everywhere. Unstarring must too, or a copy would take its place in Starred.
  const spreads = !exactly && (flag === 'read' || !value)
  const all = spreads ? ids.flatMap((id) => [id, ...twinsOf(shelf, id)]) : ids
  return all.filter((id) => shelf.ledger.feed(id) !== 0 && shelf.marks.set(id, flag, value, now))
}

export interface MarkViewRequest {
  view: View
  /** Articles from this id on arrived after the person looked, and stay unread. */
  horizon: number
  /** Only what is older than this. */
  before?: Cursor
}

export async function markView(shelf: Shelf, { view, horizon, before }: MarkViewRequest): Promise<number[]> {
  const only = (id: number): boolean => id < horizon && !shelf.marks.has(id, 'read')
  const { take } = await select(shelf, view, { order: 'newest', after: before, only })
  return mark(shelf, { ids: await take(Infinity), flag: 'read', value: true })
}
