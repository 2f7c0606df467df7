import { toNative, type Client, type RpcError } from '../../rpc/index.ts'
import { cancelled, FetchFailure } from '../failure.ts'
import type { FetchRequest, Reply } from '../model.ts'
import { FETCH_FAILED, PROTOCOL, type Events, type FailureData, type Methods } from './protocol.ts'

let lastJob = 0

/** Has the extension fetch an address, then takes the body a chunk at a time, so that no task is long. */
export async function fetchRemotely(client: Client<Methods, Events>, request: FetchRequest): Promise<Reply> {
  const { url, etag, lastModified, approvedHost, expect, maxBytes, signal, onProgress } = request
  const job = ++lastJob
  const stopListening = client.on('progress', (event) => {
    if (event.job === job) onProgress?.(event.received, event.total)
  })
  try {
    const params = { protocol: PROTOCOL, job, url, etag, lastModified, approvedHost, expect, maxBytes }
    const { size, ...head } = await client.call('fetch', params, { signal })
    if (size === undefined) return { ...head, route: 'extension' }
    const bytes = new Uint8Array(size)
    for (let at = 0; at < size;) {
      const chunk = toNative(await client.call('read', { job }, { signal })) as Uint8Array
      if (!chunk.length) throw new Error('the reply was cut short')
      bytes.set(chunk, at)
      at += chunk.length
    }
    onProgress?.(size, size)
    return { ...head, bytes, route: 'extension' }
  } catch (thrown) {
    throw signal?.aborted ? cancelled() : asFailure(thrown as RpcError)
  } finally {
    stopListening()
    client.notify('release', { job })
  }
}

function asFailure(error: RpcError | FetchFailure): FetchFailure {
  if (error instanceof FetchFailure) return error
  if (error.code !== FETCH_FAILED)
    return new FetchFailure('unexpected', `The extension failed: ${error.message}`)
  const { kind, retryAt } = error.data as FailureData
  return new FetchFailure(kind, error.message, retryAt)
}
