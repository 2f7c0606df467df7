import { createHash, randomBytes } from 'node:crypto'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { build } from 'vite'
import { rss } from '../support/feeds.ts'
import { violationsOn } from './support/axe.ts'
import { backgroundOf, downloadExtension, openOptions } from './support/extension.ts'
import { test as base, expect } from './support/fixtures.ts'

const FEED = rss('Walled', ['Behind the wall'])
const walled = (page) => ({ cors: false, ...page })
const redirect = (status, Location) => walled({ status, headers: { Location } })

const LINK = {
  entry: join(import.meta.dirname, '../../src/net/extension/link.ts'),
  formats: ['iife'],
  name: 'built',
}

/** The app's own link, put in any page, so that a test can make requests which the screens would not. */
async function linkIn(page) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, lib: LINK },
  })
  await page.evaluate(`${output[0].code};
    window.link = built.linkExtension(window); window.states = []; link.onChange((state) => states.push(state))`)
  const state = () => page.evaluate(() => window.link.settled.then(window.link.state))
  return {
    state,
    becomes: (wanted) => expect.poll(state, { timeout: 30_000 }).toBe(wanted),
    fetch: (url, request = {}) =>
      page.evaluate(
        (request) =>
          window.link.fetch(request).then(
            ({ bytes, ...reply }) => ({ ...reply, text: bytes && new TextDecoder().decode(bytes) }),
            ({ kind, retryAt }) => ({ kind, retryAt }),
          ),
        { url, ...request },
      ),
  }
}

const test = base.extend({
  /** A browser with the downloaded extension loaded, on the extension's screen. */
  async loaded({ app, scratch, startBrowser }, use) {
    const loaded = await startBrowser({ args: await downloadExtension(app, join(scratch, 'extension')) })
    await loaded.app.go('#/extension')
    await expect(loaded.app.page.getByText('The extension is connected')).toBeVisible()
    const link = await linkIn(loaded.app.page)
    await link.becomes('ready')
    await use({ ...loaded, link })
  },
})

test('a blocked feed is kept, and fills once the extension is loaded', async ({
  startBrowser,
  publisher,
  scratch,
}) => {
  const before = await startBrowser()
  await before.app.launch()
  await before.app.tryAddress(publisher.serve('a.test/feed', walled({ body: FEED })))
  await expect(before.app.page.getByRole('dialog')).toContainText('CORS')
  await before.app.button('Keep it anyway').click()
  await expect(before.app.page.getByRole('dialog')).toBeHidden()
  const args = await downloadExtension(before.app, join(scratch, 'extension'))
  await before.context.close()

  const { app } = await startBrowser({ args })
  await app.go('#/all')
  await expect(app.row('Behind the wall')).toBeVisible()
})

test('a subscription moves with a permanent redirect only', async ({ loaded: { app }, publisher }) => {
  await app.go('#/all')
  for (const host of ['moved.test', 'away.test']) {
    await app.subscribe(publisher.serve(`${host}/old`, walled({ body: rss(host, [host]) })))
    publisher.serve(`${host}/new`, walled({ body: rss(host, [`New at ${host}`]) }))
    publisher.serve(`${host}/old`, redirect(host === 'moved.test' ? 301 : 302, '/new'))
  }
  await app.go('#/all')
  await app.refresh()
  await expect(app.row('New at away.test')).toBeVisible()
  publisher.requests.length = 0
  await app.refresh()
  expect(publisher.requestsFor('moved.test/new')).not.toEqual([])
  expect(publisher.requestsFor('moved.test/old')).toEqual([])
  expect(publisher.requestsFor('away.test/old')).not.toEqual([])
})

test('the download works offline, and is paired with its origin', async ({ app, scratch }) => {
  await app.offlineReady()
  await app.page.context().setOffline(true)
  await downloadExtension(app, scratch)
  const { origins } = JSON.parse(await readFile(join(scratch, 'pairing.json'), 'utf8'))
  expect(origins).toEqual([new URL(app.url).origin])
  const { background } = JSON.parse(await readFile(join(scratch, 'manifest.json'), 'utf8'))
  expect(background).toEqual({ service_worker: 'background.js' })
  expect(await violationsOn(app.page)).toEqual([])
})

