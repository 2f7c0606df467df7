import type { ListPage, ListRequest, Pace } from '../../library/index.ts'
import type { WorkerClient } from '../platform/worker.ts'

/** How often a slow search shows what it has found, and can be given up. */
const TURN_MS = 300

export interface Watcher<Answer> {
  /** Once this is false, no more is asked: that is how a newer query cancels an older one. */
  wanted(): boolean
  found?(answer: Answer): void
}

/** Asks until the search is done. Gives nothing if it was no longer wanted. */
export async function untilDone<Answer extends { unfinished?: boolean }>(
  ask: (pace: Pace) => Promise<Answer>,
  { wanted, found }: Watcher<Answer>,
): Promise<Answer | undefined> {
  for (let resume = false; wanted(); resume = true) {
    const answer = await ask({ ms: TURN_MS, resume })
    if (!wanted()) break
    if (!answer.unfinished) return answer
    found?.(answer)
  }
  return undefined
}

export const listView = (
  worker: WorkerClient,
  request: ListRequest,
  watcher: Watcher<ListPage>,
): Promise<ListPage | undefined> =>
  untilDone((pace) => worker.call('library/list', { ...request, pace }), watcher)

/** Has the worker load its search code while the first word is typed. */
export const prepareSearch = ({ worker }: { worker: WorkerClient }): Promise<unknown> =>
  worker.call('library/list', { view: { kind: 'search', query: '' } })

export const countUnread = ({ worker }: { worker: WorkerClient }, query: string): Promise<number> =>
  worker.call('library/countUnread', { view: { kind: 'search', query } })
