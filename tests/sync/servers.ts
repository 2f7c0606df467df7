import { parseFeed } from '../../src/feed/index.ts'
import { rss } from '../support/feeds.ts'
import { fakeServer } from './fakes/index.js'

/** Such as http://user:password@127.0.0.1:8080. The account must have no feeds, and the server must reach loopback. */
const REAL = process.env.TIDINGS_SYNC_SERVER

export const VERSIONS = [
  ['FreshRSS', '1.25.0'],
  ['Miniflux', '2.2.5'],
  ['Miniflux', '2.3.3'],
]

export function realServer() {
  if (!REAL) return undefined
  const { origin, pathname, username, password } = new URL(REAL)
  return {
    address: origin + pathname,
    user: decodeURIComponent(username),
    password: decodeURIComponent(password),
  }
}

/** What a server makes of a feed's text. */
export function asRead(url, text) {
  const { title, siteUrl, items } = parseFeed(new TextEncoder().encode(text), { url })
  // Servers pass on a length that the parser drops.
  if (text.includes('length="-1"'))
    for (const file of items.flatMap(({ enclosures }) => enclosures)) file.length = -1
  return { url, title, siteUrl, items }
}

/** A fake server's own fetch, from a publisher on loopback. */
export async function readFeed(url, { discover } = {}) {
  const response = await fetch(url.replace(/\/\/[\w.-]+\.test:/, '//127.0.0.1:'))
  if (!response.ok) throw new Error(`The website returned ${response.status}.`)
  const text = await response.text()
  const link = discover && /<link rel="alternate"[^>]* href="(.*?)"/.exec(text)?.[1]
  return link ? readFeed(new URL(link, url).href) : asRead(url, text)
}

export const addressOf = (name) => `https://${name.toLowerCase()}.example/feed`

/** A fake server whose publishers are in memory. `follow` subscribes as the server's own pages would. */
export function serverInMemory(kind, options = {}) {
  const published = new Map()
  const server = fakeServer(kind, {
    ...options,
    async readFeed(url) {
      if (!published.has(url)) throw new Error('The website returned 404.')
      return asRead(url, published.get(url))
    },
  })
  function publish(name, items) {
    const url = addressOf(name)
    published.set(url, rss(name, items))
    const found = asRead(url, published.get(url))
    const feed = server.account.feeds.find((each) => each.url === url)
    if (feed) server.account.addItems(feed, found.items)
    return found
  }
  const follow = (name, items, folder) => server.account.addFeed({ ...publish(name, items), folder })
  return Object.assign(server, { publish, follow })
}