test('it fetches politely and anonymously', async ({ loaded: { link, context, app }, publisher }) => {
  await test.step('sends validators, and sees 304', async () => {
    const url = publisher.serve('a.test/feed', walled({ body: FEED, headers: { ETag: '"1"' } }))
    expect(await link.fetch(url)).toMatchObject({ route: 'extension', url, etag: '"1"', text: FEED })
    expect(await link.fetch(url, { etag: '"1"' })).toEqual({
      route: 'extension',
      url,
      etag: '"1"',
      contentType: 'application/xml',
    })
    expect(publisher.requestsFor('a.test/feed').map(({ status }) => status)).toEqual([200, 304])
  })
  await test.step('neither sends nor stores cookies', async () => {
    const url = publisher.serve('b.test/feed', walled({ headers: { 'Set-Cookie': 'new=1' } }))
    await context.addCookies([{ name: 'session', value: '1', url }])
    await link.fetch(url, { method: 'POST', headers: { Cookie: 'own=1' } })
    const [{ method, headers }] = publisher.requestsFor('b.test/feed')
    expect([method, headers.cookie, headers.referer, headers.origin]).toEqual([
      'GET',
      undefined,
      undefined,
      undefined,
    ])
    expect((await context.cookies()).map(({ name }) => name)).toEqual(['session'])
  })
  await test.step('reads Retry-After', async () => {
    const url = publisher.serve('c.test/feed', walled({ status: 429, headers: { 'Retry-After': '3600' } }))
    const before = Date.now()
    const { kind, retryAt } = await link.fetch(url)
    expect(kind).toBe('rate-limited')
    expect(retryAt).toBeGreaterThanOrEqual(before + 3_600_000)
  })
  await test.step('tells redirects apart, even of one address at once', async () => {
    const url = publisher.address('a.test/feed')
    const moved = publisher.serve('d.test/moved', redirect(308, url))
    const away = publisher.serve('d.test/away', redirect(307, '/moved'))
    expect(await Promise.all([moved, away, moved].map((start) => link.fetch(start)))).toMatchObject(
      ['permanent', 'unknown', 'permanent'].map((redirect) => ({ url, redirect, text: FEED })),
    )
  })
  await test.step('holds the size limit, whatever the page asks', async () => {
    const handle = (_, response) =>
      response.writeHead(200, { 'Content-Length': 65 * 2 ** 20 }).write('x'.repeat(2048))
    const huge = publisher.serve('e.test/huge', walled({ handle }))
    expect(await link.fetch(huge, { maxBytes: 2 ** 30 })).toEqual({ kind: 'too-large' })
    expect(await link.fetch(publisher.address('a.test/feed'), { maxBytes: 10 })).toEqual({
      kind: 'too-large',
    })
  })
  await test.step('carries a file of many chunks intact', async () => {
    const body = randomBytes(3_000_001)
    const got = await app.page.evaluate(
      async (url) => {
        const seen = []
        const { bytes } = await window.link.fetch({
          url,
          expect: 'file',
          onProgress: (count) => seen.push(count),
        })
        return { seen, hash: [...new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))] }
      },
      publisher.serve('e.test/episode', walled({ body })),
    )
    expect(got.hash).toEqual([...createHash('sha256').update(body).digest()])
    expect(got.seen.at(-1)).toBe(body.length)
  })
  await test.step('passes a file on while it is still arriving', async () => {
    let finish
    const handle = (_, response) => {
      response.write('x'.repeat(2048))
      finish = () => response.end('y')
    }
    await app.page.exposeFunction('finish', () => void finish())
    const size = await app.page.evaluate(
      async (url) => {
        let size
        const save = async (body) => {
          await window.finish()
          size = (await new Response(body).blob()).size
        }
        await window.link.fetch({ url, expect: 'file', save })
        return size
      },
      publisher.serve('e.test/stream', walled({ handle })),
    )
    expect(size).toBe(2049)
  })
  await test.step('sends a login to its origin, and not on to another', async () => {
    const url = publisher.serve('f.test/feed', redirect(302, publisher.serve('g.test/feed', FEED)))
    await link.fetch(url, { login: { origin: new URL(url).origin, user: 'me', password: 'word' } })
    const sent = ['f', 'g'].map((host) => publisher.requestsFor(`${host}.test/feed`)[0].headers.authorization)
    expect(sent).toEqual([`Basic ${btoa('me:word')}`, undefined])
  })
  await test.step('has a button that subscribes to the page in view', async () => {
    const url = publisher.address('a.test/feed')
    const opening = context.waitForEvent('page')
    await (await backgroundOf(context)).evaluate((url) => chrome.action.onClicked.dispatch({ url }), url)
    const opened = await opening
    await expect(opened.getByRole('textbox', { name: 'Feed or site address' })).toHaveValue(url)
    await opened.close()
  })
  await test.step('hangs up when cancelled', async () => {
    let closed = false
    const handle = (_, response) => response.on('close', () => (closed = true)).write('x'.repeat(2048))
    const kind = await app.page.evaluate(
      (url) => {
        const control = new AbortController()
        const request = { url, signal: control.signal, onProgress: () => control.abort() }
        return window.link.fetch(request).catch(({ kind }) => kind)
      },
      publisher.serve('e.test/endless', walled({ handle })),
    )
    expect(kind).toBe('cancelled')
    await expect.poll(() => closed).toBe(true)
  })
})

