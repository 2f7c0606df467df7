import type { Cursor, Flag, View } from '../model.ts'
import { AUTOMATIC } from './marks.ts'
import { select } from './selection.ts'
import { twinsOf, type LibraryState } from './state.ts'

export interface MarkRequest {
  ids: number[]
  flag: Flag
  value: boolean
  /** Leave other feeds' copies alone, as an undo must. */
  exactly?: boolean
}

/** Gives the ids that changed, which is what an undo needs. */
export function mark(state: LibraryState, { ids, flag, value, exactly }: MarkRequest): number[] {
  const now = state.records.now
  // Reading a story reads it everywhere. Unstarring must too, or a copy would take its place in Starred.
  const spreads = !exactly && (flag === 'read' || !value)
  const all = spreads ? ids.flatMap((id) => [id, ...twinsOf(state, id)]) : ids
  return all.filter((id) => state.ledger.feed(id) !== 0 && state.marks.set(id, flag, value, now))
}

/** Sets a flag that the person has never touched. Like any read mark, it reaches the story's other copies. */
export function markAutomatically(state: LibraryState, id: number, flag: Flag): void {
  for (const each of flag === 'read' ? [id, ...twinsOf(state, id)] : [id]) {
    if (state.marks.stamp(each, flag) === 0) state.marks.setStamp(each, flag, AUTOMATIC)
  }
}

export function setPosition({ ledger, marks, records }: LibraryState, id: number, seconds: number): void {
  if (ledger.feed(id)) marks.setPosition(id, [seconds, records.now])
}

export interface MarkViewRequest {
  view: View
  /** Articles from this id on arrived after the person looked, and stay unread. */
  horizon: number
  /** Only what is older than this. */
  before?: Cursor
}

export async function markView(
  state: LibraryState,
  { view, horizon, before }: MarkViewRequest,
): Promise<number[]> {
  const only = (id: number): boolean => id < horizon && !state.marks.has(id, 'read')
  const { take } = await select(state, view, { order: 'newest', after: before, only })
  return mark(state, { ids: await take(Infinity), flag: 'read', value: true })
}
