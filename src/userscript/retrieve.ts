import { admit } from '../extension/admit.ts'
import { demand } from '../extension/params.ts'
import { checkAddress } from '../net/http/address.ts'
import type { Downloaded } from '../net/http/download.ts'
import { cancelled, failureOfStatus, noAnswer, timedOut, tooLarge } from '../net/http/failure.ts'
import { accept, conditions, describe } from '../net/http/headers.ts'
import { authorization } from '../net/http/login.ts'
import { LIMITS, type FetchRequest } from '../net/http/model.ts'
import type { Manager, ManagerReply } from './manager.ts'

/** Settles when every request made so far has ended. */
let earlier: Promise<unknown> = Promise.resolve()
/** Tampermonkey on Chromium reports none for an anonymous request, so its silence is no stall. */
let reportsProgress = false

/** One conditional GET through the manager, which shows only the first address and the last. */
export async function retrieve(manager: Manager, request: FetchRequest): Promise<Downloaded> {
  demand(request.expect !== 'file', 'The userscript fetches feeds and pages, not images or episodes.')
  const start = checkAddress(request.url)
  admit(start, start, request.approvedHost)
  const sent = send(manager, { ...request, url: start })
  earlier = Promise.allSettled([earlier, sent]).then(() => {})
  const { status, response, responseHeaders = '', finalUrl, responseURL } = await sent

  const { host } = new URL(start)
  if (!status) throw noAnswer(host, navigator.onLine)
  const url = checkAddress(finalUrl || responseURL || start)
  admit(url, start, request.approvedHost)
  const headers = {
    get: (name: string) => new RegExp(`^${name}:(.*)`, 'im').exec(responseHeaders)?.[1]!.trim() ?? null,
  }
  if (status >= 300 && status !== 304) throw failureOfStatus({ status, headers, url }, start, Date.now())
  const bytes = status === 304 ? undefined : copy(response)
  if (bytes && bytes.length > request.maxBytes!) throw tooLarge(request.maxBytes!)
  return { url, bytes, ...describe(headers), redirect: url === start ? undefined : 'unknown' }
}

/** In Firefox the manager's buffer belongs to another realm, and a view of it may not be sliced. */
function copy(buffer: ManagerReply['response']): Uint8Array<ArrayBuffer> {
  const theirs = new Uint8Array(buffer ?? new ArrayBuffer(0))
  const ours = new Uint8Array(theirs.length)
  ours.set(theirs)
  return ours
}

/** Keeps the limits of size and time. Where a manager cannot abort, its late answer is ignored. */
function send(manager: Manager, request: FetchRequest): Promise<ManagerReply> {
  const { url, signal, maxBytes = LIMITS.maxBytes } = request
  const { host } = new URL(url)
  let stall: ReturnType<typeof setTimeout> | undefined
  let deadline: ReturnType<typeof setTimeout> | undefined
  let over = false
  return new Promise<ManagerReply>((resolve, reject) => {
    const stop = (failure: Error): void => {
      reject(failure)
      if (!over && handle) handle.abort?.()
    }
    const timeOut = (): void => stop(timedOut(host))
    const expectBytes = (): void => {
      clearTimeout(stall)
      if (!over && reportsProgress) stall = setTimeout(timeOut, LIMITS.stallMs)
    }
    const onerror = (): void => reject(noAnswer(host, navigator.onLine))
    const handle = manager({
      method: 'GET',
      url,
      headers: {
        'Cache-Control': 'max-age=0',
        ...accept(request),
        ...conditions(request),
        ...authorization(request),
      },
      responseType: 'arraybuffer',
      anonymous: true,
      user: '',
      password: '',
      overrideMimeType: '',
      timeout: LIMITS.totalMs,
      onprogress({ loaded = 0, total = 0 }) {
        if (Math.max(loaded, total) > maxBytes) return stop(tooLarge(maxBytes))
        reportsProgress = true
        expectBytes()
        if (!over) request.onProgress?.(loaded, total > 0 ? total : undefined)
      },
      onload: resolve,
      onerror,
      ontimeout: timeOut,
    })
    if (handle) handle.catch?.(onerror)
    signal?.addEventListener('abort', () => stop(cancelled()))
    // Some managers send one request at a time, and waiting for a turn is no stall.
    void earlier.then(() => {
      expectBytes()
      // A manager that reports no progress ignores `timeout` too.
      if (!over) deadline = setTimeout(timeOut, LIMITS.totalMs)
    })
  }).finally(() => {
    over = true
    clearTimeout(stall)
    clearTimeout(deadline)
  })
}
