import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { bundle } from '../support/bundle.js'
import { numbered, rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'
import { readerOn } from './support/reader.ts'
import { ask, audit, inStore, isStored, relaunchKeepingNothing, tapWorker } from './support/storage.ts'

test('killed in the middle of a refresh, again and again, it opens with every confirmed mark', async ({
  startBrowser,
  publisher,
  scratch,
}) => {
  test.skip(process.platform === 'win32', 'It kills the browser with pkill.')
  test.slow()
  const [FEEDS, PER_ROUND, ROUNDS] = [18, 30, 5]
  let round = 0
  const addresses = numbered(FEEDS, 'Feed').map((name, i) =>
    publisher.serve(`h${i}.test/feed`, {
      handle(_, response) {
        const items = numbered(PER_ROUND, `Round ${round}`).map((title) => ({
          title,
          html: title.repeat(200),
        }))
        // Spread out, so that the refresh is still going when the marks have been made.
        if (i < FEEDS - 1) setTimeout(() => response.end(rss(name, items)), i * 250)
      },
    }),
  )
  const starred = []

  for (; round <= ROUNDS; round++) {
    const { context, app } = await startBrowser()
    await tapWorker(context)
    await app.launch()
    if (round === 0) {
      await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(ROUNDS))))
      await app.importText(addresses.join('\n'))
    }
    await app.link('Starred').click()
    await expect(app.headlines).toHaveText(starred)
    if (round === ROUNDS) {
      await expect(app.page.getByText(`${FEEDS + 1} of ${FEEDS + 2}`)).toBeVisible()
      await app.button('Cancel').click()
      const report = await audit(app.page)
      expect(report.filter(({ counted, unread, whole }) => counted !== unread || !whole)).toEqual([])
      expect(report.filter(({ title, rows }) => title.startsWith('Feed') && rows % PER_ROUND !== 0)).toEqual(
        [],
      )
      expect(report.find(({ title }) => title === 'Harbour').unread).toBe(0)
      expect(report.find(({ title }) => title === 'Feed 1').rows).toBeGreaterThan(PER_ROUND)
      expect(await ask(app.page, 'library/damaged')).toEqual([])
      break
    }
    await app.page.evaluate(() => void (location.hash = '#/feed/2'))
    await app.open(`Story ${round + 1}`)
    await app.button('Star').click()
    await expect(app.button('Star')).toHaveAttribute('aria-pressed', 'true')
    starred.push(`Story ${round + 1}`)
    await expect(app.page.getByRole('progressbar')).toBeAttached()
    const closed = context.waitForEvent('close')
    execFileSync('pkill', ['-KILL', '-f', '--', `--user-data-dir=${scratch}`])
    await closed
  }
})

test('two tabs mark and refresh at once, and each shows the other’s changes', async ({
  app: one,
  context,
  publisher,
}) => {
  await one.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(6))))
  const two = await readerOn(await context.newPage(), one.url).launch()
  await two.link('Harbour').click()
  publisher.serve('a.test/feed', rss('Harbour', [...numbered(6), 'Late']))

  const work = async (app, titles) => {
    await app.button('Refresh').click()
    for (const title of titles) {
      await app.open(title)
      await app.button('Star').click()
    }
  }
  await Promise.all([
    work(one, ['Story 1', 'Story 3', 'Story 5']),
    work(two, ['Story 2', 'Story 4', 'Story 6']),
  ])
  for (const app of [one, two]) {
    await expect(app.link('Starred')).toHaveText(/6/)
    await expect(app.link('Harbour')).toHaveText(/Harbour\s*1/)
    await expect(app.list.getByRole('img', { name: 'Starred' })).toHaveCount(6)
    await expect(app.headlines).toHaveText([...numbered(6), 'Late'])
  }
})

test('only one of two tabs runs the scheduled refresh', async ({ context, page, site, publisher }) => {
  await context.clock.install()
  const one = await readerOn(page, site.url).launch()
  await one.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['Tides'])))
  const two = await readerOn(await context.newPage(), site.url).launch()
  await expect(two.link('Harbour')).toBeVisible()
  publisher.serve('a.test/feed', {
    handle: (_, response) => setTimeout(() => response.end(rss('Harbour', ['Gulls', 'Tides'])), 1500),
  })
  await context.clock.fastForward(31 * 60_000)
  for (const app of [one, two]) await expect(app.link('Harbour')).toHaveText(/2/)
  expect(publisher.requestsFor('a.test/feed')).toHaveLength(2)
})

