import type { Downloaded } from '../net/http/download.ts'
import {
  FETCH_FAILED,
  type Events,
  type FailureData,
  type Head,
  type Methods,
} from '../net/extension/protocol.ts'
import { FetchFailure } from '../net/http/failure.ts'
import type { FetchRequest } from '../net/http/model.ts'
import { fromNative, RpcError } from '../rpc/index.ts'
import { demand, requestOf } from './params.ts'

const CHUNK_BYTES = 512 * 1024
const PROGRESS_MS = 100

interface Held {
  control: AbortController
  unread?: Uint8Array
  /** Gives the next part of a body that is still arriving. */
  more?: () => Promise<Uint8Array | undefined>
}

export function toError(thrown: unknown): RpcError | undefined {
  if (!(thrown instanceof FetchFailure)) return undefined
  const { kind, code, values, message, retryAt } = thrown
  return new RpcError(FETCH_FAILED, message, { kind, code, values, retryAt } satisfies FailureData)
}

/** One tab's fetches. Each is held from `fetch` until the tab releases it or goes away, which aborts its signal. */
export function createJobs(
  retrieve: (request: FetchRequest) => Promise<Downloaded>,
  report: (progress: Events['progress']) => void,
): Omit<Methods, 'hello'> & { releaseAll(): void } {
  const jobs = new Map<number, Held>()

  function release(job: number): void {
    jobs.get(job)?.control.abort()
    jobs.delete(job)
  }

  /** Answers once the whole body is here, or, for a stream, as soon as it begins. */
  function begin(held: Held, request: FetchRequest, stream?: boolean): Promise<Head> {
    return new Promise((resolve, reject) => {
      const save: FetchRequest['save'] = (body, { contentType, length }) => {
        const reader = body.getReader()
        // When the stream breaks, the download's own failure says why.
        held.more = () =>
          reader.read().then(
            ({ value }) => value,
            () => whole.then(() => undefined),
          )
        resolve({ url: request.url, contentType, size: length, streamed: true })
        return reader.closed
      }
      const whole = retrieve({ ...request, signal: held.control.signal, save: stream ? save : undefined })
      whole.then(({ bytes, ...head }) => {
        if (bytes) held.unread = bytes
        resolve({ ...head, size: bytes?.length })
      }, reject)
    })
  }

  return {
    async fetch(params) {
      const request = requestOf(params)
      const { job } = params
      demand(!jobs.has(job), 'That job is already running.')
      const held: Held = { control: new AbortController() }
      jobs.set(job, held)
      let reportedAt = 0
      const onProgress = (received: number, total?: number): void => {
        if (Date.now() - reportedAt < PROGRESS_MS) return
        reportedAt = Date.now()
        report({ job, received, total })
      }
      try {
        return await begin(held, { ...request, onProgress }, params.stream)
      } catch (thrown) {
        release(job)
        throw thrown
      }
    },
    async read({ job }) {
      const held = jobs.get(job)
      if (held?.more && !held.unread?.length) held.unread = (await held.more()) ?? new Uint8Array()
      demand(held?.unread, 'That job has no body to read.')
      const chunk = held.unread.subarray(0, CHUNK_BYTES)
      held.unread = held.unread.subarray(CHUNK_BYTES)
      return fromNative(chunk)
    },
    release: ({ job }) => release(job),
    releaseAll: () => [...jobs.keys()].forEach(release),
  }
}
