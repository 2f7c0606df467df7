import { randomBytes } from 'node:crypto'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { buildUserscript } from '../../scripts/build/extension.ts'
import { serveStatic } from '../../scripts/static-server.js'
import { USERSCRIPT_FILE, USERSCRIPT_TEMPLATE, userscriptFor } from '../../src/net/extension/files.ts'
import { linkExtension } from '../../src/net/extension/link.ts'
import { startPublisher } from '../e2e/support/publisher.ts'
import { folderWith } from '../scripts/folder.ts'
import { MANAGERS, standIn } from './stand-in.ts'

const APP = 'https://reader.test:8443'
const template = await buildUserscript()
const publisher = await startPublisher()
afterAll(publisher.close)
const redirect = (Location) => ({ status: 301, headers: { Location } })

/** The built script in a page at `origin`, with the app's own link at the other end. */
function install(traits, { origin = APP, manager = standIn(traits) } = {}) {
  const window = new EventTarget()
  const heard = []
  const deliver = (data, from = origin) =>
    window.dispatchEvent(Object.assign(new Event('message'), { data, source: window, origin: from }))
  window.postMessage = (data) => {
    if (data.tidings === 'to-page') heard.push(data.message)
    void Promise.resolve(structuredClone(data)).then(deliver)
  }
  const given = { window, location: { origin }, navigator: { onLine: true } }
  if (traits.name === 'GM_xmlhttpRequest') given.GM_xmlhttpRequest = manager
  else given.GM = { xmlHttpRequest: manager }
  const link = linkExtension(window)
  new Function(...Object.keys(given), userscriptFor(template, `${APP}/app/#/`))(...Object.values(given))
  const fetch = async (url, request) => {
    await Promise.resolve()
    return link.fetch({ url, ...request }).catch(({ kind, retryAt }) => ({ kind, retryAt }))
  }
  return { link, fetch, heard, deliver }
}

describe.each(Object.entries(MANAGERS))('under a manager like %s', (_, traits) => {
  it('hands over the bytes intact, and sees validators, 304 and statuses', async () => {
    const { fetch } = install(traits)
    const body = randomBytes(600_000)
    const url = publisher.serve('a.test/feed', { body, headers: { ETag: '"1"' } })
    const { bytes, ...reply } = await fetch(url)
    expect(reply).toEqual({ route: 'userscript', url, etag: '"1"', contentType: 'application/xml' })
    expect(body.equals(bytes)).toBe(true)
    expect(await fetch(url, { etag: '"1"' })).toEqual(reply)
    const busy = publisher.serve('a.test/busy', { status: 429, headers: { 'Retry-After': '60' } })
    expect(await fetch(busy)).toEqual({ kind: 'rate-limited', retryAt: expect.any(Number) })
    const dead = publisher.serve('a.test/dead', { handle: (request) => request.socket.destroy() })
    expect(await fetch(dead)).toEqual({ kind: 'unreachable' })
  })

  it('never takes a redirect for permanent', async () => {
    const url = publisher.serve('b.test/new', 'feed')
    const reply = await install(traits).fetch(publisher.serve('b.test/old', redirect(url)))
    expect(reply).toMatchObject({ url, redirect: 'unknown' })
  })

  it('refuses a private first or final address unless it is approved', async () => {
    const { fetch } = install(traits)
    const url = publisher.serve('localhost/feed', 'private')
    publisher.requests.length = 0
    expect(await fetch(url)).toEqual({ kind: 'private-address' })
    expect(publisher.requests).toEqual([])
    for (const target of [url, publisher.address('localhost/missing')]) {
      const moved = publisher.serve('a.test/moved', redirect(target))
      expect(await fetch(moved, { approvedHost: 'a.test' })).toEqual({ kind: 'private-address' })
    }
    expect(await fetch(url, { approvedHost: 'localhost' })).toMatchObject({ url })
  })

  it('sends a login to its origin only', async () => {
    const { fetch } = install(traits)
    const [own, other] = ['c.test/feed', 'd.test/feed'].map((place) => publisher.serve(place, 'feed'))
    const login = { origin: new URL(own).origin, user: 'me', password: 'word' }
    publisher.requests.length = 0
    for (const url of [own, other]) await fetch(url, { login })
    expect(publisher.requests.map(({ headers }) => headers.authorization)).toEqual([
      `Basic ${btoa('me:word')}`,
      undefined,
    ])
  })

  it('keeps the size limit, and can be cancelled', async () => {
    const { fetch } = install(traits)
    expect(await fetch(publisher.serve('a.test/long', 'x'.repeat(99)), { maxBytes: 9 })).toEqual({
      kind: 'too-large',
    })
    const control = new AbortController()
    const slow = publisher.serve('a.test/slow', { handle: () => control.abort() })
    expect(await fetch(slow, { signal: control.signal })).toEqual({ kind: 'cancelled' })
  })
})

