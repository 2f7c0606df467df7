const FEED_LIKE = /(^|[/.?=_-])(feeds?|rss2?|atom|xml|json|rdf)($|[/.?=&_-])/i

/** The address names a feed, not a site, so no other feed may stand in for it. */
export function looksLikeFeed(address: string): boolean {
  const { hostname, pathname, search } = new URL(address)
  return FEED_LIKE.test(pathname + search) || /^(feeds?|rss)\./.test(hostname)
}

/** First parts of a path on github.com that name no account. */
const GITHUB_PAGES =
  `about account apps codespaces collections contact customer-stories dashboard enterprise events
  explore features issues login marketplace new notifications pricing pulls readme resources search security settings
  site solutions stars team topics trending`.split(/\s+/)

function githubFeeds(parts: string[]): string[] {
  const [first = '', second, third] = parts
  if (!first || GITHUB_PAGES.includes(first)) return []
  if (['orgs', 'users', 'sponsors'].includes(first))
    return second ? [`https://github.com/${second}.atom`] : []
  if (!second) return [`https://github.com/${first}.atom`]
  if (third === 'commits') return [`https://github.com/${parts.join('/')}.atom`]
  const kinds = third === 'releases' || third === 'tags' ? [third] : ['releases', 'commits', 'tags']
  return kinds.map((kind) => `https://github.com/${first}/${second.replace(/\.git$/, '')}/${kind}.atom`)
}

/** The feed of a writer, a tag, a publication, or a publication's tag. */
function mediumFeeds([first = '', second, third]: string[]): string[] {
  if (['', 'feed', 'm', 'me', 'p', 'search'].includes(first)) return []
  if (first === 'tag' || first === 'topic') return second ? [`https://medium.com/feed/tag/${second}`] : []
  return [`https://medium.com/feed/${first}${second === 'tagged' && third ? `/tagged/${third}` : ''}`]
}

/** Where well-known sites keep the feeds of a page. */
export function feedsOfPopularSite(address: string): string[] {
  const { origin, hostname, pathname, search, searchParams } = new URL(address)
  const site = hostname.replace(/^(www|m|old|new)\./, '')
  const parts = pathname.split('/').filter(Boolean)
  const [first = '', second] = parts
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
  if (site === 'bsky.app')
    return first === 'profile' && second ? [`https://bsky.app/profile/${second}/rss`] : []
  if (site === 'github.com') return githubFeeds(parts)
  if (site === 'medium.com') return mediumFeeds(parts)
  return site.endsWith('.medium.com') && first !== 'feed' ? [`${origin}/feed`] : []
}

/** Where a Mastodon profile at this address would have its feed. One seen through another server names its home after a second @. */
export function profileFeed(address: string): string | undefined {
  const { origin, hostname, pathname } = new URL(address)
  const [, name, home] = /^\/@([\w.-]+)(?:@([\w.-]+))?\/?$/.exec(pathname) ?? []
  if (!name || pathname.endsWith('.rss') || /(^|\.)(youtube|medium)\.com$/.test(hostname)) return undefined
  return `${home ? `https://${home}` : origin}/@${name}.rss`
}

/** In Europe, YouTube sends a visitor without cookies here first. */
export const isConsentPage = (address = ''): boolean =>
  /^https?:\/\/consent\.(youtube|google)\.com[:/]/.test(address)

/** The address as YouTube writes it for a visitor who has declined cookies. */
export function withoutConsent(address: string): string {
  const url = new URL(address)
  url.searchParams.set('ucbcb', '1')
  return url.href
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
