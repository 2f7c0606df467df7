import type { ListRow } from '../../library/index.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { undoable } from '../shell/undo.ts'
import { t } from '../text/messages.ts'
import type { Wanted } from './wanted.ts'

export interface QueueParts {
  worker: WorkerClient
  notices: Notices
  episode: Wanted | undefined
}

async function enqueue({ worker, notices }: QueueParts, ids: number[], after?: number): Promise<void> {
  await worker.call('library/enqueue', { ids, after })
  const text = t(after === undefined ? 'queue.added' : 'queue.addedNext', { count: ids.length })
  notices.show({ topic: 'queue', text, action: { label: t('queue.show'), href: '#/queue' } })
}

export const addToQueue = (parts: QueueParts, ids: number[]): Promise<void> => enqueue(parts, ids)

export const playNext = (parts: QueueParts, ids: number[]): Promise<void> =>
  enqueue(parts, ids, parts.episode?.id ?? 0)

export const removeFromQueue = (parts: QueueParts, ids: number[]): Promise<void> =>
  undoable(parts, async (step) => {
    const edits = ids.map((id) => ({ id, field: 'queued', value: null }))
    parts.notices.dismiss('queue')
    await parts.worker.call('library/setFields', { edits, step })
    return t('queue.removed', { count: ids.length })
  })

/** A played episode leaves the queue, and starts afresh next time. */
export async function setPlayed({ worker }: QueueParts, id: number, played: boolean): Promise<void> {
  const edits = [{ id, field: 'played', value: played || null }]
  if (played) edits.push({ id, field: 'queued', value: null })
  await worker.call('library/setFields', { edits })
  if (played) await worker.call('library/setPosition', { id, seconds: 0 })
}

/** What a menu offers for listening to a row, or to the selected rows that it is among. */
export function queueActions(
  parts: QueueParts,
  row: ListRow,
  ids = [row.id],
): { label: string; apart?: boolean; run: () => Promise<void> }[] {
  const toggle = row.queued
    ? { label: t('queue.remove'), run: () => removeFromQueue(parts, ids) }
    : { label: t('queue.add'), run: () => addToQueue(parts, ids) }
  const played = {
    label: t(row.played ? 'queue.markUnplayed' : 'queue.markPlayed'),
    run: async () => void (await Promise.all(ids.map((id) => setPlayed(parts, id, !row.played)))),
  }
  const next = { label: t('queue.playNext'), run: () => playNext(parts, ids) }
  return [{ ...toggle, apart: true }, next, ...(row.media || row.played ? [played] : [])]
}
