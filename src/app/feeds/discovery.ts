import type { Preview } from '../../feed/preview.ts'
import type { Failure } from '../../library/index.ts'
import { addressesFor, type Reply, type Route } from '../../net/index.ts'
import { failureOf, type WorkerClient } from '../worker.ts'

export interface Candidate {
  url: string
  approvedHost?: string
  reply?: Reply
  preview?: Preview
  failure?: Failure
}

/** Reads the feed at a typed address, or throws the failure that best explains why not. */
export async function discover(
  worker: WorkerClient,
  fetch: Route,
  typed: string,
  signal?: AbortSignal,
): Promise<Candidate[]> {
  let failure: Failure | undefined
  for (const url of addressesFor(typed)) {
    try {
      const reply = await fetch({ url, signal })
      const bytes = reply.bytes!.slice()
      const source = { bytes, url: reply.url, contentType: reply.contentType }
      const read = await worker.call('feed/preview', source, { transfer: [bytes.buffer] })
      if ('preview' in read)
        return [{ url, approvedHost: new URL(url).hostname, reply, preview: read.preview }]
      failure = read.failure
    } catch (thrown) {
      failure = failureOf(thrown)
    }
    if (failure.kind !== 'unreachable') break
  }
  throw failure
}
