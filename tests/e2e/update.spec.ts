import { cp } from 'node:fs/promises'
import { join } from 'node:path'
import { serveStatic } from '../../scripts/static-server.js'
import { rss } from '../support/feeds.ts'
import { test as base, DIST, expect } from './support/fixtures.ts'
import { readerOn } from './support/reader.ts'
import { rebuild } from './support/rebuild.ts'

const test = base.extend({
  /** A copy of the build, which can be replaced by a newer one. */
  async site({ scratch }, use) {
    const root = join(scratch, 'site')
    await cp(DIST, root, { recursive: true })
    const site = await serveStatic({ root })
    async function release({ page, notices }) {
      await rebuild(root)
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()))
      // The service worker first stores every file of the app.
      await expect(notices).toContainText('A new version', { timeout: 45_000 })
    }
    await use({ ...site, release, rebuild: () => rebuild(root) })
    await site.close()
  },
})

const markPage = ({ page }) => page.evaluate(() => (window.stillHere = true))
const isSamePage = ({ page }) => page.evaluate(() => window.stillHere === true)
const acceptUpdate = ({ page, button }) => Promise.all([page.waitForEvent('load'), button('Update').click()])

const earlierFiles = ({ page }) =>
  page.evaluate(async () => (await (await caches.open('tidings-earlier-files')).keys()).length)

test('a new version reloads only the tab that accepts it, and the old tab works on', async ({
  app,
  context,
  site,
}) => {
  await app.offlineReady()
  const other = await readerOn(await context.newPage(), site.url).launch()
  // This loads the reading pane, whose requests would otherwise start with the click and delay the update.
  await app.open('Start here')
  for (const tab of [app, other]) await markPage(tab)
  await site.release(app)
  expect(await isSamePage(app)).toBe(true)

  await acceptUpdate(app)
  await expect(app.row('Start here')).toBeVisible()
  await expect(app.notices).not.toContainText('A new version')
  await expect(other.notices).toContainText('A new version')

  await other.open('Install it, and read with no connection')
  await other.page.getByRole('searchbox').fill('account')
  await expect(other.row('Start here')).toBeVisible()
  await other.link('Settings').click()
  await expect(other.heading).toHaveText('Settings')
  await expect(other.notices.getByRole('alert')).toHaveCount(0)
  expect(await isSamePage(other)).toBe(true)

  expect(await earlierFiles(app)).toBeGreaterThan(0)
  await other.page.close()
  await app.page.reload()
  await expect.poll(() => earlierFiles(app)).toBe(0)
})

test('with no service worker, an old tab offers to reload and marks nothing', async ({ app, page, site }) => {
  await site.rebuild()
  await app.row('Start here').click()
  await expect(app.notices.getByRole('alert')).toContainText('Reload to get the current version')
  await app.button('Dismiss').click()
  await expect(app.unreadDot('Start here')).toBeVisible()

  await app.drop('feeds.opml', '<opml/>')
  await expect(app.notices.getByRole('alert')).toContainText('Reload to get the current version')
  await expect(app.unreadDot('Start here')).toBeVisible()
  await Promise.all([page.waitForEvent('load'), app.button('Reload').click()])
  await expect(app.article).toContainText('there is no account')
})

test('an update that a slow image holds up says so, and does not reload later under the reader', async ({
  app,
  site,
  publisher,
}) => {
  await app.offlineReady()
  const held = []
  const image = publisher.serve('img.test/slow.png', { handle: (_, response) => held.push(response) })
  await app.subscribe(
    publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Boats', html: `<img src="${image}">` }])),
  )
  await app.open('Boats')
  await expect.poll(() => held.length).toBe(1)
  await markPage(app)
  await site.release(app)

  await app.button('Update').click()
  await expect(app.notices).toContainText('The update is waiting')
  publisher.serve('img.test/slow.png', { status: 404 })
  held[0].writeHead(404).end()
  await expect(app.notices).toContainText('A new version')
  expect(await isSamePage(app)).toBe(true)

  await acceptUpdate(app)
  await expect(app.article).toContainText('Boats')
  await expect(app.notices).not.toContainText('A new version')
})
