import type { WorkerClient } from '../platform/worker.ts'

/**
 * Asks the other devices for an article's page, or answers them. The mark holds the time of asking, so that asking
 * again is news, or `false` from a device that reached the page and got no text. Storing a full text removes it.
 */
export const setWantsFullText = (worker: WorkerClient, id: number, value: number | false): Promise<unknown> =>
  worker.call('library/setFields', { edits: [{ id, field: 'wantsFullText', value }] })
