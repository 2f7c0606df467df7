// Putting feeds and folders in order by hand. Every feed is numbered down the sidebar, and a folder goes by its least number.
import type { Subscription } from '../../library/index.ts'
import type { Catalog } from './catalog.svelte.ts'
import { allFolders, feedsOf, type Folder } from './tree.ts'

/** A feed's id, or a folder's key. */
export type Entry = number | string

type Edit = { id: number; patch: Pick<Partial<Subscription>, 'order' | 'folder'> }

const entriesIn = ({ feeds, folders }: Folder, like: Entry): Entry[] =>
  typeof like === 'number' ? feeds : folders.map(({ key }) => key)

const parentOf = (tree: Folder, entry: Entry): Folder | undefined =>
  [tree, ...allFolders(tree)].find((folder) => entriesIn(folder, entry).includes(entry))

export function neighbourOf(tree: Folder, entry: Entry, by: 1 | -1): Entry | undefined {
  const parent = parentOf(tree, entry)
  const siblings = parent ? entriesIn(parent, entry) : []
  return siblings[siblings.indexOf(entry) + by]
}

/** A feed goes beside any feed, changing folder if need be. A folder goes only beside one of its siblings. */
export function canPlace(tree: Folder, entry: Entry, beside: Entry): boolean {
  if (entry === beside || typeof entry !== typeof beside) return false
  return typeof entry === 'number' || parentOf(tree, entry) === parentOf(tree, beside)
}

export function editsToPlace(
  { tree: before, feeds }: Pick<Catalog, 'tree' | 'feeds'>,
  entry: Entry,
  beside: Entry,
  after: boolean,
): Edit[] {
  const tree = structuredClone(before)
  const [from, to] = [parentOf(tree, entry), parentOf(tree, beside)]
  if (!from || !to || !canPlace(tree, entry, beside)) return []
  const listOf = (folder: Folder): unknown[] => (typeof entry === 'number' ? folder.feeds : folder.folders)
  const [moved] = listOf(from).splice(entriesIn(from, entry).indexOf(entry), 1)
  listOf(to).splice(entriesIn(to, entry).indexOf(beside) + Number(after), 0, moved)
  return feedsOf(tree).flatMap((id, order): Edit[] => {
    if (id === entry && from !== to) return [{ id, patch: { order, folder: to.path } }]
    return feeds.get(id)?.order === order ? [] : [{ id, patch: { order } }]
  })
}
