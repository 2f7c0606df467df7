import { FetchFailure, type FailureKind } from './failure.ts'
import type { FetchRequest, Reply, Route } from './model.ts'

const FORMAT = '(?:feed|rss2?|atom|rdf)'
const FEED_PATH = new RegExp(`^(.*?/)(?:index\\.php/)?(?:feed/)?${FORMAT}/?$`)
const FEED_PARAMETER = new RegExp(`^${FORMAT}$`)
/** The stock names of narrower feeds, which saves asking. A site can rename them, so its `home` has the last word. */
const NARROWER = /\/(?:comments|(?:category|tag|author|search)\/.+)\/$/

const SITE_QUERY = '_fields=name,description,home,site_icon_url'
/** Ten posts, as in a feed with the stock settings. Nothing is embedded unless `_links` is asked for too. */
const POSTS_QUERY =
  'per_page=10&_embed=author,wp:term,wp:featuredmedia&_fields=guid,link,date_gmt,title,content,excerpt,_links,_embedded'
const MAX_SITE_BYTES = 2 ** 16

/** These say that the site is in trouble, not that it has no API. */
const TROUBLE: FailureKind[] = ['offline', 'unreachable', 'timeout', 'rate-limited', 'server-error']

type Endpoint = (route: string, query: string) => string

/** Where the site would begin if this were its main feed, and the ways its API may be addressed. */
function locate(address: string): { base: URL; endpoints: Endpoint[] } | undefined {
  const url = new URL(address)
  const [parameter, ...more] = [...url.searchParams].filter(([name]) => !name.startsWith('utm_'))
  // Any other parameter may narrow the feed: ?cat=, ?s=, ?post_type=, ?lang=.
  if (more.length || (parameter && !(parameter[0] === 'feed' && FEED_PARAMETER.test(parameter[1])))) return
  const path = parameter
    ? url.pathname.replace(/(?:\/index\.php)?\/?$/, '/')
    : FEED_PATH.exec(url.pathname)?.[1]
  if (!path || NARROWER.test(path)) return
  const base = new URL(url.origin + path)
  const plain: Endpoint = (route, query) => `${base.href}?rest_route=/${route}&${query}`
  const pretty: Endpoint = (route, query) => `${base.href}wp-json/${route}?${query}`
  // Every WordPress knows the plain form, but a page cache that ignores queries answers it with the front page.
  const rewrites = !parameter && !url.pathname.includes('/index.php/')
  return { base, endpoints: rewrites ? [plain, pretty] : [plain] }
}

const placeOf = (url: URL): string => url.host.replace(/^www\./, '') + url.pathname.replace(/\/$/, '')

function readSite(bytes: Uint8Array | undefined): { home: string } | undefined {
  try {
    const site = JSON.parse(new TextDecoder().decode(bytes))
    return typeof site.home === 'string' && URL.canParse(site.home) ? site : undefined
  } catch {
    return undefined
  }
}

/** Puts the posts, unparsed, in the envelope that `feed/wordpress.ts` opens. Anything but a list is refused. */
function wrap(site: object, posts: Uint8Array | undefined): Uint8Array<ArrayBuffer> | undefined {
  // A stray byte order mark or blank line from a plugin's file is common.
  const start = posts?.findIndex((byte) => byte > 0x20 && byte < 0x80) ?? -1
  if (posts?.[start] !== '['.charCodeAt(0)) return
  const head = new TextEncoder().encode(`{"tidings-wordpress":${JSON.stringify(site)},"posts":`)
  const bytes = new Uint8Array(head.length + posts.length - start + 1)
  bytes.set(head)
  bytes.set(posts.subarray(start), head.length)
  bytes[bytes.length - 1] = '}'.charCodeAt(0)
  return bytes
}

/**
 * A WordPress site's main feed, read through its REST API, which lets any page in where the feed does not.
 * Undefined for any other address, and for a site without an open API.
 */
export async function fetchWordPress(direct: Route, request: FetchRequest): Promise<Reply | undefined> {
  const located = (request.expect ?? 'feed') === 'feed' ? locate(request.url) : undefined
  if (!located) return
  let trouble = false

  async function get(url: string, maxBytes: number | undefined): Promise<Uint8Array | undefined> {
    try {
      return (await direct({ url, maxBytes, signal: request.signal })).bytes
    } catch (error) {
      if (!(error instanceof FetchFailure) || error.kind === 'cancelled') throw error
      trouble = TROUBLE.includes(error.kind)
      if (trouble && request.route === 'wordpress') throw error
      return undefined
    }
  }

  for (const endpoint of located.endpoints) {
    const site = readSite(await get(endpoint('', SITE_QUERY), MAX_SITE_BYTES))
    if (trouble) return
    if (!site) continue
    // The API answers under every address of a site, a category's too, and always for the whole site.
    if (placeOf(new URL(site.home)) !== placeOf(located.base)) return
    const bytes = wrap(site, await get(endpoint('wp/v2/posts', POSTS_QUERY), request.maxBytes))
    return (
      bytes && { route: 'wordpress', url: request.url, bytes, contentType: 'application/json; charset=utf-8' }
    )
  }
}
