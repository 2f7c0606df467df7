// Marks that are set on several articles in one step.
import type { ListRow } from '../../library/index.ts'
import { isForLater, READ_LATER } from '../keeping/tags.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { t } from '../text/messages.ts'
import { undoable } from '../shell/undo.ts'

export interface BulkParts {
  worker: WorkerClient
  notices: Notices
}

export type BulkMark = 'read' | 'starred' | 'hidden' | 'later'

export const hasMark = (row: ListRow, mark: BulkMark): boolean =>
  mark === 'later' ? isForLater(row) : row[mark]

export async function setAll(parts: BulkParts, ids: number[], mark: BulkMark, value: boolean): Promise<void> {
  const set = (step?: string): Promise<unknown> =>
    mark === 'later'
      ? parts.worker.call('library/tag', { ids, tag: READ_LATER, value, step })
      : parts.worker.call('library/mark', { ids, flag: mark, value, step })
  // One article shows its own change, and the same press takes it back.
  if (ids.length === 1 && mark !== 'hidden') await set()
  else
    await undoable(parts, (step) =>
      set(step).then(() => t(`marked.${mark}.${value ? 'on' : 'off'}`, { count: ids.length })),
    )
}

/** Sets the mark, or takes it off where all have it. */
export async function toggleAll(parts: BulkParts, ids: number[], mark: BulkMark): Promise<void> {
  const rows = await parts.worker.call('library/rows', { ids })
  await setAll(parts, ids, mark, !rows.every((row) => hasMark(row, mark)))
}
