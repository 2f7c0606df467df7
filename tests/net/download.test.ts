import { getEventListeners, once } from 'node:events'
import { createServer } from 'node:http'
import { expect, it, onTestFinished } from 'vitest'
import { download } from '../../src/net/http/download.ts'
import { LIMITS } from '../../src/net/index.ts'

const NOW = Date.UTC(2024, 0, 1)

async function get(handle, { signal, save, ...limits } = {}) {
  const server = createServer(handle)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const network = { fetch, now: () => NOW, limits: { ...LIMITS, ...limits } }
  return download(network, { url: `http://127.0.0.1:${server.address().port}/`, signal, save }, {})
}

function drip(response, chunk) {
  const timer = setInterval(() => response.write(chunk), 5)
  response.on('close', () => clearInterval(timer))
}

it('gives the bytes, their type and the validators', async () => {
  const reply = await get((_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/xml', ETag: '"1"' }).end('ab'),
  )
  expect(reply).toMatchObject({ bytes: Uint8Array.of(97, 98), contentType: 'text/xml', etag: '"1"' })
})

it('gives no bytes for "not modified"', async () => {
  expect((await get((_, response) => response.writeHead(304).end())).bytes).toBeUndefined()
})

it('stops an endless reply at the size limit', async () => {
  await expect(
    get((_, response) => drip(response, 'x'.repeat(1000)), { maxBytes: 5000 }),
  ).rejects.toMatchObject({ kind: 'too-large' })
})

it('times out on a reply that stalls', async () => {
  await expect(get((_, response) => response.write('x'), { stallMs: 50 })).rejects.toMatchObject({
    kind: 'timeout',
  })
})

it('times out on a reply that drips for ever', async () => {
  await expect(get((_, response) => drip(response, 'x'), { totalMs: 100 })).rejects.toMatchObject({
    kind: 'timeout',
  })
})

it('streams a body to `save`, whose own slowness is no stall', async () => {
  let saved
  const save = async (body) => {
    await new Promise((resolve) => setTimeout(resolve, 1200))
    saved = await new Response(body).text()
  }
  const reply = await get((_, response) => response.end('ab'), { save, stallMs: 1000 })
  expect([saved, reply.bytes]).toEqual(['ab', undefined])
})

it('gives the true cause when `save` fails', async () => {
  const endless = (_, response) => drip(response, 'x'.repeat(1000))
  const hiding = (body) => new Response(body).text().catch(() => Promise.reject(new TypeError('put failed')))
  await expect(get(endless, { save: hiding, maxBytes: 5000 })).rejects.toMatchObject({ kind: 'too-large' })
  await expect(get(endless, { save: () => Promise.reject(new Error('Full')) })).rejects.toThrow('Full')
})

it('can be cancelled', async () => {
  const control = new AbortController()
  await expect(get(() => control.abort(), { signal: control.signal })).rejects.toMatchObject({
    kind: 'cancelled',
  })
})

it('reports a connection that breaks halfway', async () => {
  const broken = get((request, response) => response.write('x', () => request.socket.end()))
  await expect(broken).rejects.toThrow('broke before the reply was complete')
})

it.each([
  ['120', NOW + 120_000],
  ['Mon, 01 Jan 2024 01:00:00 GMT', NOW + 3_600_000],
  ['99999999', NOW + 2 * 86_400_000],
  ['soon', undefined],
])('reads Retry-After: %s', async (header, retryAt) => {
  const refused = get((_, response) => response.writeHead(429, { 'Retry-After': header }).end())
  await expect(refused).rejects.toMatchObject({ kind: 'rate-limited', retryAt })
})

it('makes no request once it is cancelled', async () => {
  const asked = []
  const handle = ({ url }, response) => (asked.push(url), response.end('ab'))
  await expect(get(handle, { signal: AbortSignal.abort() })).rejects.toMatchObject({ kind: 'cancelled' })
  expect(asked).toEqual([])
})

// One signal serves every refresh for as long as the tab is open.
it.each([200, 304, 404])('leaves nothing listening to its signal after a %i', async (status) => {
  const { signal } = new AbortController()
  let during
  await get(
    (_, response) => {
      during = getEventListeners(signal, 'abort').length
      response.writeHead(status).end()
    },
    { signal },
  ).catch(() => {})
  expect([during, getEventListeners(signal, 'abort').length]).toEqual([1, 0])
})
