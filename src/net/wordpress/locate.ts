/** What a feed narrower than the site's lists, by the names of the API. */
export type Collection = 'categories' | 'tags' | 'users'

export interface FeedLocation {
  /** The page whose feed this is. */
  page: URL
  /** Where the site seems to begin. */
  base: URL
  /** The site has pretty addresses, and so perhaps `wp-json`. */
  rewrites: boolean
  /** The category, tag or author that the address names in a stock way. */
  subject?: { collection: Collection; slug?: string; id?: string }
}

const FORMAT = '(?:feed|rss2?|atom|rdf)'
const FEED_PATH = new RegExp(`^(.*?/)(?:feed/)?${FORMAT}/?$`)
const FEED_PARAMETER = new RegExp(`^${FORMAT}$`)
const ARCHIVE = /^(.*?\/)(category|tag|author)\/(?:.+\/)?([^/]+)\/$/
/** Stock names of feeds that the API cannot give, which saves asking. */
const OTHER = /\/(?:comments|search\/.+)\/$/

const BY_PATH: Record<string, Collection> = { category: 'categories', tag: 'tags', author: 'users' }
const BY_PARAMETER = new Map<string, [Collection, 'id' | 'slug']>([
  ['cat', ['categories', 'id']],
  ['category_name', ['categories', 'slug']],
  ['tag_id', ['tags', 'id']],
  ['tag', ['tags', 'slug']],
  ['author', ['users', 'id']],
  ['author_name', ['users', 'slug']],
])
/** A list such as "2,5", "-3" or "sea+sky" is not one subject. */
const ONE = { id: /^[1-9]\d*$/, slug: /^[^,+\s]+$/ }

export const lastSegment = (path: string): string => path.split('/').findLast(Boolean) ?? ''

/** What an address would stand for on a WordPress site; nothing if it is no feed that the API can give. */
export function locate(address: string): FeedLocation | undefined {
  const { origin, pathname, searchParams } = new URL(address)
  const format = searchParams.get('feed')
  const [parameter, ...more] = [...searchParams].filter(
    ([name]) => name !== 'feed' && !name.startsWith('utm_'),
  )
  if (more.length > 0 || (format !== null && !FEED_PARAMETER.test(format))) return
  const plainPath = pathname.replace(/\/index\.php(?=\/|$)/, '')
  const path = format === null ? FEED_PATH.exec(plainPath)?.[1] : plainPath.replace(/\/?$/, '/')
  if (!path) return
  const [, root = path, kind, slug] = ARCHIVE.exec(path) ?? []
  const place = {
    page: new URL(origin + path),
    base: new URL(origin + root),
    rewrites: format === null && plainPath === pathname,
  }
  if (kind) {
    return !parameter && ONE.slug.test(slug!)
      ? { ...place, subject: { collection: BY_PATH[kind]!, slug } }
      : undefined
  }
  if (OTHER.test(path)) return
  if (!parameter) return place
  // Any other parameter may narrow the feed in a way that is not followed here: ?s=, ?post_type=, ?lang=.
  const [collection, key] = BY_PARAMETER.get(parameter[0]) ?? []
  if (!collection || !ONE[key!].test(parameter[1])) return
  return { ...place, subject: { collection, [key!]: encodeURIComponent(lastSegment(parameter[1])) } }
}

/** An address without what a site may spell in two ways. */
export const spelling = ({ host, pathname }: URL): string =>
  (host.replace(/^www\./, '') + pathname.replace('/index.php', '').replace(/\/?$/, '/')).toLowerCase()
