import { LONG_AGO, numbered, rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const HOUR = 3_600_000
const square = (side) => ({
  type: 'image/svg+xml',
  body: `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}"/>`,
})

test('pictures that load, fail or prove to be pixels move nothing, and can be switched off', async ({
  app,
  page,
  publisher,
}) => {
  const waiting = []
  const late = (title, reply) => {
    const handle = (_, response) =>
      waiting.push(() =>
        response.writeHead(reply ? 200 : 404, { 'Content-Type': 'image/svg+xml' }).end(reply?.body),
      )
    return {
      title,
      html: `<p>Some words.</p><img src="${publisher.serve(`a.test/${title}.svg`, { handle })}">`,
    }
  }
  const items = [late('Boat', square(400)), late('Lost'), late('Dot', square(1)), 'Plain']
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
  await expect.poll(() => waiting.length).toBe(3)
  const places = () =>
    app.headlines.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()))
  const before = await places()

  for (const answer of waiting) answer()
  await expect(app.row('Boat').locator('img')).toHaveCSS('opacity', '1')
  await expect(app.row('Lost').locator('img')).toBeHidden()
  await expect(app.row('Dot').locator('img')).toBeHidden()
  expect(await places()).toEqual(before)
  expect(publisher.requestsFor('a.test/Boat.svg')[0].headers.referer).toBeUndefined()

  await app.link('Settings').click()
  await page.getByLabel('Load remote images').uncheck()
  await app.link('Harbour').click()
  await expect(app.row('Boat')).toBeVisible()
  await expect(app.list.locator('img')).toHaveCount(0)
})

test('each feed keeps its layout, and cards hold still and follow the keys', async ({
  app,
  page,
  publisher,
}) => {
  const items = numbered(90).map((title, i) => ({ title, date: LONG_AGO - i * HOUR }))
  const box = (title) => app.row(title).boundingBox()
  // A row has no box while it is drawn afresh in another layout.
  const heightOf = async (title) => (await box(title))?.height
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
  await app.scrollList(2000)
  const top = await app.headlines.evaluateAll(
    (all) => all.find((each) => each.getBoundingClientRect().top > 110).title,
  )
  await app.choose('View options', 'Headlines')
  await expect.poll(() => heightOf(top)).toBe(37)
  await expect(app.row(top)).toBeInViewport()
  await app.choose('View options', 'Cards')
  await expect.poll(() => heightOf(top)).toBeGreaterThan(200)
  await expect(app.row(top)).toBeInViewport()

  await app.link('Welcome to Tidings').click()
  await expect.poll(() => heightOf('Start here')).toBeLessThan(120)
  await app.link('Harbour').click()
  await page.reload()
  await app.open('Story 1')
  expect((await box('Story 2')).y).toBe((await box('Story 1')).y)
  for (let i = 0; i < 19; i++) await page.keyboard.press('j')
  await expect(app.row('Story 20').getByRole('link')).toBeFocused()
  await expect(app.row('Story 20')).toBeInViewport({ ratio: 0.99 })
  await app.scrollingOver()

  const before = await box('Story 20')
  const news = numbered(4, 'News').map((title) => ({ title, date: LONG_AGO + HOUR }))
  publisher.serve('a.test/feed', rss('Harbour', [...news, ...items]))
  await app.refresh()
  await expect(app.button('4 new articles')).toBeVisible()
  await expect.poll(() => box('Story 20')).toEqual(before)
})

test('cards fill the window until a story opens, and its card keeps its place and the focus', async ({
  app,
  page,
  publisher,
}) => {
  const pane = page.getByRole('region', { name: 'Story list' })
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(90))))
  await app.choose('View options', 'Cards')
  await expect.poll(async () => (await pane.boundingBox()).width).toBeGreaterThan(1100)
  await app.scrollingOver()
  await app.scrollList(1500)
  await app.open('Story 44')
  expect((await pane.boundingBox()).width).toBeLessThan(600)
  await expect(app.row('Story 44')).toBeInViewport({ ratio: 0.99 })
  await app.scrollingOver()
  await page.keyboard.press('Escape')
  await expect(app.article).toBeHidden()
  await expect(app.row('Story 44').getByRole('link')).toBeFocused()
  await expect(app.row('Story 44')).toBeInViewport({ ratio: 0.99 })
})

test('panes are resized and the sidebar hidden, by mouse and by keys, and stay so', async ({ app, page }) => {
  const width = async (part) => (await part.boundingBox()).width
  const pane = page.getByRole('region', { name: 'Story list' })
  const [sidebar, list] = [await width(app.sidebar), await width(pane)]
  await page.mouse.move(sidebar + list + 2, 400)
  await page.mouse.down()
  await page.mouse.move(sidebar + list + 102, 400)
  await page.mouse.up()
  await page.getByRole('separator', { name: 'Width of the sidebar' }).press('ArrowRight')
  await page.reload()
  expect([await width(app.sidebar), await width(pane)]).toEqual([sidebar + 24, list + 100])

  await app.button('Hide the sidebar').press('Enter')
  await expect(app.sidebar).toBeHidden()
  await expect(app.button('Show the sidebar')).toBeFocused()
  await page.reload()
  await expect(app.button('Add feed')).toBeVisible()
  await expect(app.sidebar).toBeHidden()
  await page.keyboard.press('u')
  await expect(app.sidebar).toBeVisible()
})

test('the sidebar has menus, takes a dragged feed, and hides what is read', async ({
  app,
  page,
  publisher,
}) => {
  const [harbour, hills] = ['Harbour', 'Hills'].map((name) =>
    publisher.serve(`a.test/${name}`, rss(name, [name])),
  )
  await app.importText(
    `<opml><outline text="Places"><outline xmlUrl="${harbour}"/></outline><outline xmlUrl="${hills}"/></opml>`,
  )
  await app.link('Hills').dragTo(app.link('Places'))
  await expect(app.notices).toContainText('Moved “Hills” to “Places”.')
  await expect(app.link('Places')).toHaveText(/Places\s*2/)
  await app.button('Undo').click()
  await expect(app.link('Places')).toHaveText(/Places\s*1/)

  await app.link('Hills').focus()
  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('menuitem', { name: 'Mark all as read' })).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(app.button('Options for Hills')).toBeFocused()
  await app.choose('Options for Hills', 'Move to a folder')
  await page.getByLabel('Or a new one').fill('Walks')
  await app.button('Move').click()
  await expect(app.link('Walks')).toBeVisible()

  await app.link('Places').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Mark all as read' }).click()
  await app.button('Hide feeds with nothing unread').click()
  await expect(app.link('Places')).toBeHidden()
  await app.link('Hills').click()
  await app.open('Hills')
  await expect(app.link('Hills')).toHaveText('Hills')
  await app.link('All').click()
  await expect(app.link('Hills')).toBeHidden()
})

test('a lasting notice covers nothing, and goes when the person is where it leads', async ({
  app,
  page,
  publisher,
}) => {
  const blocked = ['b', 'c'].map(
    (host) => `<outline xmlUrl="${publisher.serve(`${host}.test/posts.xml`, { cors: false })}"/>`,
  )
  await app.importText(`<opml>${blocked.join('')}</opml>`)
  const notice = app.notices.getByRole('status').filter({ hasText: 'blocked' })
  const { y } = await notice.boundingBox()
  const main = await page.getByRole('main').boundingBox()
  expect(y).toBeGreaterThanOrEqual(main.y + main.height)
  await app.go('#/extension')
  await expect(notice).toBeHidden()
})
