// What the sidebar does to a feed or folder, which need not be the open one.
import type { View } from '../../library/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { titleOf } from '../catalog/tree.ts'
import { count } from '../text/format.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { sameView } from '../shell/routes.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { ArticleList } from './list.svelte.ts'
import type { Marking } from './marking.ts'

export interface FeedActionParts {
  worker: WorkerClient
  catalog: Catalog
  list: ArticleList
  marking: Marking
  notices: Notices
}

export async function moveFeed(
  { worker, catalog, notices }: FeedActionParts,
  id: number,
  to: string[],
): Promise<void> {
  const feed = catalog.feeds.get(id)
  if (!feed || JSON.stringify(feed.folder) === JSON.stringify(to)) return
  const move = (folder: string[]): Promise<unknown> =>
    worker.call('library/edit', { edits: [{ id, patch: { folder } }] })
  await move(to)
  notices.offerUndo(
    `Moved “${titleOf(feed)}” ${to.length > 0 ? `to “${to.at(-1)}”` : 'out of its folder'}.`,
    () => move(feed.folder),
  )
}

/** Of a view that is not open, the person knows only the count, and that includes every arrival. */
export async function markAllIn(
  { worker, list, marking, notices }: FeedActionParts,
  view: View,
): Promise<void> {
  if (sameView(view, list.view)) return marking.markView()
  const ids = await worker.call('library/markView', { view, horizon: Number.MAX_SAFE_INTEGER })
  if (ids.length === 0) return notices.show({ topic: 'reading', text: 'Nothing there was unread.' })
  notices.offerUndo(`Marked ${count(ids.length, 'article')} as read.`, () =>
    worker.call('library/mark', { ids, flag: 'read', value: false, exactly: true }),
  )
}
