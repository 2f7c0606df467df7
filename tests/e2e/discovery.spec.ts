import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const HARBOUR = rss('Harbour', ['Tides', 'Ferries'])
const link = (href, title = '') =>
  `<link rel="alternate" type="application/rss+xml" title="${title}" href="${href}">`
const webPage = (head = '') => ({
  type: 'text/html',
  body: `<!doctype html><html><head>${head}</head><body>Hello</body></html>`,
})

test('a site that declares one working feed is subscribed at once', async ({ app, publisher }) => {
  publisher.serve('a.test/news/all', HARBOUR)
  await app.subscribe(publisher.serve('a.test/', webPage(link('/news/all') + link('/dead'))))
  await expect(app.headlines).toHaveText(['Tides', 'Ferries'])
})

test('several feeds give a choice with a preview', async ({ app, page, publisher }) => {
  publisher.serve('a.test/one', HARBOUR)
  publisher.serve('a.test/two', rss('Remarks', ['Well said']))
  await app.tryAddress(publisher.serve('a.test/', webPage(link('one', 'Posts') + link('two', 'Comments'))))
  await expect(page.getByRole('radio', { name: /Posts.*2 articles.*Tides/ })).toBeChecked()
  await page.getByRole('radio', { name: /Comments.*Well said/ }).check()
  await app.button('Subscribe').click()
  await expect(app.headlines).toHaveText(['Well said'])
  await expect(app.link('Harbour')).toBeHidden()
})

test('the usual paths are tried when the page itself is blocked', async ({ app, publisher }) => {
  publisher.serve('a.test/atom.xml', HARBOUR)
  await app.subscribe(publisher.serve('a.test/', { ...webPage(), cors: false }))
  await expect(app.heading).toHaveText('Harbour')
})

test('the whole site’s feed never silently stands in for a blocked one', async ({ app, page, publisher }) => {
  publisher.serve('a.test/feed.xml', HARBOUR)
  await app.tryAddress(publisher.serve('a.test/boats/feed.xml', { body: HARBOUR, cors: false }))
  await expect(page.getByRole('alert')).toContainText('blocked by CORS')
  await expect(page.getByRole('radio')).toHaveCount(0)

  await app.tryAddress(publisher.serve('a.test/boats/latest', { body: HARBOUR, cors: false }))
  await expect(page.getByRole('radio', { name: /Harbour/ })).toBeVisible()
  await app.button('Keep it anyway').click()
  await expect(page.getByText('This feed could not be read')).toBeVisible()
  await expect(page.getByRole('link', { name: 'Get the extension' })).toBeVisible()
})

test('a Mastodon handle finds its feed', async ({ app, publisher }) => {
  publisher.serve('a.test/@pilot.rss', HARBOUR)
  await app.subscribe(`@pilot@a.test:${publisher.port}`)
  await expect(app.heading).toHaveText('Harbour')
})

test('an address that leads to a followed feed is noticed', async ({ app, publisher }) => {
  const feed = publisher.serve('a.test/feed', HARBOUR)
  await app.subscribe(feed)
  await app.subscribe(publisher.serve('b.test/old', { status: 301, headers: { Location: feed } }))
  await expect(app.notices).toContainText('You already follow “Harbour”')
  await expect(app.link('Harbour')).toHaveCount(1)
})

test('a shared link, a feed: link and the bookmarklet fill the dialog and fetch nothing', async ({
  app,
  page,
  context,
  publisher,
}) => {
  const feed = publisher.serve('a.test/feed', HARBOUR)
  const field = (tab) => tab.getByRole('textbox', { name: 'Feed or site address' })
  await app.go(`?title=Look&text=${encodeURIComponent(`Look at ${feed} today`)}`)
  await expect(field(page)).toHaveValue(feed)
  expect(page.url()).toBe(`${app.url}#/`)
  await app.go(`?url=${encodeURIComponent(`feed:${feed}`)}`)
  await expect(field(page)).toHaveValue(`feed:${feed}`)

  await app.go('#/settings')
  const script = await page.getByRole('link', { name: 'Follow in Tidings' }).getAttribute('href')
  await page.goto(publisher.serve('a.test/', webPage(link('/feed'))))
  const [opened] = await Promise.all([
    context.waitForEvent('page'),
    page.evaluate((href) => void (location.href = href), script),
  ])
  await expect(field(opened)).toHaveValue(feed)
  expect(publisher.requestsFor('a.test/feed')).toEqual([])
})

test('a feed file can be opened, and a newer one dropped', async ({ app, page }) => {
  await app.button('Add feed').click()
  await page
    .getByLabel('Open a file')
    .setInputFiles({ name: 'harbour.xml', mimeType: 'text/xml', buffer: Buffer.from(HARBOUR) })
  await expect(app.headlines).toHaveText(['Tides', 'Ferries'])

  await app.drop('harbour (1).xml', rss('Harbour', [{ title: 'Gulls', date: Date.UTC(2025, 0, 1) }, 'Tides']))
  await expect(app.headlines).toHaveText(['Gulls', 'Tides', 'Ferries'])
  await app.drop('page.html', webPage().body)
  await expect(app.notices).toContainText('“page.html” could not be opened. This is a web page')
})