it('asks that no cookies be sent', async () => {
  await install(MANAGERS.Violentmonkey).fetch(publisher.serve('e.test/feed', 'feed'))
  expect(publisher.requestsFor('e.test/feed').map(({ headers }) => headers.cookie)).toEqual([undefined])
})

it('fetches no file, and nothing for another origin', async () => {
  const manager = vi.fn()
  const url = 'https://a.test/'
  const { fetch, deliver } = install(MANAGERS.Greasemonkey, { manager })
  expect(await fetch(url, { expect: 'file' })).toEqual({ kind: 'unexpected' })
  const message = { jsonrpc: '2.0', id: 1, method: 'fetch', params: { protocol: 1, job: 99, url } }
  deliver({ tidings: 'to-extension', message }, 'https://frame.test')
  const elsewhere = install(MANAGERS.Greasemonkey, { manager, origin: 'https://reader.test' })
  expect(await elsewhere.fetch(url)).toEqual({ kind: 'blocked' })
  expect(elsewhere.heard).toEqual([])
  expect(manager).not.toHaveBeenCalled()
})

it('times out on a stall, but not while a request waits for its turn', async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const sent = []
  const { fetch } = install(MANAGERS.Tampermonkey, { manager: (request) => void sent.push(request) })
  const replies = [fetch('https://a.test/'), fetch('https://b.test/')]
  await vi.advanceTimersByTimeAsync(0)
  sent[0].onprogress({ loaded: 1 })
  await vi.advanceTimersByTimeAsync(30_000)
  sent[1].onload({ status: 200, response: new ArrayBuffer(1) })
  expect(await Promise.all(replies)).toMatchObject([{ kind: 'timeout' }, { route: 'userscript' }])
})

it('gives a manager that reports no progress the whole time limit, and no more', async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const sent = []
  const { fetch } = install(MANAGERS.Tampermonkey, { manager: (request) => void sent.push(request) })
  const slow = fetch('https://a.test/')
  await vi.advanceTimersByTimeAsync(170_000)
  sent[0].onload({ status: 200, response: new ArrayBuffer(1) })
  expect(await slow).toMatchObject({ route: 'userscript' })
  const endless = fetch('https://b.test/')
  await vi.advanceTimersByTimeAsync(181_000)
  expect(await endless).toEqual({ kind: 'timeout' })
})

it('gives way to the extension, whose first release is sent no password', async () => {
  const { link, fetch, deliver } = install(MANAGERS.Greasemonkey)
  await vi.waitUntil(() => link.state() === 'userscript')
  const message = { jsonrpc: '2.0', method: 'ready', params: { protocol: 1 } }
  deliver({ tidings: 'to-page', relay: 'extension', message })
  expect(link.state()).toBe('ready')
  const login = { origin: 'https://a.test', user: 'me', password: 'word' }
  await expect(link.fetch({ url: 'https://a.test/', login })).rejects.toThrow('too old to send a password')
  expect(await fetch('https://a.test/', { signal: AbortSignal.abort() })).toEqual({ kind: 'cancelled' })
})

it('is served for the origin at which the server is reached', async () => {
  const { url, close } = await serveStatic({
    root: folderWith({ [USERSCRIPT_TEMPLATE]: template }),
    base: '/app/',
  })
  onTestFinished(close)
  const script = await (await globalThis.fetch(url + USERSCRIPT_FILE)).text()
  expect(script).toBe(userscriptFor(template, url))
  expect(script).toContain(`// @include      ${new URL(url).origin}/*\n`)
})
