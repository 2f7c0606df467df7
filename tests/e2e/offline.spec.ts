import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

test('after a restart with no network and no server, every story opens', async ({
  startBrowser,
  site,
  publisher,
}) => {
  const first = await startBrowser()
  await first.app.launch()
  await first.app.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['Tides', 'Ferries'])))
  await first.app.subscribe(publisher.serve('b.test/feed', rss('Hills', ['Heather', 'Scree'])))
  await first.app.open('Heather')
  await first.app.button('Star').click()
  await expect(first.app.button('Star')).toHaveAttribute('aria-pressed', 'true')
  await first.app.offlineReady()
  await first.context.close()
  await Promise.all([site.close(), publisher.close()])

  const { app } = await startBrowser({ offline: true })
  await app.launch()
  await app.link('Starred').click()
  await expect(app.headlines).toHaveText(['Heather'])
  await expect(app.unreadDot('Heather')).toBeHidden()
  await app.link('Unread').click()
  for (const title of ['Tides', 'Ferries', 'Scree']) {
    await app.open(title)
    await expect(app.article).toContainText(`The text of ${title}.`)
  }
  await app.link('Settings').click()
  await expect(app.heading).toHaveText('Settings')
})

test('Chromium finds it installable, and the app offers to install', async ({ startBrowser }) => {
  const { context, app } = await startBrowser()
  await app.launch()
  await app.offlineReady()
  const browser = await context.newCDPSession(app.page)
  expect((await browser.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([])
  const { errors, data } = await browser.send('Page.getAppManifest')
  expect(errors).toEqual([])
  expect(JSON.parse(data).icons.map((icon) => icon.purpose)).toContain('maskable')
  await expect(app.button('Install')).toBeVisible()
})

test('an offer to install that comes before the app has loaded is still shown', async ({ startBrowser }) => {
  const { app } = await startBrowser()
  await app.page.addInitScript(() => {
    window.offered = new Promise((resolve) => addEventListener('beforeinstallprompt', () => resolve()))
  })
  await app.page.route('**/start-*.js', async (route) => {
    await app.page.waitForLoadState()
    await app.page.evaluate(() => window.offered)
    await route.continue()
  })
  await app.launch()
  await expect(app.button('Install')).toBeVisible()
})

test('an emptied cache fills again at the next launch', async ({ app, page, site }) => {
  await app.offlineReady()
  await page.evaluate(async () => {
    for (const name of await caches.keys()) await caches.delete(name)
  })
  await page.reload()
  await expect
    .poll(() => page.evaluate(async () => !!(await caches.match('index.html', { ignoreSearch: true }))))
    .toBe(true)
  await site.close()
  await page.reload()
  await app.open('Start here')
})
