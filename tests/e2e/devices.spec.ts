// With TIDINGS_STORE set, the journey runs against that store, which must be empty.
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { serveStatic } from '../../scripts/static-server.js'
import { fakeStore, realStore } from '../devices/fakes/index.js'
import { numbered, rss } from '../support/feeds.ts'
import { violationsOn } from './support/axe.ts'
import { cameraFacing } from './support/camera.ts'
import { DIST, expect, PHONE, test as base } from './support/fixtures.ts'
import { holdServiceWorker } from './support/lean.ts'
import { readerOn } from './support/reader.ts'

const ANDROID = 'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/140.0.0.0 Mobile Safari/537.36'

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its first parameter */
const test = base.extend({
  async store({}, use) {
    const store = await fakeStore('s3')
    await use(store)
    await store.close()
  },
  async otherSite({}, use) {
    const site = await serveStatic({ root: DIST, base: '/' })
    await use(site)
    await site.close()
  },
})

async function enterStore({ page }, { kind, address, user, secret }) {
  await page.getByLabel('Kind of storage').selectOption(kind)
  // The test browser finds loopback only by name.
  await page.getByLabel('Storage address').fill(address.replace('127.0.0.1', 'localhost'))
  await page.getByLabel('Access key or user name').fill(user)
  await page.getByLabel('Secret key or password').fill(secret)
}

const codeField = ({ page }) => page.getByRole('textbox', { name: 'Pairing code' })
const main = ({ page }) => page.getByRole('main')

async function synced(device) {
  await expect(main(device)).toContainText(/Syncing through your storage\s*Last synced.*Nothing is waiting/s)
}

async function sync(...devices) {
  for (const device of devices) {
    await device.go('#/devices')
    // The worker may answer before a look at the screen could see it begin.
    await device.button('Sync now').evaluate(
      (button) =>
        new Promise((resolve) => {
          const card = document.querySelector('main [role=status]')
          const look = () => card.textContent.includes('Syncing your devices') && resolve()
          new MutationObserver(look).observe(card, { subtree: true, characterData: true })
          button.click()
          look()
        }),
    )
    await synced(device)
  }
}

async function showCode(device) {
  await device.button('Pair a device').click()
  return codeField(device).inputValue()
}

async function joinWith(device, code) {
  await codeField(device).fill(code)
  await device.button('Join').click()
}

const pageAbout = (title, word) =>
  `<title>${title}</title><article><h1>${title}</h1><p>The text of ${title}.</p>${numbered(
    12,
    `The ${word} is tended through the night, as it has been for years, on watch`,
  )
    .map((line) => `<p>${line}.</p>`)
    .join('')}</article>`

