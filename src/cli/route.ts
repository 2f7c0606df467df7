import { lookup } from 'node:dns'
import { get as getHttp, type IncomingMessage } from 'node:http'
import { get as getHttps } from 'node:https'
import { isIPv6, type LookupFunction } from 'node:net'
import { pipeline, Readable } from 'node:stream'
import { createBrotliDecompress, createUnzip } from 'node:zlib'
import { admit } from '../extension/admit.ts'
import type { FetchHop } from '../extension/redirects.ts'
import { retrieve } from '../extension/retrieve.ts'
import { FetchFailure, isPrivateHost, netProblem, type Route } from '../net/index.ts'

const REDIRECTS = [301, 302, 303, 307, 308]
const WITHOUT_BODY = [204, 205, 304]

/** A public name may lead to a private address. This judges the very addresses that are then connected to. */
export const onlyPublic =
  (resolve: LookupFunction): LookupFunction =>
  (host, options, done) =>
    resolve(host, options, (error, found, family) => {
      if (error) return done(error, found)
      const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address)
      const isPrivate = addresses.some((address) => isPrivateHost(isIPv6(address) ? `[${address}]` : address))
      done(
        isPrivate ? new FetchFailure('private-address', netProblem('net.private', { host })) : null,
        found,
        family,
      )
    })

/** As `fetch` has it, a broken connection is a TypeError. */
async function* bodyOf(message: IncomingMessage): AsyncGenerator<Uint8Array> {
  const encoding = message.headers['content-encoding'] ?? ''
  const decoder =
    encoding === 'br' ? createBrotliDecompress() : /gzip|deflate/.test(encoding) && createUnzip()
  try {
    yield* decoder ? pipeline(message, decoder, () => {}) : message
  } catch (cause) {
    throw new TypeError(String(cause), { cause })
  }
}

function responseOf(message: IncomingMessage): Awaited<ReturnType<FetchHop>> {
  const { statusCode: status = 500, headers } = message
  const location = REDIRECTS.includes(status) && headers.location
  const isEmpty = location || WITHOUT_BODY.includes(status)
  if (isEmpty) message.destroy()
  // Node reads a header's bytes as Latin-1, where browsers read an address as UTF-8.
  if (location) return { status, location: Buffer.from(location, 'latin1').toString() }
  const body = isEmpty ? null : (Readable.toWeb(Readable.from(bodyOf(message))) as ReadableStream)
  return new Response(body, {
    status,
    headers: Object.entries(headers).map(([name, value]): [string, string] => [name, String(value)]),
  })
}

/** Node's own `fetch` does not let the addresses of a host be judged. */
const hop =
  (agent: string, resolve: LookupFunction): FetchHop =>
  (url, { headers: given, signal }) =>
    new Promise<IncomingMessage>((answer, fail) => {
      const headers = {
        ...(given as Record<string, string>),
        'User-Agent': agent,
        'Accept-Encoding': 'gzip, br',
      }
      const get = url.startsWith('https:') ? getHttps : getHttp
      get(url, { headers, signal: signal ?? undefined, lookup: resolve }, answer).on('error', fail)
    })
      .then(responseOf)
      .catch((cause) => {
        throw cause instanceof FetchFailure ? cause : new TypeError(String(cause), { cause })
      })

/** Fetches as the extension does. A host that was approved on another device is not thereby approved on this network. */
export function nodeRoute(agent: string, allowPrivate: boolean): Route {
  const fetchHop = hop(agent, allowPrivate ? lookup : onlyPublic(lookup))
  return async (request) => ({
    ...(await retrieve(fetchHop, { ...request, approvedHost: undefined }, allowPrivate ? () => {} : admit)),
    route: 'direct',
  })
}
