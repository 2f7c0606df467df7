import { FetchFailure, type Route } from '../../net/index.ts'
import { anySignal } from '../../net/http/signals.ts'
import { t } from '../text/messages.ts'
import type { HostPool } from '../fetching/pool.ts'
import type { Platform } from '../platform/platform.ts'

export interface ImageFetchParts {
  fetchPolitely: Route
  pool: HostPool
  platform: Pick<Platform, 'network'>
}

const LARGEST_IMAGE = 20 * 2 ** 20
const OPAQUE_TIMEOUT_MS = 30_000

export interface ImageRequest {
  url: string
  approvedHost?: string
  signal: AbortSignal
}

/** An image as a response that can be cached, with its size; or, where no route may read it, whether its site answered. */
export async function fetchReadable(
  parts: ImageFetchParts,
  request: ImageRequest,
): Promise<{ response: Response; size: number } | { siteIsUp: boolean }> {
  try {
    const { bytes, contentType = '' } = await parts.fetchPolitely({
      ...request,
      expect: 'file',
      maxBytes: LARGEST_IMAGE,
    })
    if (!bytes?.length || /html/i.test(contentType)) throw new Error(t('offline.noImage'))
    return { response: new Response(bytes, { headers: { 'Content-Type': contentType } }), size: bytes.length }
  } catch (thrown) {
    if (thrown instanceof FetchFailure && ['blocked', 'blocked-or-down'].includes(thrown.kind))
      return { siteIsUp: thrown.kind === 'blocked' }
    throw thrown
  }
}

/** An opaque response hides its status, so the image is first loaded as one: an error page must not be saved in its place. */
export function fetchOpaque(
  { pool, platform }: ImageFetchParts,
  { url, signal }: ImageRequest,
  siteIsUp: boolean,
): Promise<Response> {
  return pool.run(url, async () => {
    const limited = anySignal([signal, AbortSignal.timeout(OPAQUE_TIMEOUT_MS)])
    await new Promise((resolve, reject) => {
      const fail = (): void => {
        const kind = siteIsUp && !limited.aborted ? 'not-found' : 'unreachable'
        reject(Object.assign(new Error(t('offline.noImageFrom', { host: new URL(url).host })), { kind }))
      }
      limited.addEventListener('abort', fail)
      Object.assign(new Image(), { referrerPolicy: 'no-referrer', onload: resolve, onerror: fail, src: url })
    })
    return platform.network.fetch(url, {
      mode: 'no-cors',
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: limited,
    })
  })
}
