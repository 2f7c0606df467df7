import type { Cursor, Flag, View } from '../model.ts'
import { DAY } from '../time/clock.ts'
import { AUTOMATIC } from '../time/stamps.ts'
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
  // Reading or hiding a story does so everywhere. Unstarring must too, or a copy would take its place in Starred.
  const spreads = !exactly && (flag !== 'starred' || !value)
  if (flag === 'read' && value && ids.length === 1) noteOpened(state, ids[0]!)
  const all = spreads ? ids.flatMap((id) => [id, ...twinsOf(state, id)]) : ids
  return all.filter((id) => state.ledger.feed(id) !== 0 && state.marks.set(id, flag, value, now))
}

/** Opening a story that is already read changes no mark, but retention counts it as use. */
function noteOpened({ marks, records: { now } }: LibraryState, id: number): void {
  if (marks.has(id, 'read') && now - marks.usedAt(id) > DAY) marks.setOpened(id, now)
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
  /** Arrivals below the horizon that the person has not seen either. */
  except?: number[]
  /** Only what is older than this. */
  before?: Cursor
}

export async function markView(
  state: LibraryState,
  { view, horizon, except, before }: MarkViewRequest,
): Promise<number[]> {
  const unseen = new Set(except)
  // A row stands for all copies of its story, and the one that is shown may be the one that is read.
  const only = (id: number): boolean =>
    id < horizon &&
    !unseen.has(id) &&
    [id, ...twinsOf(state, id)].some((copy) => !state.marks.has(copy, 'read'))
  const { take } = await select(state, view, { order: 'newest', after: before, only })
  return mark(state, { ids: await take(Infinity), flag: 'read', value: true })
}
