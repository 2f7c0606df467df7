import { join } from '../http/body.ts'
import { FetchFailure, type FailureKind } from '../http/failure.ts'
import type { FetchRequest, Reply, Route, RouteName } from '../http/model.ts'
import { locate } from './locate.ts'
import { findHostedSite, findSite, narrow, type Ask } from './site.ts'

/** As in a feed with the stock settings. */
const PAGE_SIZE = 10
const MOST_POSTS = 200
/** Nothing is embedded unless `_links` is asked for too. */
const POSTS_QUERY = `per_page=${PAGE_SIZE}&_embed=author,wp:term,wp:featuredmedia&_fields=guid,link,date_gmt,title,content,excerpt,_links,_embedded`
const MAX_SHORT_BYTES = 2 ** 16

/** These say that the site is in trouble, not that it has no API. */
const TROUBLE: FailureKind[] = ['offline', 'unreachable', 'timeout', 'rate-limited', 'server-error']

/** The reply from its opening bracket, if it is a list. A stray byte order mark or blank line from a plugin's file is common. */
function asList(bytes: Uint8Array | undefined): Uint8Array | undefined {
  const start = bytes?.findIndex((byte) => byte > 0x20 && byte < 0x80) ?? -1
  return bytes?.[start] === '['.charCodeAt(0) ? bytes.subarray(start) : undefined
}

/** Puts pages of posts, unparsed, in the envelope that `feed/wordpress/` opens. */
function wrap(about: object, pages: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const text = (part: string): Uint8Array => new TextEncoder().encode(part)
  const head = text(`{"tidings-wordpress":${JSON.stringify(about)},"posts":[`)
  return join([head, ...pages.flatMap((page, i) => (i > 0 ? [text(','), page] : [page])), text(']}')])
}

/**
 * A WordPress feed, read through the REST API, which lets any page in where the feed does not.
 * Undefined for any other address, and for a site without an open API.
 */
export async function fetchWordPress(
  direct: Route,
  request: FetchRequest,
  route: RouteName = 'wordpress',
): Promise<Reply | undefined> {
  const place = (request.expect ?? 'feed') === 'feed' ? locate(request.url) : undefined
  if (!place) return
  // WordPress.com hears of a site under another domain only once the person has said that it is there.
  const hosted = place.base.hostname.endsWith('.wordpress.com') || request.route === 'wordpress.com'
  if (hosted !== (route === 'wordpress.com')) return
  const { signal, chosen, approvedHost, maxBytes } = request
  const get = async (url: string, maxBytes?: number): Promise<Uint8Array | undefined> =>
    (await direct({ url, maxBytes, signal, chosen, approvedHost })).bytes

  const ask: Ask = async (url) => {
    try {
      return JSON.parse(new TextDecoder().decode(await get(url, MAX_SHORT_BYTES)))
    } catch (error) {
      if (error instanceof FetchFailure && [...TROUBLE, 'cancelled'].includes(error.kind)) throw error
    }
  }

  try {
    const site = await (hosted ? findHostedSite : findSite)(ask, place)
    const scope = site && (await narrow(ask, site, place))
    if (!scope) return
    const about = { ...site.about, subject: scope.subject }
    const pages: Uint8Array[] = []
    // All or nothing: once the first page is stored, the next check would stop at it and leave a gap.
    while (pages.length < MOST_POSTS / PAGE_SIZE) {
      const query = POSTS_QUERY + scope.filter + (pages.length > 0 ? `&page=${pages.length + 1}` : '')
      const bytes = await get(site.endpoint('posts', query), maxBytes).catch((error) => {
        // A page past the last is answered with a 400.
        if (pages.length === 0 || error.kind !== 'unexpected') throw error
      })
      if (!bytes) break
      const page = asList(bytes)
      if (!page) return
      pages.push(page)
      if ((await request.isLastPage?.(wrap(about, [page]), PAGE_SIZE)) ?? true) break
    }
    return {
      route,
      url: request.url,
      bytes: wrap(about, pages),
      contentType: 'application/json; charset=utf-8',
    }
  } catch (error) {
    if (!(error instanceof FetchFailure) || error.kind === 'cancelled') throw error
    if (error.kind === 'rate-limited' || (TROUBLE.includes(error.kind) && request.route === route))
      throw error
  }
}
