import { LibraryError } from '../../model/errors.ts'
import type { LibraryState } from '../state/state.ts'

export const LONGEST_TAG = 100

export const tagsInUse = ({ marks }: LibraryState): Set<string> =>
  new Set(marks.articlesWith('tags').flatMap((id) => marks.tags(id)))

/** A name as it was typed becomes the tag in use that differs from it only in case or spacing, if there is one. */
export function tagNamed(typed: string, inUse: Set<string>): string {
  const name = typed.normalize().replace(/\s+/g, ' ').trim()
  if (name === '' || name.length > LONGEST_TAG)
    throw new LibraryError('bad-tag', 'library.badTag', { longest: LONGEST_TAG })
  return inUse.has(name)
    ? name
    : ([...inUse].find((other) => other.toLowerCase() === name.toLowerCase()) ?? name)
}

/** The tags that a rule adds. One from a backup that was edited by hand must not stop every refresh. */
export const tagsOfRule = (typed = ''): string[] =>
  typed.split(',').flatMap((name) => name.trim().slice(0, LONGEST_TAG) || [])
