// What phones do to the app that a desktop does not. tests/browsers runs the dying connections in every engine.
import { bundle } from '../support/bundle.js'
import { rss } from '../support/feeds.ts'
import { violationsOn } from './support/axe.ts'
import { expect, PHONE, test } from './support/fixtures.ts'
import { readerOn } from './support/reader.ts'

test('a connection to IndexedDB that died with no event is opened again', async ({ app, page }) => {
  const [worker] = page.workers()
  await worker.evaluate(() => {
    const { transaction } = IDBDatabase.prototype
    IDBDatabase.prototype.transaction = function (...given) {
      self.connection = this
      return transaction.apply(this, given)
    }
  })
  await app.open('Start here')
  await expect(app.unreadDot('Start here')).toBeHidden()
  await worker.evaluate(() => self.connection.close())
  await app.button('Star').click()
  await expect(app.button('Star')).toHaveAttribute('aria-pressed', 'true')
  await expect(app.notices.getByRole('alert')).toHaveCount(0)
  await page.reload()
  await expect(app.button('Star')).toHaveAttribute('aria-pressed', 'true')
})

test('storage that is silent, cleared or gone for a while does no harm', async ({ page, site }) => {
  const code = await bundle('tests/e2e/support/lost-connections.ts', 'browser')
  await page.clock.install()
  await page.goto(`${site.url}welcome.html`)
  let outcomes
  const trials = page
    .evaluate(async (code) => {
      const trials = await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })))
      return [
        await trials.readThroughSilence(),
        await trials.writeThroughClearing(),
        await trials.outlastAnOutage(),
      ]
    }, code)
    .then(
      (given) => (outcomes = given),
      (error) => (outcomes = error),
    )
  while (!outcomes) await page.clock.fastForward(200)
  expect(await trials).toEqual([
    ['"heard"'],
    { written: false, keys: [] },
    {
      told: { code: 'library.storageStopped', cause: expect.stringMatching(/server lost/) },
      afterwards: true,
    },
  ])
})

test('works without AbortSignal.any, in a browser that wrongly says it is offline', async ({
  page,
  site,
  publisher,
}) => {
  await page.addInitScript(() => {
    delete AbortSignal.any
    Object.defineProperty(navigator, 'onLine', { value: false })
  })
  const app = await readerOn(page, site.url).launch()
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['Tides'])))
  publisher.serve('a.test/feed', rss('Harbour', ['Gulls', 'Tides']))
  await app.refresh()
  await expect(app.headlines).toHaveText(['Gulls', 'Tides'])
})

test('a browser that is too old is told so, and finds its way back once updated', async ({ page, site }) => {
  await page.addInitScript(() => sessionStorage.updated || delete HTMLElement.prototype.popover)
  await page.goto(`${site.url}#/starred`, { waitUntil: 'commit' })
  await expect(page.getByRole('heading')).toHaveText('This browser is too old for Tidings')
  await expect(page.getByRole('main')).toContainText('Safari 17.0')
  expect(await violationsOn(page)).toEqual([])

  await page.evaluate(() => (sessionStorage.updated = true))
  await page.reload({ waitUntil: 'commit' })
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Starred')
})

test.describe(() => {
  test.use({
    ...PHONE,
    userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15',
  })

  test('a tab on an iPhone says at once that its storage does not last', async ({ app, page }) => {
    const note = page.getByRole('note', { name: 'Storage on iPhone and iPad' })
    await expect(note).toBeInViewport({ ratio: 1 })
    await expect(note).toContainText(/seven days.*Home Screen app keeps its own/s)
    expect(await violationsOn(page)).toEqual([])

    await app.button('Got it').click()
    await page.reload()
    await expect(app.row('Start here')).toBeVisible()
    await expect(note).toBeHidden()
    await app.go('#/settings')
    await expect(note).toBeVisible()
  })
})
