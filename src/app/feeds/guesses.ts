const FEED_LIKE = /(^|[/.?=_-])(feeds?|rss2?|atom|xml|json|rdf)($|[/.?=&_-])/i

/** The address names a feed, not a site, so no other feed may stand in for it. */
export function looksLikeFeed(address: string): boolean {
  const { hostname, pathname, search } = new URL(address)
  return FEED_LIKE.test(pathname + search) || /^(feeds?|rss)\./.test(hostname)
}

/** "@name@host" as the address of that Mastodon profile; any other text as it is. */
export function expandHandle(typed: string): string {
  return typed.replace(/^\s*@([\w.-]+)@([\w.-]+(?::\d+)?)\s*$/, '$2/@$1')
}

/** Where well-known sites keep the feeds of a page. */
export function knownFeeds(address: string): string[] {
  const { origin, hostname, pathname, search, searchParams } = new URL(address)
  const site = hostname.replace(/^(www|m|old|new)\./, '')
  const parts = pathname.split('/').filter(Boolean)
  const [first = '', second, third] = parts
  if (/\.(rss|atom|xml)$/.test(pathname)) return []

  if (site === 'youtube.com') {
    const feed = (name: string, id: string): string[] => [
      `https://www.youtube.com/feeds/videos.xml?${name}=${encodeURIComponent(id)}`,
    ]
    const playlist = searchParams.get('list')
    if (playlist) return feed('playlist_id', playlist)
    if (first === 'channel' && second) return feed('channel_id', second)
    // Only the page of an @handle tells its channel's id.
    return first === 'user' && second ? feed('user', second) : []
  }
  if (site === 'reddit.com') {
    return [
      `https://www.reddit.com/${[first === 'u' ? 'user' : first, ...parts.slice(1), '.rss'].filter(Boolean).join('/')}${search}`,
    ]
  }
  if (site === 'github.com' && first) {
    if (!second) return [`https://github.com/${first}.atom`]
    const repository = `https://github.com/${first}/${second.replace(/\.git$/, '')}`
    if (third === 'commits') return [`https://github.com/${parts.join('/')}.atom`]
    const kinds = third === 'releases' || third === 'tags' ? [third] : ['releases', 'commits', 'tags']
    return kinds.map((kind) => `${repository}/${kind}.atom`)
  }
  if (site === 'medium.com' && first.startsWith('@')) return [`https://medium.com/feed/${first}`]
  // Mastodon runs on any host. A profile seen through another server names its home after a second @.
  const [, name, home] = /^@([\w.-]+)(?:@([\w.-]+))?$/.exec(first) ?? []
  return name && parts.length === 1 ? [`${home ? `https://${home}` : origin}/@${name}.rss`] : []
}

const USUAL = [
  'feed/',
  'feed',
  'feed.xml',
  'rss.xml',
  'atom.xml',
  'index.xml',
  'rss',
  'feed.json',
  '?feed=rss2',
]

/** The usual places for a feed under a page: first under the page itself, then at the root of its site. */
export function usualPlaces(address: string): { url: string; atRoot: boolean }[] {
  const { origin, pathname } = new URL(address)
  const folder = pathname.replace(/\/[^/]*\.\w+$|\/$/, '')
  const under = (path: string): string[] => USUAL.map((name) => `${origin}${path}/${name}`)
  return [
    ...under(folder).map((url) => ({ url, atRoot: false })),
    ...(folder ? under('') : []).map((url) => ({ url, atRoot: true })),
  ]
}
