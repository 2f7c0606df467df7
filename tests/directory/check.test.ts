import { createServer } from 'node:http'
import { afterAll, expect, it } from 'vitest'
import { checkDirectory } from '../../scripts/directory/check.js'
import { parseFeed } from '../../src/feed/index.ts'

const OPEN = { 'Access-Control-Allow-Origin': '*' }
const feed = (date = new Date()) =>
  `<rss><channel><title>A</title><item><title>B</title><pubDate>${date.toUTCString()}</pubDate></item></channel></rss>`
const REPLIES = {
  '/open': [200, OPEN, feed()],
  '/closed': [200, {}, feed()],
  '/wp-json/wp/v2/posts': [200, OPEN, '[]'],
  '/old': [200, {}, feed(new Date('2015-06-01'))],
  '/moved': [301, { Location: '/closed' }],
  '/page': [200, {}, '<!doctype html><html><body>For sale</body></html>'],
}
const server = createServer(({ url }, response) => {
  const [status, headers, body] = REPLIES[url] ?? [404]
  response.writeHead(status, headers).end(body)
})
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
const origin = `http://127.0.0.1:${server.address().port}`
afterAll(() => void server.close().closeAllConnections())

async function check(...entries) {
  const lines = []
  const log = (line) => lines.push(line.replaceAll(origin, ''))
  const listed = entries.map(([path, reach]) => ({ url: origin + path, reach }))
  await checkDirectory(listed, parseFeed, log).catch(({ message }) => log(`failed: ${message}`))
  return lines.sort()
}

it('passes entries that are as the directory says', async () => {
  expect(await check(['/open', 'open'], ['/closed', 'closed'], ['/closed', 'wordpress'])).toEqual([
    'All 3 could be read.',
  ])
})

it('notes what has changed, and fails on what is dead', async () => {
  const paths = ['/open', '/old', '/moved', '/gone', '/page']
  expect(await check(...paths.map((path) => [path, 'closed']))).toEqual([
    'dead  /gone: HTTP 404',
    expect.stringMatching(/^dead {2}\/page: .*web page/),
    'failed: 2 of 5 could not be read.',
    'note  /moved: leads to /closed',
    'note  /old: nothing new since 2015',
    'note  /open: is open, not closed',
  ])
})
