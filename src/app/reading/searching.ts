import type { ListPage, ListRequest } from '../../library/index.ts'
import type { WorkerClient } from '../platform/worker.ts'

type Pace = NonNullable<ListRequest['pace']>

/** The longest turn, which is also the longest that another tab waits for the library. */
const TURN_MS = 80
/** Having given way, a search leaves the worker free for the requests that follow from the same key press. */
const REST_MS = 40
const SHOW_EVERY_MS = 300

export interface Watcher<Answer> {
  /** Once this is false, no more is asked: that is how a newer query cancels an older one. */
  wanted(): boolean
  /** Called now and then during a slow search, with what it has found so far. */
  found?(answer: Answer): void
}

/** Asks a turn at a time until the search is done. Gives nothing if it was no longer wanted. */
export async function inSteps<Answer extends { unfinished?: boolean }>(
  ask: (pace: Pace) => Promise<Answer>,
  { wanted, found }: Watcher<Answer>,
): Promise<Answer | undefined> {
  let shownAt = performance.now()
  while (wanted()) {
    const askedAt = performance.now()
    const peek = !!found && askedAt - shownAt >= SHOW_EVERY_MS
    const answer = await ask({ ms: TURN_MS, peek })
    if (!wanted()) break
    if (!answer.unfinished) return answer
    const gaveWay = performance.now() - askedAt < TURN_MS
    if (peek) {
      found(answer)
      shownAt = performance.now()
    }
    if (gaveWay) await new Promise((resolve) => setTimeout(resolve, REST_MS))
  }
  return undefined
}

/** Lists a page of any view, without a search keeping the library to itself. */
export function listInSteps(
  worker: WorkerClient,
  request: ListRequest,
  watcher: Watcher<ListPage>,
): Promise<ListPage | undefined> {
  const paced = request.view.kind === 'search'
  return inSteps((pace) => worker.call('library/list', paced ? { ...request, pace } : request), watcher)
}
