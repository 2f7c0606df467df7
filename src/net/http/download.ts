import { takeBody } from './body.ts'
import { cancelled, failureOfStatus, FetchFailure, timedOut, tooLarge, netProblem } from './failure.ts'
import { accept, describe } from './headers.ts'
import type { FetchRequest, Network, Reply } from './model.ts'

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
  const { maxBytes = network.limits.maxBytes } = request
  const { host } = new URL(request.url)
  if (request.signal?.aborted) throw cancelled()
  const control = new AbortController()
  const { signal } = control
  const cancel = (): void => control.abort()
  request.signal?.addEventListener('abort', cancel)
  const timeOut = (): void => control.abort(timedOut(host))
  // A podcast episode may take as long as it needs, as long as bytes keep coming.
  const total = request.expect === 'file' ? undefined : setTimeout(timeOut, totalMs)
  /** Only a wait for the server is a stall, and not one for the disk. */
  function unlessStalled<T>(step: Promise<T>): Promise<T> {
    const stall = setTimeout(timeOut, stallMs)
    return step.finally(() => clearTimeout(stall))
  }
  let response: Response | undefined

  try {
    const headers = { ...accept(request), ...(init.headers as Record<string, string>) }
    response = await unlessStalled(network.fetch(request.url, { ...ANONYMOUS, ...init, headers, signal }))
    if (!response.ok && response.status !== 304) throw failureOfStatus(response, request.url, network.now())
    const head: Downloaded = {
      url: response.url || request.url,
      ...describe(response.headers),
      redirect: response.redirected ? 'unknown' : undefined,
    }
    if (response.status === 304) return head

    const length = Number(response.headers.get('Content-Length')) || undefined
    const reader = response.body?.getReader()
    let received = 0
    const count = (more: number): void => {
      if (Math.max((received += more), length ?? 0) > maxBytes) throw tooLarge(maxBytes)
      request.onProgress?.(received, length)
    }
    const next = async (): Promise<Uint8Array | undefined> => {
      const chunk = reader && (await unlessStalled(reader.read())).value
      if (chunk) count(chunk.length)
      return chunk
    }
    count(0)
    return { ...head, bytes: await takeBody(next, request.save, { contentType: head.contentType, length }) }
  } catch (error) {
    if (request.signal?.aborted) throw cancelled()
    if (signal.aborted) throw signal.reason
    control.abort()
    if (response && error instanceof TypeError) {
      throw new FetchFailure('unreachable', netProblem('net.broken', { host }))
    }
    throw error
  } finally {
    clearTimeout(total)
    request.signal?.removeEventListener('abort', cancel)
  }
}
