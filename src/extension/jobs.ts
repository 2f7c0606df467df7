import { FETCH_FAILED, type Events, type FailureData, type Methods } from '../net/extension/protocol.ts'
import { FetchFailure } from '../net/failure.ts'
import { fromNative, RpcError } from '../rpc/index.ts'
import { demand, requestOf } from './params.ts'
import type { FetchHop } from './redirects.ts'
import { retrieve } from './retrieve.ts'

const CHUNK_BYTES = 512 * 1024
const PROGRESS_MS = 100
/** Browsers stop a background script that has called none of their APIs for 30 seconds. */
const KEEP_AWAKE_MS = 20_000

interface Held {
  control: AbortController
  awake: ReturnType<typeof setInterval>
  unread?: Uint8Array
}

export function toError(thrown: unknown): RpcError | undefined {
  if (!(thrown instanceof FetchFailure)) return undefined
  const { kind, message, retryAt } = thrown
  return new RpcError(FETCH_FAILED, message, { kind, retryAt } satisfies FailureData)
}

/** One tab's fetches. Each is held from `fetch` until the tab releases it or goes away. */
export function createJobs(
  fetchHop: FetchHop,
  report: (progress: Events['progress']) => void,
): Omit<Methods, 'hello'> & { releaseAll(): void } {
  const jobs = new Map<number, Held>()

  function release(job: number): void {
    jobs.get(job)?.control.abort()
    clearInterval(jobs.get(job)?.awake)
    jobs.delete(job)
  }

  return {
    async fetch(params) {
      const request = requestOf(params)
      const { job } = params
      demand(!jobs.has(job), 'That job is already running.')
      const awake = setInterval(() => chrome.runtime.getPlatformInfo(), KEEP_AWAKE_MS)
      const held: Held = { control: new AbortController(), awake }
      jobs.set(job, held)
      let reportedAt = 0
      const onProgress = (received: number, total?: number): void => {
        if (Date.now() - reportedAt < PROGRESS_MS) return
        reportedAt = Date.now()
        report({ job, received, total })
      }
      try {
        const { bytes, ...head } = await retrieve(fetchHop, {
          ...request,
          signal: held.control.signal,
          onProgress,
        })
        held.unread = bytes
        return { ...head, size: bytes?.length }
      } catch (thrown) {
        release(job)
        throw thrown
      }
    },
    read({ job }) {
      const held = jobs.get(job)
      demand(held?.unread, 'That job has no body to read.')
      const chunk = held.unread.subarray(0, CHUNK_BYTES)
      held.unread = held.unread.subarray(CHUNK_BYTES)
      return fromNative(chunk)
    },
    release: ({ job }) => release(job),
    releaseAll: () => [...jobs.keys()].forEach(release),
  }
}
