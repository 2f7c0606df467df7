// Serves generated feeds on loopback. It runs in a process of its own, and is told by message when to publish more.
import { createServer } from 'node:http'
import { articleHtml, randomFrom, words } from './text.js'

const ITEMS = 100
const NEW_ITEMS = 5
const YEAR = 365 * 86_400_000
/** Each ends one article in 499. */
const RARITIES = ['<p>東京の天気は晴れ。</p>', '<p>天気の話。東京の町。</p>', '<p>🎉</p>']
const now = Date.now()
const feedCount = Number(process.argv[2])

function item(feed, number, time) {
  const random = randomFrom(feed * 1000 + number)
  const html = articleHtml(random) + (RARITIES[(feed * 31 + number) % 499] ?? '')
  return `<item><title>${words(random, 4 + Math.floor(random() * 7))}</title><link>https://site${feed}.test/${number}</link>
<guid isPermaLink="false">${feed}-${number}</guid><pubDate>${new Date(time ?? now - random() * YEAR).toUTCString()}</pubDate>
<dc:creator>${words(random, 2)}</dc:creator><category>${words(random, 1)}</category><description>${feed % 2 ? `<![CDATA[${html}]]>` : html.replaceAll('<', '&lt;')}</description></item>\n`
}

const head = (
  feed,
) => `<?xml version="1.0" encoding="UTF-8"?><rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/">
<channel><title>Feed ${feed} ${words(randomFrom(feed), 2)}</title><link>https://site${feed}.test/</link>\n`

const bodies = Array.from({ length: feedCount }, (_, feed) =>
  Buffer.from(`${Array.from({ length: ITEMS }, (_, number) => item(feed, number)).join('')}</channel></rss>`),
)
let edition = 0

const server = createServer((request, response) => {
  const feed = Number(request.url.slice(1))
  if (!bodies[feed]) return response.writeHead(404).end()
  const headers = {
    'Access-Control-Allow-Origin': '*',
    'Content-Type': 'application/rss+xml',
    ETag: `"${edition}"`,
  }
  if (request.headers['if-none-match'] === headers.ETag) return response.writeHead(304, headers).end()
  const fresh = Array.from({ length: edition * NEW_ITEMS }, (_, i) => item(feed, ITEMS + i, now + i * 1000))
  const start = Buffer.from(head(feed) + fresh.join(''))
  response.writeHead(200, { ...headers, 'Content-Length': start.length + bodies[feed].length }).write(start)
  response.end(bodies[feed])
})

server.listen(0, '127.0.0.1', () =>
  process.send({ port: server.address().port, bytes: bodies.reduce((sum, { length }) => sum + length, 0) }),
)
process.on('message', () => process.send(++edition))
process.on('disconnect', () => process.exit())
