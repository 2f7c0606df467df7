import { cancelled, failureOfStatus, FetchFailure } from './failure.ts'
import type { FetchRequest, Network, Reply } from './model.ts'

// Short and plain enough to need no preflight.
const ACCEPT = {
  feed: 'application/rss+xml, application/atom+xml, application/feed+json, application/xml;q=0.9, */*;q=0.8',
  page: 'text/html, */*;q=0.8',
  file: '*/*',
}

export const ANONYMOUS: RequestInit = { credentials: 'omit', referrerPolicy: 'no-referrer' }

export type Downloaded = Omit<Reply, 'route'>

/**
 * One GET within the limits of size and time. It throws a FetchFailure, except where the browser
 * refuses without saying why: that stays a TypeError for the route to explain.
 */
export async function download(
  network: Network,
  request: FetchRequest,
  init: RequestInit,
): Promise<Downloaded> {
  const { stallMs, totalMs } = network.limits
  const { host } = new URL(request.url)
  const control = new AbortController()
  const signal = request.signal ? AbortSignal.any([request.signal, control.signal]) : control.signal
  const timeOut = (): void =>
    control.abort(new FetchFailure('timeout', `${host} took too long to answer, so the request timed out.`))
  let stall = setTimeout(timeOut, stallMs)
  // A podcast episode may take as long as it needs, as long as bytes keep coming.
  const total = request.expect === 'file' ? undefined : setTimeout(timeOut, totalMs)
  let response: Response | undefined

  try {
    const headers = { Accept: ACCEPT[request.expect ?? 'feed'], ...(init.headers as Record<string, string>) }
    response = await network.fetch(request.url, { ...ANONYMOUS, ...init, headers, signal })
    if (!response.ok && response.status !== 304) throw failureOfStatus(response, host, network.now())
    const maxBytes = request.maxBytes ?? network.limits.maxBytes
    const length = Number(response.headers.get('Content-Length')) || undefined
    const bytes = await readBody(response, (received) => {
      if (Math.max(received, length ?? 0) > maxBytes) {
        throw new FetchFailure(
          'too-large',
          `The reply is too large: over ${Math.ceil(maxBytes / 2 ** 20)} MB.`,
        )
      }
      clearTimeout(stall)
      stall = setTimeout(timeOut, stallMs)
      request.onProgress?.(received, length)
    })
    return {
      url: response.url || request.url,
      bytes: response.status === 304 ? undefined : bytes,
      contentType: response.headers.get('Content-Type') ?? undefined,
      etag: response.headers.get('ETag') ?? undefined,
      lastModified: response.headers.get('Last-Modified') ?? undefined,
      redirect: response.redirected ? 'unknown' : undefined,
    }
  } catch (error) {
    if (request.signal?.aborted) throw cancelled()
    if (control.signal.aborted) throw control.signal.reason
    control.abort()
    if (response && error instanceof TypeError) {
      throw new FetchFailure('unreachable', `The connection to ${host} broke before the reply was complete.`)
    }
    throw error
  } finally {
    clearTimeout(stall)
    clearTimeout(total)
  }
}

async function readBody(
  response: Response,
  onBytes: (received: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader()
  const chunks: Uint8Array[] = []
  let received = 0
  onBytes(0)
  for (let part = await reader?.read(); part && !part.done; part = await reader!.read()) {
    chunks.push(part.value)
    onBytes((received += part.value.length))
  }
  const bytes = new Uint8Array(received)
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}
