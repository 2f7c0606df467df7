import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { rss } from '../support/feeds.ts'
import { CORPUS, expect, hasCorpus, test } from './support/fixtures.ts'
import { readerOn } from './support/reader.ts'

const harbour = (...more) =>
  rss('Harbour', [
    ...more,
    { title: 'Tides', author: 'The pilot', date: Date.UTC(2024, 0, 15, 12) },
    { title: 'Ferries', date: Date.UTC(2024, 0, 14) },
  ])

test('the first launch shows the welcome feed and asks no other origin', async ({ page, context, site }) => {
  const asked = []
  context.on('request', (request) => asked.push(request.url()))
  const app = await readerOn(page, site.url).launch()
  await app.offlineReady()
  await app.open('Start here')
  await expect(app.article).toContainText('there is no account')
  expect(asked).toContain(`${site.url}welcome.xml`)
  expect(asked.filter((url) => !url.startsWith(site.url))).toEqual([])

  const original = context.waitForEvent('page')
  await app.article.getByRole('link', { name: 'Open original' }).click()
  await expect((await original).getByRole('heading', { name: 'Start here' })).toBeVisible()
})

test('subscribes, reads, stars, marks unread, refreshes and unsubscribes', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('a.test/feed', harbour()).replace('http://', ''))
  await expect(app.link('Harbour')).toHaveText(/Harbour\s*2/)

  await app.open('Tides')
  await expect(app.article).toContainText('The pilot')
  await expect(app.article).toContainText('January 15, 2024')
  await expect(app.article).toContainText('The text of Tides.')
  await expect(app.article.getByRole('link', { name: 'Open original' })).toHaveAttribute('target', '_blank')
  await expect(app.link('Harbour')).toHaveText(/Harbour\s*1/)

  await page.keyboard.press('ArrowDown')
  await expect(app.article).toContainText('The text of Ferries.')
  await expect(app.unreadDot('Ferries')).toBeHidden()
  await app.button('Mark unread').click()
  await expect(app.unreadDot('Ferries')).toBeVisible()
  await app.button('Star').click()
  await app.link('Starred').click()
  await expect(app.headlines).toHaveText(['Ferries'])

  await app.link('Harbour').click()
  publisher.serve('a.test/feed', harbour('Gulls'))
  await app.refresh()
  await expect(app.headlines).toHaveText(['Gulls', 'Tides', 'Ferries'])

  await app.choose('View options', 'Unsubscribe')
  await expect(app.link('Harbour')).toBeHidden()
  await expect(app.row('Gulls')).toBeHidden()
  await app.button('Undo').click()
  await expect(app.link('Harbour')).toHaveText(/Harbour\s*2/)
  await expect(app.row('Gulls')).toBeVisible()
})

test('the default feed is subscribed and opens at launch, unless a link names a view', async ({
  app,
  page,
  publisher,
}) => {
  const field = page.getByRole('textbox', { name: 'Default feed URL' })
  const relaunch = async (hash) => {
    await page.goto('about:blank')
    await app.go(hash)
  }
  await app.go('#/settings')
  await expect(field).toHaveValue(`${app.url}welcome.xml`)
  await field.fill(publisher.serve('a.test/feed', harbour()))
  await app.button('Save').click()
  await expect(page.getByText('Saved.')).toBeVisible()

  await relaunch()
  await expect(app.heading).toHaveText('Harbour')
  await relaunch('#/starred')
  await expect(app.heading).toHaveText('Starred')

  await app.go('#/settings')
  await app.button('Clear').click()
  await expect(field).toHaveValue('')
  await relaunch()
  await expect(app.heading).toHaveText('Unread')
})

test('unsubscribing from the default feed does not bring it back at launch', async ({ app, page }) => {
  await app.choose('View options', 'Unsubscribe')
  await expect(page.getByText('No feeds yet')).toBeVisible()
  await page.goto('about:blank')
  await app.go()
  await expect(page.getByText('No feeds yet')).toBeVisible()
})

test('carries on when its worker dies', async ({ app, page }) => {
  const replacement = page.waitForEvent('worker')
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()))
  await replacement
  await app.open('Start here')
  await expect(app.unreadDot('Start here')).toBeHidden()
})

test('every real feed can be subscribed to and read', async ({ app, publisher }) => {
  test.skip(!hasCorpus, 'The corpus is not beside the project.')
  test.slow()
  const folder = join(CORPUS, 'real')
  const files = readdirSync(folder).filter((name) => !['LICENSE', 'cases.json'].includes(name))
  expect(files.length).toBeGreaterThan(0)
  for (const file of files) {
    await app.subscribe(publisher.serve(`a.test/${file}`, { body: readFileSync(join(folder, file)) }))
    const headline = await app.headlines.first().textContent()
    await app.rows.first().click()
    await expect(app.article.getByRole('heading', { level: 2 }), file).toHaveText(headline)
    await expect(app.article.locator('.prose'), file).toBeAttached()
  }
})