test('a private address is read only when approved', async ({ loaded: { link }, publisher }) => {
  const url = publisher.serve('localhost/feed', walled({ body: FEED }))
  const lure = publisher.serve('a.test/lure', redirect(301, url))
  expect(await link.fetch(url)).toEqual({ kind: 'private-address' })
  expect(await link.fetch(lure, { approvedHost: 'a.test' })).toEqual({ kind: 'private-address' })
  expect(await link.fetch('data:text/plain,feed')).toEqual({ kind: 'bad-address' })
  expect(publisher.requestsFor('localhost/feed')).toEqual([])
  expect(await link.fetch(url, { approvedHost: 'localhost' })).toMatchObject({ text: FEED })
})

test('another origin gets nothing until the options page allows it', async ({
  loaded: { context, app },
  publisher,
}) => {
  const feed = publisher.serve('a.test/feed', walled({ body: FEED }))
  const options = await openOptions(context)
  expect(await violationsOn(options)).toEqual([])

  // The first differs from the app only in its port.
  for (const host of [new URL(app.url).hostname, 'other.test']) {
    const page = await context.newPage()
    const body = `<script>heard = []; onmessage = ({ data }) => data.tidings === 'to-page' && heard.push(data)</script>`
    await page.goto(publisher.serve(`${host}/page`, { body, type: 'text/html' }))
    const { origin } = new URL(page.url())
    publisher.requests.length = 0
    await page.evaluate((url) => {
      const message = { jsonrpc: '2.0', id: 1, method: 'fetch', params: { protocol: 1, job: 1, url } }
      postMessage({ tidings: 'to-extension', message })
    }, feed)
    const link = await linkIn(page)
    expect(await link.state()).toBe('absent')
    expect(await page.evaluate('heard')).toEqual([])

    await options.getByRole('textbox').fill(page.url())
    await options.getByRole('button', { name: 'Allow' }).click()
    await link.becomes('ready')
    expect(publisher.requestsFor('a.test/feed')).toEqual([])
    expect(await link.fetch(feed)).toMatchObject({ text: FEED })

    await options.getByRole('button', { name: `Remove ${origin}` }).click()
    await link.becomes('absent')
    expect(await link.fetch(feed)).toEqual({ kind: 'blocked' })
  }
})

test('a sleeping background is not absent, but a fetch that dies with it fails', async ({
  loaded: { context, app, link },
  publisher,
}) => {
  const devtools = await context.newCDPSession(app.page)
  await devtools.send('ServiceWorker.enable')
  await devtools.send('ServiceWorker.stopAllWorkers')
  expect(await link.fetch(publisher.serve('a.test/feed', walled({ body: FEED })))).toMatchObject({
    text: FEED,
  })
  expect(await app.page.evaluate('states')).toEqual(['ready'])

  const handle = () => devtools.send('ServiceWorker.stopAllWorkers')
  expect(await link.fetch(publisher.serve('a.test/slow', walled({ handle })))).toEqual({ kind: 'blocked' })
  await link.becomes('ready')
})

test('an open tab notices the extension come and go', async ({
  app: first,
  scratch,
  startBrowser,
  publisher,
}) => {
  const path = join(scratch, 'extension')
  await downloadExtension(first, path)
  const { context, app } = await startBrowser({ args: ['--enable-unsafe-extension-debugging'] })
  await app.go('#/extension')
  await expect(app.page.getByText('The extension is not connected')).toBeVisible()
  const link = await linkIn(app.page)
  const devtools = await context.browser().newBrowserCDPSession()
  const { id } = await devtools.send('Extensions.loadUnpacked', { path })
  await expect(app.page.getByText('The extension is connected')).toBeVisible()
  await link.becomes('ready')

  const handle = () => devtools.send('Extensions.uninstall', { id })
  expect(await link.fetch(publisher.serve('a.test/slow', walled({ handle })))).toEqual({ kind: 'blocked' })
  expect(await link.state()).toBe('absent')

  await devtools.send('Extensions.loadUnpacked', { path })
  await link.becomes('ready')
})

test('an extension of another protocol is called incompatible', async ({
  app: first,
  scratch,
  startBrowser,
}) => {
  const args = await downloadExtension(first, join(scratch, 'extension'))
  const file = join(scratch, 'extension/background.js')
  await writeFile(
    file,
    (await readFile(file, 'utf8')).replace(/"ready", \{\s+protocol: \w+/, '"ready", { protocol: 0'),
  )
  const { context, app } = await startBrowser({ args })
  await backgroundOf(context)
  await app.go('#/extension')
  await expect(app.page.getByText('does not match this version')).toBeVisible()
})
