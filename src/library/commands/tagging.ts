import { tagField } from '../../model/marks.ts'
import { applyChanges } from '../changes/apply.ts'
import { addMissingRefs } from '../changes/definitions.ts'
import { renaming } from '../changes/names.ts'
import { tagNamed, tagsInUse } from '../changes/tags.ts'
import type { LibraryState } from '../state/state.ts'
import { setField, withDuplicates } from './marking.ts'

export interface TagRequest {
  ids: number[]
  tag: string
  value: boolean
}

/** Gives the ids that changed. */
export function tag(state: LibraryState, { ids, tag: typed, value }: TagRequest): number[] {
  const field = tagField(tagNamed(typed, tagsInUse(state)))
  // A duplicate that still had the tag would take the article's place under it.
  return setField(state, value ? ids : withDuplicates(state, ids), field, value)
}

/** Takes a tag off every article, and gives those. */
export const deleteTag = (state: LibraryState, { name }: { name: string }): number[] =>
  setField(state, state.marks.articlesWith('tags'), tagField(name), false)

/** Gives the new name as it is stored. One that is in use merges the two tags. */
export function renameTag(state: LibraryState, { from, to: typed }: { from: string; to: string }): string {
  const others = tagsInUse(state)
  others.delete(from)
  const to = tagNamed(typed, others)
  if (to === from) return to
  addMissingRefs(state)
  setField(state, deleteTag(state, { name: from }), tagField(to), true)
  applyChanges(state, renaming(state, 'tag', [from], [to], 'person'))
  return to
}
