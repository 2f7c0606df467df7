import { LibraryError } from '../errors.ts'
import { AUTOMATIC } from '../time/stamps.ts'
import { twinsOf, type LibraryState } from './state.ts'

const LONGEST_TAG = 100

export interface TagRequest {
  ids: number[]
  tag: string
  value: boolean
  /** Leave other feeds' copies alone, as an undo must. */
  exactly?: boolean
}

/** A name as it was typed becomes the tag in use that differs from it only in case or spacing, if there is one. */
export function tagNamed({ marks }: LibraryState, typed: string): string {
  const name = typed.normalize().replace(/\s+/g, ' ').trim()
  if (name === '' || name.length > LONGEST_TAG)
    throw new LibraryError('bad-tag', `A tag needs a name of 1 to ${LONGEST_TAG} characters.`)
  const inUse = new Set(marks.tagged().flatMap((id) => marks.tags(id)))
  return inUse.has(name)
    ? name
    : ([...inUse].find((other) => other.toLowerCase() === name.toLowerCase()) ?? name)
}

/** Gives the ids that changed, which is what an undo needs. */
export function tag(state: LibraryState, { ids, tag: typed, value, exactly }: TagRequest): number[] {
  const { ledger, marks, records } = state
  const name = tagNamed(state, typed)
  // A copy that kept the tag would take the story's place under it.
  const all = value || exactly ? ids : ids.flatMap((id) => [id, ...twinsOf(state, id)])
  return all.filter((id) => ledger.feed(id) !== 0 && marks.setTag(id, name, value, records.now))
}

/** Adds a tag that the person has never given this article or taken from it. */
export function tagAutomatically(state: LibraryState, ids: number[], typed: string): void {
  // A rule from a backup that was edited by hand must not stop every refresh.
  const name = tagNamed(state, typed.trim().slice(0, LONGEST_TAG) || 'Untitled')
  for (const id of ids) if (state.marks.tagStamp(id, name) === 0) state.marks.setTagStamp(id, name, AUTOMATIC)
}