test('when storage is full it says so, stores no half feed, and can free space', async ({
  startBrowser,
  scratch,
  publisher,
  site,
}) => {
  const heavy = (name, count) =>
    rss(
      name,
      numbered(count, name).map((title) => ({
        title,
        html: `<img src="${randomBytes(30_000).toString('base64url')}">`,
      })),
    )
  // The app's own files count too. They are measured apart, as a quota takes effect only before the first write.
  const { app: empty } = await startBrowser()
  await empty.launch()
  await empty.offlineReady()
  const { usage } = await empty.page.evaluate(() => navigator.storage.estimate())
  await empty.page.context().close()
  await rm(scratch, { recursive: true, maxRetries: 5 })
  const { context, app } = await startBrowser()
  const browser = await context.newCDPSession(app.page)
  await browser.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(site.url).origin,
    quotaSize: usage + 6_400_000,
  })
  await app.launch()
  await app.offlineReady()
  await app.subscribe(publisher.serve('b.test/feed', rss('Hills', ['Scree'])))
  await app.subscribe(publisher.serve('a.test/feed', heavy('Harbour', 120)))
  await app.button('Mark all as read').click()

  publisher.serve('b.test/feed', heavy('Hills', 100))
  await app.refresh()
  await expect(app.notices).toContainText('Storage is full')
  await app.link('Hills').click()
  await expect(app.headlines).toHaveText(['Scree'])

  await app.notices.getByRole('link', { name: 'Free up space' }).click()
  await expect(app.page.getByText(/MB of the/)).toBeVisible()
  await expect(app.page.getByText(/^(Not g|G)ranted/)).toBeVisible()
  await app.button('Free up space').click()
  await app.button('Remove read articles').click()
  await expect(app.notices).toContainText('Removed 120 read articles')
  // The browser deletes the files a little after the records.
  await expect(async () => {
    await app.refresh()
    await expect(app.link('Hills')).toHaveText(/101/, { timeout: 1000 })
  }).toPass()
})

test('without IndexedDB the app says so', async ({ context, page, site }) => {
  await context.route('**/worker-*.js', async (route) => {
    const response = await route.fetch()
    await route.fulfill({
      response,
      body: `Object.defineProperty(self, 'indexedDB', { value: undefined });${await response.text()}`,
    })
  })
  await page.goto(site.url)
  await expect(page.getByRole('alert')).toContainText('did not let Tidings use IndexedDB')
})

test('a library from a newer version is refused and left alone', async ({ app, page }) => {
  await inStore(page, 'put', '{"version":99}', 'format')
  const before = await inStore(page, 'getAll')
  await page.reload()
  await expect(page.getByRole('alert')).toContainText('saved by a newer Tidings')
  await expect(app.list).toBeHidden()
  expect(await inStore(page, 'getAll')).toEqual(before)
})

test('a damaged record is set aside and reported, and the rest opens', async ({ app, page, publisher }) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['Tides'])))
  await page.goto(`${app.url}welcome.html`)
  await inStore(page, 'put', '{"feed":[1,1,tr', 'ledger:0000000')
  await app.go('#/all')
  await expect(app.notices).toContainText('A damaged record was set aside')
  await app.open('Tides')
  await app.notices.getByRole('link', { name: 'Details' }).click()
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    app.button('Download the text').click(),
  ])
  const saved = JSON.parse(Buffer.concat(await (await download.createReadStream()).toArray()))
  expect(saved).toMatchObject([{ key: 'ledger:0000000', text: '{"feed":[1,1,tr' }])
})

test('retention removes an old, read article that left its feed, for good', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['Tides', 'Ferries', 'Gulls'])))
  await app.open('Ferries')
  await expect(app.unreadDot('Ferries')).toBeHidden()
  publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Tides', html: 'Edited.' }]))
  await relaunchKeepingNothing(app)
  await expect(app.link('Harbour')).toBeVisible()
  await expect.poll(() => isStored(page, 'text of Ferries'), { timeout: 30_000 }).toBe(false)

  publisher.serve('a.test/feed', rss('Harbour', ['Tides', 'Ferries', 'Gulls']))
  await app.refresh()
  await app.link('Harbour').click()
  await expect(app.headlines).toHaveText(['Tides', 'Gulls'])
})

test('the library agrees with a simple model on real IndexedDB', async ({ page, site }) => {
  const code = await bundle('tests/e2e/support/model-in-browser.ts', 'browser')
  await page.goto(`${site.url}welcome.html`)
  const steps = await page.evaluate(
    async (code) =>
      (await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })))).check(15),
    code,
  )
  expect(steps).toBeGreaterThan(300)
})
