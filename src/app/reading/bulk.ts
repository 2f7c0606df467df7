// Marks that are set on several articles in one step.
import type { ListRow } from '../../library/index.ts'
import { isForLater, READ_LATER } from '../keeping/tags.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { t } from '../text/messages.ts'

export interface BulkParts {
  worker: WorkerClient
  notices: Notices
}

export type BulkMark = 'read' | 'starred' | 'hidden' | 'later'

export const hasMark = (row: ListRow, mark: BulkMark): boolean =>
  mark === 'later' ? isForLater(row) : row[mark]

export async function setAll(
  { worker, notices }: BulkParts,
  ids: number[],
  mark: BulkMark,
  value: boolean,
): Promise<void> {
  const set = (request: { ids: number[]; value: boolean; exactly?: boolean }): Promise<number[]> =>
    mark === 'later'
      ? worker.call('library/tag', { ...request, tag: READ_LATER })
      : worker.call('library/mark', { ...request, flag: mark })
  const changed = await set({ ids, value })
  // One article shows its own change, and the same press takes it back.
  if (ids.length > 1)
    notices.offerUndo(t(`marked.${mark}.${value ? 'on' : 'off'}`, { count: ids.length }), () =>
      set({ ids: changed, value: !value, exactly: true }),
    )
}

/** Sets the mark, or takes it off where all have it. */
export async function toggleAll(parts: BulkParts, ids: number[], mark: BulkMark): Promise<void> {
  const rows = await parts.worker.call('library/rows', { ids })
  await setAll(parts, ids, mark, !rows.every((row) => hasMark(row, mark)))
}
