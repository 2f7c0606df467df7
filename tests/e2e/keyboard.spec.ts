import { numbered, rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const LONG = '<p>A line of the story.</p>'.repeat(30)

test('a whole session by keyboard alone', async ({ app, page, context, publisher }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  const title = app.article.getByRole('heading', { level: 2 })
  const original = publisher.serve('a.test/post', { type: 'text/html', body: 'The original' })
  const items = [{ title: 'Long', html: LONG, link: `${original}?utm_source=feed` }, ...numbered(4)]

  await press('a')
  await expect(page.getByRole('textbox', { name: 'Feed or site address' })).toBeFocused()
  await page.keyboard.type(`${publisher.serve('a.test/feed', rss('Harbour', items))}\n`)
  await expect(app.heading).toHaveText('Harbour')

  await press('j')
  await expect(title).toHaveText('Long')
  await expect(app.row('Long').getByRole('link')).toBeFocused()
  const [tab] = await Promise.all([context.waitForEvent('page'), press('v')])
  await expect(tab).toHaveURL(original)
  await tab.close()

  await press('Space')
  await expect
    .poll(() => page.getByRole('group', { name: 'Story' }).evaluate((pane) => pane.scrollTop))
    .toBeGreaterThan(300)
  await expect(title).toHaveText('Long')
  await press('Space', 'Space')
  await expect(title).toHaveText(/Story [12]/)
  await app.go('#/feed/2')
  await press('ArrowDown', 'j', 'j', 'j', 'k')
  await expect(title).toHaveText('Story 2')
  await press('s', 'm')
  await expect(app.unreadDot('Story 2')).toBeVisible()
  await press('n')
  await expect(title).toHaveText(/Story [34]/)

  await press('ArrowRight')
  await expect(page.getByRole('group', { name: 'Story' })).toBeFocused()
  await press('ArrowLeft', 'Escape')
  await expect(app.article).toBeHidden()

  await press('g', 's')
  await expect(app.headlines).toHaveText(['Story 2'])
  await press('g', 'u')
  await expect(app.heading).toHaveText('Unread')
  await press('Shift+A')
  await expect(page).toHaveTitle('Tidings')
  await press('z')
  await expect(app.unreadDot('Story 2')).toBeVisible()

  publisher.serve('a.test/feed', rss('Harbour', [...items, 'Jetsam']))
  await press('r')
  await expect(app.row('Jetsam')).toBeVisible()
  await press('/')
  await page.keyboard.type('jetsam\n')
  await expect(app.headlines).toHaveText(['Jetsam'])
  await press('j')
  await expect(title).toHaveText('Jetsam')

  await press('?')
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Next unread')
  await press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
  await expect(title).toHaveText('Jetsam')
})

test('next unread leaves a finished feed for the next one', async ({ app, page, publisher }) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['Tides'])))
  await app.open('Tides')
  await page.keyboard.press('n')
  await expect(app.heading).toHaveText('Unread')
  await expect(app.article).toContainText('Start here')
})

test('single-key shortcuts can be switched off', async ({ app, page }) => {
  await app.go('#/settings')
  await page.getByLabel('Single-key shortcuts').uncheck()
  await app.link('All').click()
  await expect(app.row('Start here')).toBeVisible()
  await page.keyboard.press('j')
  await page.keyboard.press('ArrowDown')
  await expect(app.article.getByRole('heading', { level: 2 })).toHaveText('Start here')
})

test('keys act on a focused row, outlive a stray g, and come back to the place in a story', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(
    publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Long', html: LONG.repeat(3) }, 'Short'])),
  )
  await app.row('Short').getByRole('link').focus()
  for (const key of 'ms') await page.keyboard.press(key)
  await expect(app.row('Short').getByRole('img', { name: 'Starred' })).toBeVisible()
  await expect(app.unreadDot('Short')).toBeHidden()

  const pane = page.getByRole('group', { name: 'Story' })
  await app.open('Long')
  await pane.evaluate(
    (element) => new Promise((resolve) => ((element.onscroll = () => resolve()), (element.scrollTop = 900))),
  )
  for (const key of 'gj') await page.keyboard.press(key)
  await expect(app.article.getByRole('heading', { level: 2 })).toHaveText('Short')
  await page.keyboard.press('k')
  await expect(pane).toHaveJSProperty('scrollTop', 900)
})
