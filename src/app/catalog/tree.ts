import type { Subscription } from '../../library/index.ts'
import { t } from '../text/messages.ts'
import { compareText } from '../text/format.ts'

export interface Folder {
  name: string
  path: string[]
  /** The key of its unread count. */
  key: string
  folders: Folder[]
  feeds: number[]
}

export const titleOf = (feed: Subscription): string => feed.customTitle || feed.title || t('common.recovered')

export const byTitle = (a: Subscription, b: Subscription): number => compareText(titleOf(a), titleOf(b))

/** Feeds that were put in order by hand come before the others. */
const rankOf = ({ order }: Subscription): number => order ?? Number.MAX_VALUE

/** A folder exists for as long as a feed is in it. */
export function buildTree(feeds: Subscription[]): Folder {
  const create = (path: string[]): Folder => ({
    name: path.at(-1) ?? '',
    path,
    key: JSON.stringify(path),
    folders: [],
    feeds: [],
  })
  const root = create([])
  /** The least of each folder's feeds, which is the first that comes to it. */
  const ranks = new Map<Folder, number>()
  for (const feed of feeds.toSorted((a, b) => rankOf(a) - rankOf(b) || byTitle(a, b))) {
    let folder = root
    for (const name of feed.folder) {
      let inner = folder.folders.find((other) => other.name === name)
      if (!inner) {
        folder.folders.push((inner = create([...folder.path, name])))
        ranks.set(inner, rankOf(feed))
        folder.folders.sort((a, b) => ranks.get(a)! - ranks.get(b)! || compareText(a.name, b.name))
      }
      folder = inner
    }
    folder.feeds.push(feed.id)
  }
  return root
}

export function allFolders(folder: Folder): Folder[] {
  return folder.folders.flatMap((inner) => [inner, ...allFolders(inner)])
}

/** A folder's feeds at any depth, as the sidebar lists them. */
export const feedsOf = (folder: Folder): number[] => [...folder.folders.flatMap(feedsOf), ...folder.feeds]

export type Line = { key: string; depth: number } & ({ folder: Folder } | { feed: number })

/** The tree with only some of its feeds, and the folders that still hold one or have the key `open`. */
export function prune(folder: Folder, include: (feed: number) => boolean, open?: string): Folder {
  return {
    ...folder,
    folders: folder.folders
      .map((inner) => prune(inner, include, open))
      .filter(({ key, folders, feeds }) => key === open || folders.length + feeds.length > 0),
    feeds: folder.feeds.filter(include),
  }
}

/** The tree as the sidebar lists it, top to bottom. */
export function linesOf(folder: Folder, isOpen: (key: string) => boolean): Line[] {
  const depth = folder.path.length
  return [
    ...folder.folders.flatMap((inner) => [
      { key: inner.key, depth, folder: inner },
      ...(isOpen(inner.key) ? linesOf(inner, isOpen) : []),
    ]),
    ...folder.feeds.map((feed) => ({ key: String(feed), depth, feed })),
  ]
}
