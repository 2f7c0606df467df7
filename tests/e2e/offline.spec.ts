import { appendFile, cp } from 'node:fs/promises'
import { join } from 'node:path'
import { serveStatic } from '../../scripts/static-server.js'
import { rss } from '../support/feeds.ts'
import { DIST, expect, test } from './support/fixtures.ts'
import { readerOn } from './support/reader.ts'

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

test('a new version is offered, and reloads only the tab that accepts it', async ({ context, scratch }) => {
  const root = join(scratch, 'site')
  await cp(DIST, root, { recursive: true })
  const site = await serveStatic({ root })
  const one = await readerOn(await context.newPage(), site.url).launch()
  await one.offlineReady()
  const two = await readerOn(await context.newPage(), site.url).launch()
  await two.open('Start here')
  for (const { page } of [one, two]) await page.evaluate(() => (window.stillHere = true))

  await appendFile(join(root, 'sw.js'), '\n// A new build.')
  await one.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()))
  await expect(one.notices).toContainText('A new version')
  expect(await one.page.evaluate(() => window.stillHere)).toBe(true)

  await Promise.all([one.page.waitForEvent('load'), one.button('Update').click()])
  await expect(one.row('Start here')).toBeVisible()
  await expect(one.notices).not.toContainText('A new version')
  await expect(two.notices).toContainText('A new version')
  expect(await two.page.evaluate(() => window.stillHere)).toBe(true)
  await site.close()
})
