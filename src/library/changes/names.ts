// A folder or tag has an id that outlasts its name. The id spells its first name, so two devices that make the
// same one agree, and nothing need be stored until it is renamed.
import { isWithin } from '../../model/folders.ts'
import { group } from '../../model/group.ts'
import type { NewChange, Origin } from '../../model/index.ts'
import { tagIn } from '../../model/marks.ts'
import type { Applied, LibraryState } from '../state/state.ts'
import { tagsInUse } from './tags.ts'

export type Named = 'folder' | 'tag'

/** A folder's name is its path, and a tag's a list of one. */
export const firstId = (subject: Named, name: string[]): string =>
  JSON.stringify(subject === 'tag' ? [name[0]!.toLowerCase()] : name)

/** The id and present name of each that has been renamed. */
export const renamed = ({ definitions }: LibraryState, subject: Named): [id: string, name: string[]][] =>
  Object.entries(definitions).flatMap(([key, [name]]): [string, string[]][] =>
    key.startsWith(`${subject}:`) && Array.isArray(name) ? [[key.slice(subject.length + 1), name]] : [],
  )

/** All that go by this name: several where folders were merged, and last the id that a new one would get. */
export function idsOf(state: LibraryState, subject: Named, name: string[]): string[] {
  const first = firstId(subject, name)
  let unused = first
  while (state.definitions[`${subject}:${unused}`]) unused += '+'
  const others = renamed(state, subject).filter(([, other]) => firstId(subject, other) === first)
  return [...others.map(([id]) => id).sort(), unused]
}

export function renaming(
  state: LibraryState,
  subject: Named,
  from: string[],
  to: string[],
  by: Origin,
): NewChange[] {
  return idsOf(state, subject, from).flatMap((id) => [
    // An id that is stored only now has had its first name since before any change.
    { subject, id, field: 'name', value: from, at: 0, by },
    { subject, id, field: 'name', value: to, by },
  ])
}

/** Each of these folders, and each around them, once. */
export function withParents(folders: string[][]): string[][] {
  const all = folders.flatMap((folder) => folder.map((_, depth) => folder.slice(0, depth + 1)))
  return [...new Map(all.map((path) => [JSON.stringify(path), path])).values()]
}

function inferFolders(state: LibraryState, changes: Applied[]): NewChange[] {
  const moves = changes.flatMap(({ subject, id, field, value, before, by }) =>
    subject === 'feed' && field === 'folder' && state.feeds.has(id)
      ? { from: before!.value as string[], to: value as string[], by }
      : [],
  )
  const holding = (path: string[]): number =>
    [...state.feeds.values()].filter(({ folder }) => isWithin(folder, path)).length
  return withParents(moves.map(({ from }) => from)).flatMap((path) => {
    const left = moves.filter(({ from }) => isWithin(from, path))
    const { from, to, by } = left[0]!
    const next = to.slice(0, Math.max(0, to.length - from.length + path.length))
    const together = left.every(
      (move) => [...next, ...move.from.slice(path.length)].join() === move.to.join(),
    )
    const isRename = next.length > 0 && together && holding(path) === 0 && holding(next) === left.length
    return isRename ? renaming(state, 'folder', path, next, by) : []
  })
}

function inferTags(state: LibraryState, changes: Applied[]): NewChange[] {
  const { marks } = state
  const lost = group(
    changes,
    ({ subject, field, value }) => (subject === 'article' && !value && tagIn(field)) || false,
  )
  const inUse = lost.size > 0 ? tagsInUse(state) : new Set()
  return [...lost].flatMap(([from, own]) => {
    const heirs = marks
      .tags(own[0]!.id as number)
      .filter(
        (to) =>
          !inUse.has(from) &&
          own.every(({ id }) => marks.tagStamp(id as number, to) > 0) &&
          changes.some(({ field }) => tagIn(field) === to) &&
          marks
            .articlesWith('tags')
            .every((id) => marks.tagStamp(id, to) <= 0 || marks.tagStamp(id, from) < 0),
      )
    return heirs.length === 1 ? renaming(state, 'tag', [from], heirs, own[0]!.by) : []
  })
}

/**
 * A feed server or an old backup tells of no renames. Where all that a folder or tag held has gone to one that held
 * nothing, that is one.
 */
export function inferRenames(state: LibraryState): NewChange[] {
  const changes = state.changes.filter(({ by }) => by === 'server' || by === 'backup')
  return [...inferFolders(state, changes), ...inferTags(state, changes)]
}