test('a laptop and a phone share a library, and the laptop reads what the phone may not', async ({
  app: laptop,
  publisher,
  store,
  otherSite,
  startBrowser,
  scratch,
}) => {
  test.slow()
  const requests = []
  const errors = []
  const watch = (context) => {
    context.on('request', (request) => requests.push(request))
    context.on('weberror', (thrown) => errors.push(thrown.error().message))
  }
  async function startPhone(args) {
    const { context, app } = await startBrowser({ ...PHONE, userAgent: ANDROID, url: otherSite.url, args })
    await context.addInitScript(holdServiceWorker)
    watch(context)
    return app
  }
  /** Only the laptop's origin may read it, as if the laptop had the extension. */
  const serve = (place, body, type) =>
    publisher.serve(place, {
      body,
      type,
      headers: { 'Access-Control-Allow-Origin': new URL(laptop.url).origin },
    })
  watch(laptop.page.context())
  let phone, code

  await test.step('set up, and pair by camera', async () => {
    const link = serve('closed.test/lamp', pageAbout('The lamp', 'wick'), 'text/html')
    await laptop.subscribe(
      serve('closed.test/feed', rss('Lighthouse', [{ title: 'The lamp', link }, 'Fog', 'Gulls'])),
    )
    await laptop.link('Sync').click()
    await laptop.page.getByRole('link', { name: 'Set up or join' }).click()
    await enterStore(laptop, realStore() ?? store.settings)
    await laptop.button('Start syncing').click()
    await synced(laptop)
    code = await showCode(laptop)
    const qr = laptop.page.getByRole('img', { name: 'QR code' })
    phone = await startPhone(await cameraFacing(qr, join(scratch, 'camera.y4m')))
    await phone.launch()
    await phone.page.getByRole('link', { name: 'Join your other device' }).click()
    await phone.button('Scan the QR code').click()
    await synced(phone)
    await expect(main(phone)).toContainText(/Chrome on Android.*Chrome on \w+\s*Last seen just now/s)
  })

  await test.step('a blocked feed fills on the phone, and counts as healthy', async () => {
    serve(
      'closed.test/feed',
      rss('Lighthouse', [
        { title: 'The lamp', link: publisher.address('closed.test/lamp') },
        'Fog',
        'Gulls',
        'Storm',
      ]),
    )
    await laptop.go('#/all')
    await laptop.refresh()
    await sync(laptop)
    await phone.go('#/all')
    await phone.page.getByRole('button', { name: 'Refresh' }).click()
    await expect(phone.row('Storm')).toBeVisible()
    await expect(phone.notices).toContainText('new article')
    await expect(phone.notices).not.toContainText('blocked')
    await phone.open('Fog')
    await phone.article.getByRole('link', { name: 'Lighthouse' }).click()
    await expect(main(phone)).toContainText(/Checked by Chrome on \w+ (just now|1 minute ago)/)
  })

  await test.step('stars, a highlight, the queue and favourites travel', async () => {
    await phone.open('Fog')
    await phone.button('Star').click()
    await laptop.link('Lighthouse').click({ button: 'right' })
    await laptop.page.getByRole('menu').getByText('Favourite').click()
    await laptop.link('Lighthouse').first().click()
    await laptop.row('Storm').click({ button: 'right' })
    await laptop.page.getByRole('menu').getByText('Add to queue').click()
    await laptop.open('Gulls')
    await laptop.button('Star').click()
    await laptop.article.getByText('The text of Gulls').click({ clickCount: 3 })
    await laptop.button('Highlight').click()
    await expect(laptop.article.locator('mark')).toBeVisible()
    await sync(laptop, phone, laptop)
    for (const device of [laptop, phone]) {
      await device.go('#/starred')
      await expect(device.headlines.and(device.page.getByTitle(/^(Fog|Gulls)$/))).toHaveCount(2)
    }
    await phone.open('Gulls')
    await expect(phone.article.locator('mark')).toHaveText('The text of Gulls.')
    await phone.go('#/queue')
    await expect(main(phone)).toContainText('Storm')
    await phone.go('#/all')
    await phone.page.getByRole('button', { name: /^Feeds/ }).click()
    await expect(phone.page.getByRole('img', { name: 'Favourite' }).first()).toBeVisible()
    await phone.page.keyboard.press('Escape')
  })

  await test.step('a site, a full text and a saved page wait for the laptop', async () => {
    const feed = serve('walled.test/hidden/posts', rss('Garden', ['Roses']))
    const site = serve(
      'walled.test/',
      `<!doctype html><html><link rel="alternate" type="application/rss+xml" href="${feed}">`,
      'text/html',
    )
    await phone.subscribe(site)
    await expect(main(phone)).toContainText('Waiting for another device')
    await phone.button('Add feed').click()
    await phone.page
      .getByLabel('Feed or site address')
      .fill(serve('knots.test/bowline', pageAbout('On knots', 'rope'), 'text/html'))
    await phone.button('Save to read later').click()
    await expect(phone.notices).toContainText('waiting for another of your devices')
    await phone.go('#/all')
    await phone.open('The lamp')
    await phone.button('Full text').click()
    await expect(phone.article).toContainText('waiting for another of your devices')

    // From here on the phone stays in its story.
    await expect(async () => {
      await phone
        .button('Sync now')
        .click({ timeout: 1000 })
        .catch(() => {})
      await sync(laptop)
      await expect(phone.article).toContainText('The wick is tended', { timeout: 1000 })
    }).toPass({ timeout: 40_000 })
    await expect(laptop.link('Garden')).toBeVisible()
    await sync(laptop, phone)
    await phone.go('#/all')
    await expect(phone.row('Roses')).toBeVisible()
    await phone.go('#/tag/Read%20later')
    await phone.open('On knots')
    await expect(phone.article).toContainText('The rope is tended')
    const tries = publisher
      .requestsFor('closed.test/lamp')
      .filter(({ headers }) => headers.origin === new URL(phone.url).origin)
    expect(tries).toHaveLength(1)
  })

  await test.step('a feed that always wants full text gets it from the laptop', async () => {
    const link = serve('open.test/ebb', pageAbout('Ebb', 'buoy'), 'text/html')
    await phone.go('#/all')
    await phone.subscribe(publisher.serve('open.test/feed', rss('Tides', [{ title: 'Ebb', link }])))
    await expect(phone.row('Ebb')).toBeVisible()
    const feed = new URL(phone.page.url()).hash
    await phone.go(feed.replace('feed', 'subscriptions'))
    await phone.page.getByLabel('Always fetch the full text').click()
    await sync(phone, laptop)
    const origins = () => publisher.requestsFor('open.test/ebb').map(({ headers }) => headers.origin)
    await expect.poll(origins).toContain(new URL(laptop.url).origin)
    await expect(async () => {
      await sync(laptop, phone)
      await phone.go('#/search/buoy')
      await expect(phone.row('Ebb')).toBeVisible({ timeout: 2000 })
    }).toPass({ timeout: 30_000 })
  })

  await test.step('a change made offline is sent after a restart', async () => {
    await phone.go('#/all')
    await phone.open('Roses')
    await phone.offlineReady()
    await phone.page.context().setOffline(true)
    await phone.button('Star').click()
    await phone.go('#/devices')
    await expect(main(phone)).toContainText(/You are offline.*waiting to be sent/s)
    await phone.page.context().close()
    phone = await startPhone()
    await phone.go('#/devices')
    await synced(phone)
    await sync(laptop)
    await laptop.go('#/starred')
    await expect(laptop.row('Roses')).toBeVisible()
  })

  await test.step('a cleared library is whole after pairing', async () => {
    await phone.page.goto('about:blank')
    const session = await phone.page.context().newCDPSession(phone.page)
    await session.send('Storage.clearDataForOrigin', {
      origin: new URL(phone.url).origin,
      storageTypes: 'all',
    })
    await phone.launch()
    await phone.go('#/devices')
    await joinWith(phone, code)
    await synced(phone)
    await phone.go('#/starred')
    await expect(phone.rows).toHaveCount(3)
    await phone.go('#/all')
    await phone.open('The lamp')
    await expect(phone.article).toContainText('The wick is tended')
  })

  const sent = requests.map(
    (request) => request.url() + JSON.stringify(request.headers()) + request.postDataBuffer(),
  )
  expect(sent.filter((text) => text.includes('tidings/') && !text.includes('/apps/'))).not.toEqual([])
  expect(sent.filter((text) => text.includes(code.slice(-40)))).toEqual([])
  expect(errors).toEqual([])
})

