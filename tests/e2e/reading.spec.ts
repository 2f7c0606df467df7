import { LONG_AGO, numbered, rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const LONG = '<p>A line of the story.</p>'.repeat(80)
const stories = (count) => numbered(count).map((title) => ({ title, html: LONG }))
const topOf = async (locator) => Math.round((await locator.boundingBox()).y)
const storyPane = ({ page }) => page.getByRole('group', { name: 'Story' })

test('Today, the order of lists, and the count in the title and badge', async ({ app, page, publisher }) => {
  await page.evaluate(() => (navigator.setAppBadge = async (count) => (window.badge = count)))
  await app.button('Mark all as read').click()
  await app.subscribe(
    publisher.serve(
      'a.test/feed',
      rss('Harbour', [{ title: 'Fresh', date: Date.now() }, 'Tides', 'Ferries']),
    ),
  )
  await expect(page).toHaveTitle('(3) Tidings')
  expect(await page.evaluate(() => window.badge)).toBe(3)
  await app.choose('View options', 'Oldest first')
  await expect(app.headlines).toHaveText(['Ferries', 'Tides', 'Fresh'])
  await app.link('Today').click()
  await expect(app.row('Fresh')).toBeVisible()
  await expect(app.row('Tides')).toBeHidden()
})

test('marking older and marking all can be undone', async ({ app, publisher }) => {
  const dots = app.list.getByRole('img', { name: 'Unread' })
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(5))))
  await app.open('Story 2')
  await app.choose('Story options', 'Mark older as read')
  await expect(dots).toHaveCount(1)
  await app.button('Undo').click()
  await expect(dots).toHaveCount(4)
  await app.button('Mark all as read').click()
  await expect(app.notices).toContainText('Marked 4 articles')
  await app.button('Undo').click()
  await expect(dots).toHaveCount(4)
})

test('a story just read stays in Unread until the view changes', async ({ app, page }) => {
  await app.link('Unread').click()
  await app.open('Start here')
  await app.refresh()
  await page.reload()
  await expect(app.row('Start here')).toBeVisible()
  await expect(app.unreadDot('Start here')).toBeHidden()
  await app.link('All').click()
  await app.link('Unread').click()
  await expect(app.heading).toHaveText('Unread')
  await expect(app.row('Start here')).toBeHidden()
})

test('scrolling marks stories read only when that is switched on', async ({ app, page, publisher }) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(60))))
  await app.scrollList(500)
  await expect(app.link('Harbour')).toHaveText(/60/)
  await app.link('Settings').click()
  await page.getByLabel('Mark as read on scroll').check()
  await app.link('Harbour').click()
  await expect(app.row('Story 1')).toBeVisible()
  await app.scrollList(500)
  await expect(app.link('Harbour')).toHaveText(/5[45]/)
})

for (const [where, count, scroll, chosen] of [
  ['in a short list', 3, 0, 'Story 2'],
  ['at the top of a long one', 60, 0, 'Story 2'],
  ['far down', 60, 2000, 'Story 23'],
]) {
  test(`a refresh moves neither list nor story ${where}`, async ({ app, page, publisher }) => {
    const items = stories(count).map((item, i) => ({ ...item, date: LONG_AGO - i * 3_600_000 }))
    await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
    await app.scrollList(scroll)
    await app.open(chosen)
    await storyPane(app).evaluate((pane) => (pane.scrollTop = 700))
    const places = async () => [await topOf(app.row(chosen)), await topOf(app.article)]
    const before = await places()

    const { date } = items.find(({ title }) => title === chosen)
    const news = [
      ...numbered(4, 'News').map((title) => ({ title, date: LONG_AGO + 1000 })),
      { title: 'Between', date: date + 1000 },
    ]
    publisher.serve(
      'a.test/feed',
      rss('Harbour', [...news, ...items.map((item) => ({ ...item, html: `Edited. ${LONG}` }))]),
    )
    await app.refresh()
    await expect(app.button('5 new articles')).toBeVisible()
    await expect.poll(places).toEqual(before)
    await page.waitForTimeout(400)
    expect(await places()).toEqual(before)

    await app.button('5 new articles').click()
    await expect(app.row('News 1')).toBeInViewport()
  })
}

