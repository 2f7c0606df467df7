import type { Catalog } from '../catalog/catalog.svelte.ts'
import { editsToPlace, type Entry } from '../catalog/ordering.ts'
import { titleOf } from '../catalog/tree.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { undoable } from '../shell/undo.ts'
import { t } from '../text/messages.ts'

export interface ArrangingParts {
  worker: WorkerClient
  catalog: Catalog
  notices: Notices
}

/** Puts a feed or folder just before another, or after it. */
export async function place(
  parts: ArrangingParts,
  entry: Entry,
  beside: Entry,
  after: boolean,
): Promise<void> {
  const { worker, catalog } = parts
  const edits = editsToPlace(catalog, entry, beside, after)
  if (edits.length === 0) return
  const title = typeof entry === 'number' ? titleOf(catalog.feeds.get(entry)!) : JSON.parse(entry).at(-1)
  await undoable(parts, async (step) => {
    await worker.call('library/edit', { edits, step })
    return t('sidebar.placed', { title })
  })
}

export function sortByName(parts: ArrangingParts): Promise<void> {
  const edits = [...parts.catalog.feeds.keys()].map((id) => ({ id, patch: { order: undefined } }))
  return undoable(parts, async (step) => {
    await parts.worker.call('library/edit', { edits, step })
    return t('sidebar.sorted')
  })
}