test('set-up names what is wrong, and a lost device is shut out', async ({
  app,
  page,
  store,
  browser,
  otherSite,
}) => {
  const alert = (device) => main(device).getByRole('alert')
  store.faults.cors = false
  await app.go('#/devices')
  await page.getByText('Steps for Cloudflare R2').click()
  await expect(main(app)).toContainText('"AllowedOrigins"')
  await joinWith(app, 'hello')
  await expect(alert(app)).toContainText('not a pairing code')
  await enterStore(app, store.settings)
  await app.button('Start syncing').click()
  await expect(main(app)).toContainText('aws s3api put-bucket-cors')
  expect(await violationsOn(page)).toEqual([])
  store.faults.cors = '*'
  await app.button('Start syncing').click()
  await synced(app)
  const code = await showCode(app)
  expect(await violationsOn(page)).toEqual([])
  const saving = page.waitForEvent('download')
  await app.button('Save to a file').click()
  const saved = await (await saving).path()
  expect(await readFile(saved, 'utf8')).toBe(`${code}\n`)

  const context = await browser.newContext()
  await context.addInitScript(holdServiceWorker)
  const other = readerOn(await context.newPage(), otherSite.url)
  await other.go('#/devices')
  await enterStore(other, store.settings)
  await other.button('Start syncing').click()
  await expect(other.button('Start afresh beside them')).toBeVisible()
  await other.page.getByLabel('Open a saved code').setInputFiles(saved)
  await synced(other)
  await other.button('Rename').click()
  await other.page.getByLabel('Name of this device').fill('Tablet')
  await other.page.keyboard.press('Enter')
  await sync(other, app)
  await expect(main(app)).toContainText('Tablet')

  store.faults.revoked = true
  await app.button('Sync now').click()
  await expect(alert(app)).toContainText('may have been revoked')
  store.faults.revoked = false
  await enterStore(app, store.settings)
  await app.button('Use these keys').click()
  await synced(app)

  await page.getByText('Lost a device?').click()
  await app.button('Change the library’s key').click()
  await app.button('Shut out other devices').click()
  await expect(app.notices).toContainText('The key is changed')
  await other.button('Sync now').click()
  await expect(alert(other)).toContainText('shuts this one out')
  await joinWith(other, await showCode(app))
  await synced(other)

  store.faults.silent = true
  await other.go('#/all')
  await other.refresh()
  await other.go('#/devices')
  await other.button('Disconnect').click()
  await expect(other.button('Start syncing')).toBeVisible()
  await context.close()
})