test('Back, Forward and reload keep view, story and both scroll positions', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', stories(320))))
  for (let i = 0; i < 5; i++) await app.scrollList(5000)
  const chosen = await app.headlines.nth(7).textContent()
  expect(Number(chosen.split(' ')[1])).toBeGreaterThan(200)
  await app.open(chosen)
  await page.mouse.move(1000, 500)
  await page.mouse.wheel(0, 900)
  await expect.poll(() => storyPane(app).evaluate((pane) => pane.scrollTop)).toBe(900)
  const top = await topOf(app.row(chosen))

  async function expectSamePlace() {
    await expect(app.heading).toHaveText('Harbour')
    await expect(app.article).toContainText(chosen)
    await expect
      .poll(async () => Math.abs((await topOf(app.row(chosen)).catch(() => Infinity)) - top))
      .toBeLessThan(2)
    await expect.poll(() => storyPane(app).evaluate((pane) => pane.scrollTop)).toBe(900)
  }
  await page.reload()
  await expectSamePlace()
  await app.link('Starred').click()
  await page.goBack()
  await expectSamePlace()
  await page.goForward()
  await app.link('Settings').click()
  await expect(app.heading).toHaveText('Settings')
  await page.evaluate(() => history.go(-2))
  await expectSamePlace()
})

test('theme, font, size and width apply at once and last', async ({ app, page }) => {
  await app.open('Start here')
  const width = async () => (await app.article.boundingBox()).width
  const before = await width()
  await app.choose('Story options', 'Text and theme')
  await page.getByLabel('Line width').selectOption('Narrow')
  await expect.poll(width).toBeLessThan(before)
  for (const [label, option] of [
    ['Theme', 'Dark'],
    ['Font', 'Sans serif'],
    ['Text size', 'Large'],
  ]) {
    await page.getByLabel(label, { exact: true }).selectOption({ label: option })
  }
  const prose = app.article.locator('.prose')
  await expect(prose).toHaveCSS('font-size', '20px')
  await page.reload()
  await expect(prose).toHaveCSS('font-family', /system-ui/)
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(25, 28, 30)')
})

test('reading gives away no referrer, pixel or tracking parameter, and with images off nothing at all', async ({
  app,
  page,
  context,
  publisher,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const html = `<img src="photo.png"><img src="pixel.gif" width="1" height="1"><a href="next?id=1&utm_medium=rss">Onward</a>`
  const items = ['One', 'Two'].map((title) => ({
    title,
    html,
    link: publisher.address(`a.test/${title}/?fbclid=x`),
  }))
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
  await app.open('One')
  await expect(app.article.getByRole('link', { name: 'Onward' })).toHaveAttribute(
    'href',
    publisher.address('a.test/One/next?id=1'),
  )
  await expect.poll(() => publisher.requestsFor('a.test/One/photo.png').length).toBeGreaterThan(0)
  await app.choose('Story options', 'Copy link')
  await expect(app.notices).toContainText('Link copied')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(publisher.address('a.test/One/'))

  await app.link('Settings').click()
  await page.getByLabel('Load remote images').uncheck()
  const asked = publisher.requests.length
  await app.link('Harbour').click()
  await app.open('Two')
  await expect(page.getByRole('main').locator('img')).toHaveCount(0)
  expect(publisher.requests.slice(asked)).toEqual([])
  expect(publisher.requests.filter(({ url, headers }) => headers.referer || /pixel/.test(url))).toEqual([])
})

test('footnotes, right-to-left text, players and other embeds', async ({ app, page, publisher }) => {
  const html = `<p>A claim<a href="#fn1">1</a></p><iframe src="https://www.youtube.com/embed/abcdefghijk"></iframe>
    <iframe src="https://maps.example/embed"></iframe>${LONG}<p id="fn1">The note.</p>`
  const feed = rss('Harbour', [
    { title: 'Notes', html },
    { title: 'שלום', html: '<p>מה נשמע?</p>' },
  ]).replace('<channel>', '<channel><language>he</language>')
  await app.subscribe(publisher.serve('a.test/feed', feed))
  await app.open('Notes')
  await expect(app.article.getByRole('link', { name: /maps.example/ })).toBeVisible()
  await expect(page.locator('iframe')).toHaveCount(0)
  await app.article.getByRole('button', { name: /YouTube/ }).click()
  await expect(page.locator('iframe')).toHaveAttribute('src', /youtube-nocookie.com\/embed\/abcdefghijk/)
  const address = page.url()
  await app.article.getByRole('link', { name: '1', exact: true }).click()
  await expect(page.getByText('The note.')).toBeInViewport()
  expect(page.url()).toBe(address)

  await app.open('שלום')
  await expect(app.article.locator('.prose')).toHaveCSS('direction', 'rtl')
  await expect(app.article.locator('.prose')).toHaveAttribute('lang', 'he')
})

test.describe('in another region', () => {
  test.use({ locale: 'en-DE', timezoneId: 'Asia/Tokyo' })
  test('dates and numbers follow it', async ({ app, page, publisher }) => {
    await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(1200))))
    await expect(page.getByText('1.200 unread')).toBeVisible()
    await app.open('Story 1')
    await expect(app.article).toContainText('31 January 2024 at 09:00')
  })
})
