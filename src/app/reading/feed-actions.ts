// What the sidebar does to a feed or folder, which need not be the open one.
import type { View } from '../../library/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { titleOf } from '../catalog/tree.ts'
import { undoable } from '../shell/undo.ts'
import { t } from '../text/messages.ts'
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

export async function moveFeed(parts: FeedActionParts, id: number, to: string[]): Promise<void> {
  const feed = parts.catalog.feeds.get(id)
  if (!feed || JSON.stringify(feed.folder) === JSON.stringify(to)) return
  await undoable(parts, async (step) => {
    await parts.worker.call('library/edit', {
      edits: [{ id, patch: { folder: to, order: undefined } }],
      step,
    })
    const title = titleOf(feed)
    return to.length > 0
      ? t('marking.moved', { title, folder: to.at(-1)! })
      : t('marking.movedOut', { title })
  })
}

/** Of a view that is not open, the person knows only the count, and that includes every arrival. */
export async function markAllIn(
  { worker, list, marking, notices }: FeedActionParts,
  view: View,
): Promise<void> {
  if (sameView(view, list.view)) return marking.markView()
  await undoable({ worker, notices }, async (step) => {
    const { length: count } = await worker.call('library/markView', {
      view,
      nextId: Number.MAX_SAFE_INTEGER,
      step,
    })
    return count > 0
      ? t('marking.markedRead', { count })
      : notices.show({ topic: 'reading', text: t('marking.noneThere') })
  })
}
