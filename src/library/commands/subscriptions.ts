import { findByAddress } from '../../model/address.ts'
import { LibraryError } from '../../model/errors.ts'
import { isWithin } from '../../model/folders.ts'
import { displayTitle } from '../../model/subscription.ts'
import { applyChanges } from '../changes/apply.ts'
import { addMissingRefs } from '../changes/definitions.ts'
import { renaming, withParents } from '../changes/names.ts'
import { patchFeed, type FeedPatch } from '../changes/subscribe.ts'
import type { LibraryState } from '../state/state.ts'

export function editFeeds(
  state: LibraryState,
  { edits }: { edits: { id: number; patch: FeedPatch }[] },
): void {
  addMissingRefs(state)
  for (const { id, patch } of edits) {
    const feed = state.feeds.get(id)
    if (!feed) throw new LibraryError('not-found', 'library.feedGone')
    const other = patch.url && findByAddress(state.feeds.values(), patch.url)
    if (other && other !== feed)
      throw new LibraryError('duplicate', 'library.alreadyFollowed', { title: displayTitle(other) })
    patchFeed(state, feed, patch, 'person')
  }
}

/** Renaming a folder to its neighbour's name merges the two. */
export function renameFolder(state: LibraryState, { path, name }: { path: string[]; name: string }): void {
  const next = (folder: string[]): string[] => folder.with(path.length - 1, name)
  const feeds = [...state.allFeeds.values()].filter(({ folder }) => isWithin(folder, path))
  const scopes = state.settings.rules.map(({ scope }) => (scope.kind === 'folder' ? scope.path : []))
  const folders = withParents([...feeds.map(({ folder }) => folder), ...scopes]).filter((each) =>
    isWithin(each, path),
  )
  addMissingRefs(state)
  applyChanges(
    state,
    folders.flatMap((folder) => renaming(state, 'folder', folder, next(folder), 'person')),
  )
  for (const feed of feeds) patchFeed(state, feed, { folder: next(feed.folder) }, 'person')
}

/** Hides feeds and their articles; housekeeping deletes those that are not kept once an undo is no longer likely. */
export function unsubscribe(state: LibraryState, { ids }: { ids: number[] }): void {
  for (const feed of ids.flatMap((id) => state.feeds.get(id) ?? []))
    patchFeed(state, feed, { presence: false }, 'person')
}
