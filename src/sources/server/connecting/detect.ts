// Finds the server without a credential, so that none is sent to anything that has not shown itself to be one.
import type { ServerKind } from '../../../model/sync.ts'
import { SyncError } from '../api/errors.ts'
import { isPage, loginPage, PRIVATE, type Network } from '../api/http.ts'
import { isLoopback, placesFor } from './addresses.ts'

export interface Found {
  server: ServerKind
  /** Where it is installed, with no last slash. */
  address: string
}

export const API_PATHS: Record<ServerKind, string> = { FreshRSS: '/api/greader.php', Miniflux: '/v1' }

const PROBES: { server: ServerKind; path: string; fits: RegExp }[] = [
  {
    server: 'FreshRSS',
    path: `${API_PATHS.FreshRSS}/reader/api/0/user-info?output=json`,
    fits: /^\s*(Unauthorized|Service Unavailable)!?\s*$/,
  },
  { server: 'Miniflux', path: `${API_PATHS.Miniflux}/me`, fits: /^\s*\{\s*"error_message"/ },
]

/** Long enough to answer the browser's question about the local network. */
const PROBE_MS = 20_000

interface Answer {
  status: number
  text: string
  url: string
}

async function ask(network: Network, url: string, init?: RequestInit): Promise<Answer | undefined> {
  try {
    const response = await network.fetch(url, { ...PRIVATE, signal: AbortSignal.timeout(PROBE_MS), ...init })
    return { status: response.status, text: await response.text(), url: response.url || url }
  } catch {
    return undefined
  }
}

/** `secure` is for a page on https. */
export async function detect(network: Network, typed: string, secure = false): Promise<Found> {
  const asked = placesFor(typed)
  const isMixed = (place: string): boolean =>
    secure && place.startsWith('http:') && !isLoopback(new URL(place).hostname)
  // Some browsers let plain http through to a local network, and a server may well answer on https too.
  const places = [
    ...new Set(asked.flatMap((place) => (isMixed(place) ? [place.replace(':', 's:'), place] : place))),
  ]
  const answers: Answer[] = []
  for (const origin of new Set(places.map((place) => new URL(place).origin))) {
    const probes = places
      .filter((place) => new URL(place).origin === origin)
      .flatMap((place) => PROBES.map((probe) => ({ ...probe, asking: ask(network, place + probe.path) })))
    for (const { server, path, fits, asking } of probes) {
      const answer = await asking
      if (!answer) continue
      answers.push(answer)
      const { status, text, url } = answer
      if (![401, 503].includes(status) || !fits.test(text) || !url.endsWith(path)) continue
      if (server === 'Miniflux' && status !== 401) continue
      const address = url.slice(0, -path.length)
      if (isSameServer(origin, address)) return { server, address }
      throw new SyncError('login-page', 'sync.redirects', { address })
    }
  }
  throw await explain(network, places, answers, isMixed(asked[0]!))
}

/** A redirect may change the path, or lead from http to https. */
function isSameServer(origin: string, address: string): boolean {
  const [from, to] = [new URL(origin), new URL(address)]
  return from.origin === to.origin || (from.host === to.host && to.protocol === 'https:')
}

async function explain(
  network: Network,
  places: string[],
  answers: Answer[],
  mixed: boolean,
): Promise<SyncError> {
  const { host } = new URL(places[0]!)
  if (
    answers.some(({ status, text }) => status === 401 || status === 403 || (status === 200 && isPage(text)))
  )
    return loginPage(host)
  const failed = answers.find(({ status }) => status >= 500)
  if (failed) return new SyncError('server-error', 'sync.serverError', { host, status: failed.status })
  if (answers.length > 0) {
    return new SyncError('not-a-server', 'sync.notAServer', { host })
  }
  if (!network.online()) return new SyncError('offline', 'sync.offlineToConnect')
  // A refusal by CORS and a dead server throw the same TypeError; only a live server answers an opaque request.
  const roots = [...new Set(places.map((place) => new URL(place).origin))]
  const alive = await Promise.all(roots.map((root) => ask(network, `${root}/`, { mode: 'no-cors' })))
  if (alive.some(Boolean)) {
    return new SyncError('no-cors', 'sync.noCors', { host })
  }
  if (mixed) {
    return new SyncError('mixed-content', 'sync.mixedContent', { host })
  }
  return new SyncError('unreachable', 'sync.notFound', { host })
}
