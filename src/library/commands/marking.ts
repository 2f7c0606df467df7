import { isSameValue } from '../../model/change.ts'
import type { Flag, ListCursor, NewChange, View } from '../../model/index.ts'
import { isFlag, tagIn } from '../../model/marks.ts'
import { amount, valid } from '../../model/schema.ts'
import { applyChanges } from '../changes/apply.ts'
import type { Select } from '../queries/select.ts'
import { duplicatesOf, type LibraryState } from '../state/state.ts'
import { DAY } from '../store/clock.ts'

export interface MarkRequest {
  ids: number[]
  flag: Flag
  value: boolean
  /** Leave duplicates in other feeds alone. */
  exactly?: boolean
}

/** Sets one field of these articles as the person's choice, and gives those in which its value changed. */
export function setField(state: LibraryState, ids: number[], field: string, value: unknown): number[] {
  const changes = ids.map((id): NewChange => ({ subject: 'article', id, field, value, by: 'person' }))
  return applyChanges(state, changes).flatMap(({ id, before }) =>
    isSameValue(before?.value, value) ? [] : (id as number),
  )
}

export const withDuplicates = (state: LibraryState, ids: number[]): number[] =>
  ids.flatMap((id) => [id, ...duplicatesOf(state, id)])

export function mark(state: LibraryState, { ids, flag, value, exactly }: MarkRequest): number[] {
  // Reading or hiding an article does so everywhere. Unstarring must too, or a duplicate would take its place in Starred.
  const spreads = !exactly && (flag !== 'starred' || !value)
  return setField(state, spreads ? withDuplicates(state, ids) : ids, flag, value)
}

/** Opening an article that is already read changes no mark, but retention counts it as use. */
export function noteOpened({ marks, records: { now } }: LibraryState, id: number): void {
  if (marks.has(id, 'read') && now - marks.usedAt(id) > DAY) marks.setOpened(id, now)
}

export function setPosition(state: LibraryState, { id, seconds }: { id: number; seconds: number }): void {
  setField(state, [id], 'position', valid(amount, seconds, 'position'))
}

/** Sets marks that are neither flags nor tags, such as highlights. `null` removes one. */
export function setFields(
  state: LibraryState,
  { edits }: { edits: { id: number; field: string; value: unknown }[] },
): void {
  for (const { id, field, value } of edits)
    if (!isFlag(field) && field !== 'position' && tagIn(field) === undefined)
      setField(state, [id], field, value)
}

export interface MarkViewRequest {
  view: View
  /** Articles from this id on arrived after the person looked, and stay unread. */
  nextId: number
  /** Earlier arrivals that the person has not seen either. */
  except?: number[]
  /** Only what is older than this. */
  before?: ListCursor
}

export async function unreadIn(
  state: LibraryState,
  select: Select,
  { nextId, except, before }: MarkViewRequest,
): Promise<number[]> {
  const unseen = new Set(except)
  // A row stands for all duplicates of its article, and the one that is shown may be the one that is read.
  const only = (id: number): boolean =>
    id < nextId &&
    !unseen.has(id) &&
    withDuplicates(state, [id]).some((each) => !state.marks.has(each, 'read'))
  return select({ order: 'newest', after: before, only }).take(Infinity)
}
