import { ANONYMOUS, download } from './download.ts'
import { cancelled, FetchFailure } from './failure.ts'
import type { FetchRequest, Network, Reply } from './model.ts'

/** Browsers let an https page read plain http from these. */
const TRUSTED = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/

/** The page's own fetch. It sets no validators, which would need a preflight: `no-cache` has the browser send them. */
export async function fetchDirect(network: Network, request: FetchRequest): Promise<Reply> {
  const url = new URL(request.url)
  const upgraded = network.secure && url.protocol === 'http:' && !TRUSTED.test(url.hostname)
  if (upgraded) url.protocol = 'https:'
  try {
    const cache = request.expect === 'file' ? 'no-store' : 'no-cache'
    return { ...(await download(network, { ...request, url: url.href }, { cache })), route: 'direct' }
  } catch (error) {
    if (!(error instanceof TypeError)) throw error
  }
  if (!network.online()) throw new FetchFailure('offline', 'You are offline.')
  // A CORS refusal and a dead server throw the same TypeError; only a live server answers an opaque request.
  if (await answers(network, url.href, request.signal)) {
    throw new FetchFailure(
      'blocked',
      `${url.host} is up, but does not let other sites’ pages read it (blocked by CORS).`,
    )
  }
  if (upgraded) {
    throw new FetchFailure(
      'mixed-content',
      `${url.host} did not answer over https, and a secure page may not read plain http (mixed content).`,
    )
  }
  throw new FetchFailure('unreachable', `${url.host} could not be reached.`)
}

async function answers(network: Network, url: string, signal?: AbortSignal): Promise<boolean> {
  const done = new AbortController()
  const signals = [done.signal, AbortSignal.timeout(network.limits.stallMs), ...(signal ? [signal] : [])]
  try {
    await network.fetch(url, {
      ...ANONYMOUS,
      mode: 'no-cors',
      cache: 'no-store',
      signal: AbortSignal.any(signals),
    })
    return true
  } catch {
    if (signal?.aborted) throw cancelled()
    return false
  } finally {
    done.abort()
  }
}
