import { LONG_AGO, numbered, rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const HOUR = 3_600_000
const dated = (titles) => titles.map((title, i) => ({ title, date: LONG_AGO - i * HOUR }))
const news = (count) => numbered(count, 'News').map((title) => ({ title, date: LONG_AGO + HOUR }))

test('taller rows that arrive just below the screen do not nudge the list', async ({
  app,
  page,
  publisher,
}) => {
  const items = dated(numbered(60))
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
  await app.scrollList(2000)
  await app.open('Story 26')
  const before = await app.row('Story 26').boundingBox()

  const tall = items.map(({ title, date }) => ({ title: `After ${title}, `.repeat(12), date: date - 1000 }))
  publisher.serve('a.test/feed', rss('Harbour', [...items, ...tall]))
  await app.refresh()
  await expect(app.button(/new articles/)).toBeVisible()
  await page.waitForTimeout(600)
  expect(await app.row('Story 26').boundingBox()).toEqual(before)
})

test('stepping through stories while articles arrive above keeps each in sight', async ({
  app,
  page,
  publisher,
}) => {
  // Rows of uneven height, which the list has to measure as it goes.
  const items = dated(numbered(150)).map((item, i) => ({
    ...item,
    html: 'Some words. '.repeat(i % 2 ? 1 : 30),
  }))
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
  await app.open('Story 8')
  let edition = 0
  publisher.serve('a.test/feed', {
    handle: (_, response) => response.end(rss('Harbour', [...news(20 * ++edition), ...items])),
  })

  // Pressed from within the page, so that a scroll is under way whenever the articles come.
  const lost = await page.evaluate(async () => {
    const press = (key) => document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
    const lost = []
    for (let frame = 0; frame < 300; frame++) {
      if (frame % 17 === 0) press('r')
      if (frame % 5 === 0) press('j')
      await new Promise(requestAnimationFrame)
      const row = document.querySelector('[data-id]:has([aria-current=true])')
      if (!row || Math.abs(row.getBoundingClientRect().top) > 2 * innerHeight) lost.push(frame)
    }
    return lost
  })
  expect(lost).toEqual([])
  await expect(app.button(`${20 * edition} new articles`)).toBeVisible()
  await expect(app.row('Story 68')).toBeInViewport()
})

test('the open story stays in its list when a refresh finds the list scrolled far above it', async ({
  app,
  page,
  publisher,
}) => {
  const items = dated(numbered(450))
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
  await expect(async () => {
    await app.scrollList(100_000)
    await expect(app.row('Story 449')).toBeInViewport({ timeout: 500 })
  }).toPass()
  await app.open('Story 449')
  await app.scrollList(-100_000)

  publisher.serve('a.test/feed', rss('Harbour', [...news(3), ...items]))
  await app.refresh()
  await expect(app.button('3 new articles')).toBeVisible()
  await page.keyboard.press('j')
  await expect(app.article.getByRole('heading', { level: 2 })).toHaveText('Story 450')
})
