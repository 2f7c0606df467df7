import { ANONYMOUS, download } from './http/download.ts'
import { isPrivateHost } from './http/private-address.ts'
import { cancelled, FetchFailure, noAnswer, netProblem } from './http/failure.ts'
import { authorization } from './http/login.ts'
import type { FetchRequest, Network, Reply } from './http/model.ts'
import { anySignal } from './http/signals.ts'

/** Browsers let an https page read plain http from these. */
const TRUSTED = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/
/** With this and the person's permission, Chromium lets an https page read plain http on the local network. */
const LOCAL = { targetAddressSpace: 'local' } as RequestInit

/** The page's own fetch. It sets no validators, which would need a preflight: `no-cache` has the browser send them. */
export async function fetchDirect(network: Network, request: FetchRequest): Promise<Reply> {
  const { protocol, host, hostname } = new URL(request.url)
  const mixed = network.secure && protocol === 'http:' && !TRUSTED.test(hostname)
  const onLan = isPrivateHost(hostname) && !TRUSTED.test(hostname)
  const ways = [{ url: mixed ? request.url.replace('http:', 'https:') : request.url, init: {} }]
  // The browser may ask for the permission, which a feed's content must not bring about.
  if (mixed && (request.chosen || request.approvedHost === hostname))
    ways[onLan ? 'unshift' : 'push']({ url: request.url, init: LOCAL })

  for (const { url, init } of ways) {
    const reply = await read(network, { ...request, url }, init)
    if (reply) return reply
    if (await answers(network, url, init, request.signal)) throw blocked(host, request)
  }
  if (onLan && network.secure && (await network.localNetwork?.()) === 'denied') {
    throw new FetchFailure('local-network', netProblem('net.localNetwork', { host }))
  }
  // A browser's refusal of mixed content or of the local network would look like a withheld reply.
  if (!(mixed && onLan) && (await isWithheld(network, ways[0]!.url, request.signal)))
    throw blocked(host, request)
  if (!network.online()) throw noAnswer(host, false)
  if (mixed && onLan && (await network.localNetwork?.()) === 'granted') throw noAnswer(host, true)
  if (mixed) {
    throw new FetchFailure('mixed-content', netProblem('net.mixedContent', { host }))
  }
  if (network.isWithheld || request.route === 'direct') throw noAnswer(host, true)
  throw new FetchFailure('blocked-or-down', netProblem('net.blockedOrDown', { host }))
}

function blocked(host: string, { login }: FetchRequest): FetchFailure {
  return new FetchFailure('blocked', netProblem(login ? 'net.loginBlocked' : 'net.blocked', { host }))
}

/** Gives nothing where the browser refuses without saying why. */
async function read(network: Network, request: FetchRequest, init: RequestInit): Promise<Reply | undefined> {
  const cache = request.expect === 'file' ? 'no-store' : request.unconditional ? 'reload' : 'no-cache'
  try {
    // Browsers drop the Authorization header at a redirect to another origin.
    const reply = await download(network, request, { ...init, cache, headers: authorization(request) })
    return { ...reply, route: 'direct' }
  } catch (error) {
    if (error instanceof TypeError) return undefined
    throw error
  }
}

/** A CORS refusal and a dead server throw the same TypeError; only a live server answers an opaque request. */
function answers(network: Network, url: string, init: RequestInit, signal?: AbortSignal): Promise<boolean> {
  return probe(network, signal, async (signal) => {
    await network.fetch(url, { ...ANONYMOUS, ...init, mode: 'no-cors', cache: 'no-store', signal })
    return true
  })
}

const isWithheld = (network: Network, url: string, signal?: AbortSignal): Promise<boolean> =>
  probe(network, signal, async (signal) => (await network.isWithheld?.(url, signal)) ?? false)

async function probe(
  network: Network,
  signal: AbortSignal | undefined,
  ask: (signal: AbortSignal) => Promise<boolean>,
): Promise<boolean> {
  const done = new AbortController()
  const limited = anySignal([done.signal, AbortSignal.timeout(network.limits.stallMs), signal])
  const answer = !limited.aborted && (await ask(limited).catch(() => false))
  done.abort()
  if (signal?.aborted) throw cancelled()
  return answer
}
