import { FetchFailure, netProblem } from '../net/http/failure.ts'
import { EVERY_SITE } from './manifest.ts'
import type { FetchHop, Redirect } from './redirects.ts'

/** The browser's report of a redirect may come a little after the response. */
const REPORT_WAIT_MS = 5000

/**
 * `redirect: 'manual'` hides the status and the Location, so they are read from webRequest's reports. A random
 * fragment, which is never sent, ties a report to its request.
 */
export function watchRedirects(): FetchHop {
  const waiting = new Map<string, (redirect?: Redirect) => void>()
  const report = (url: string, status: number, location?: string): undefined => {
    if (location !== undefined) waiting.get(new URL(url).hash)?.({ status, location })
  }
  // Requests that belong to no tab: the pages that a person browses are not reported.
  const filter: chrome.webRequest.RequestFilter = { urls: EVERY_SITE, tabId: -1, types: ['xmlhttprequest'] }

  chrome.webRequest.onHeadersReceived.addListener(
    ({ url, statusCode, responseHeaders }) =>
      report(url, statusCode, responseHeaders?.find(({ name }) => /^location$/i.test(name))?.value),
    filter,
    ['responseHeaders'],
  )
  // The browser's own redirects, as from http to https under HSTS, have no headers.
  chrome.webRequest.onBeforeRedirect.addListener(
    ({ url, statusCode, redirectUrl }) => report(url, statusCode, redirectUrl),
    filter,
  )

  return async (url, init) => {
    const tag = `#${crypto.randomUUID()}`
    const reported = new Promise<Redirect | undefined>((resolve) => waiting.set(tag, resolve))
    let timer: ReturnType<typeof setTimeout> | undefined
    try {
      const response = await fetch(url + tag, { ...init, redirect: 'manual' })
      if (response.type !== 'opaqueredirect') return response
      timer = setTimeout(() => waiting.get(tag)?.(), REPORT_WAIT_MS)
      const redirect = await reported
      if (redirect) return redirect
      throw new FetchFailure(
        'unexpected',
        netProblem('net.redirectWithoutTarget', { host: new URL(url).host }),
      )
    } finally {
      clearTimeout(timer)
      waiting.delete(tag)
    }
  }
}
