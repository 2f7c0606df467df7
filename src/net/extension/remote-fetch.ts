import { RpcError, toNative, type Client } from '../../rpc/index.ts'
import { takeBody } from '../http/body.ts'
import type { Downloaded } from '../http/download.ts'
import { cancelled, FetchFailure, netProblem } from '../http/failure.ts'
import type { FetchRequest } from '../http/model.ts'
import { FETCH_FAILED, PROTOCOL, type Events, type FailureData, type Methods } from './protocol.ts'

let lastJob = 0

/** Has the extension or userscript fetch an address, then takes the body a chunk at a time, so that no task is long. */
export async function fetchRemotely(
  client: Client<Methods, Events>,
  request: FetchRequest,
): Promise<Downloaded> {
  const { url, etag, lastModified, approvedHost, expect, maxBytes, login, signal, onProgress, save } = request
  const job = ++lastJob
  const stopListening = client.on('progress', (event) => {
    if (event.job === job) onProgress?.(event.received, event.total)
  })
  try {
    const params = { protocol: PROTOCOL, job, url, etag, lastModified, approvedHost, expect, maxBytes, login }
    const { size, streamed, ...head } = await client.call('fetch', { ...params, stream: !!save }, { signal })
    if (size === undefined && !streamed) return head
    let received = 0
    const next = async (): Promise<Uint8Array | undefined> => {
      if (!streamed && received >= size!) return undefined
      const chunk = toNative(await client.call('read', { job }, { signal })) as Uint8Array
      if (!chunk.length && !streamed)
        throw new FetchFailure('unexpected', netProblem('net.extensionCutShort'))
      received += chunk.length
      return chunk.length > 0 ? chunk : undefined
    }
    const bytes = await takeBody(next, save, { contentType: head.contentType, length: size })
    onProgress?.(received, received)
    return { ...head, bytes }
  } catch (thrown) {
    if (signal?.aborted) throw cancelled()
    throw thrown instanceof RpcError ? asFailure(thrown) : thrown
  } finally {
    stopListening()
    client.notify('release', { job })
  }
}

function asFailure({ code, message, data }: RpcError): FetchFailure {
  if (code !== FETCH_FAILED)
    return new FetchFailure('unexpected', netProblem('net.extensionFailed', { reason: message }))
  const { kind, retryAt, ...problem } = data as FailureData
  // The first release of the extension gives a 401 the kind of a 403, and has no codes.
  const needsLogin = kind === 'denied' && !problem.code && message.includes('HTTP 401')
  return new FetchFailure(needsLogin ? 'needs-login' : kind, { ...problem, message }, retryAt)
}
