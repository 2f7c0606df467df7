import { once } from 'node:events'
import { symlinkSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { serveStatic } from '../../scripts/static-server.js'
import { folderWith } from './folder.ts'

async function site({ base = '/', file = 'a b.txt' } = {}) {
  const folder = folderWith({
    'site/index.html': 'home',
    [`site/${file}`]: 'file',
    'site-private/x': 'outside',
  })
  const root = join(folder, 'site')
  const server = await serveStatic({ root, base })
  onTestFinished(server.close)
  return { ...server, root }
}

/** Unlike fetch, this sends the path as it is written. */
async function statusOf(port, path) {
  const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response')
  return response.resume().statusCode
}

it.each([
  ['app.webmanifest', 'application/manifest+json'],
  ['feed.xml', 'application/xml'],
  ['extension.zip', 'application/zip'],
  ['an icon.svg', 'image/svg+xml'],
  ['sw.js', 'text/javascript; charset=utf-8'],
])('serves %s as %s', async (file, type) => {
  const response = await fetch(`${(await site({ file })).url}${file}?v=1`)
  expect(response.headers.get('content-type')).toBe(type)
  expect(await response.text()).toBe('file')
})

it.each(['/apps/reader/', 'apps/reader'])('serves only under the base %s', async (base) => {
  const { url, port } = await site({ base })
  expect(url).toBe(`http://localhost:${port}/apps/reader/`)
  const response = await fetch(url.slice(0, -1))
  expect([response.url, await response.text()]).toEqual([url, 'home'])
  expect(await statusOf(port, '/index.html')).toBe(404)
})

it.each(['/absent', '/../site-private/x', '/..%2fsite-private%2fx', '/link', '/%', '/%00'])(
  'finds nothing at %s',
  async (path) => {
    const { port, root } = await site()
    symlinkSync(join(root, '../site-private/x'), join(root, 'link'))
    expect(await statusOf(port, path)).toBe(404)
  },
)

it('has files revalidated, and serves a changed one', async () => {
  const { url, root } = await site()
  const first = await fetch(url)
  expect(first.headers.get('cache-control')).toBe('no-cache')
  const headers = { 'If-None-Match': first.headers.get('etag') }
  expect((await fetch(url, { headers })).status).toBe(304)
  writeFileSync(join(root, 'index.html'), 'new home')
  expect(await (await fetch(url, { headers })).text()).toBe('new home')
})

it('only reads', async () => {
  expect((await fetch((await site()).url, { method: 'POST' })).status).toBe(405)
})

it('drops open connections on close, and frees the port', async () => {
  const { port, root, close } = await site()
  const socket = connect(port, '127.0.0.1')
  socket.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n')
  await once(socket, 'data')
  await Promise.all([once(socket, 'close'), close()])
  const again = await serveStatic({ root, port })
  onTestFinished(again.close)
  expect(again.port).toBe(port)
})
