import { numbered, rss } from '../support/feeds.ts'
import { expect, PHONE, test } from './support/fixtures.ts'

test.use(PHONE)

/** Drags a finger, as real touch input. */
async function drag(page, locator, dx, dy) {
  const box = await locator.boundingBox()
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
  const input = await page.context().newCDPSession(page)
  const touch = (type, ...touchPoints) => input.send('Input.dispatchTouchEvent', { type, touchPoints })
  await touch('touchStart', { x, y })
  for (let step = 1; step <= 6; step++)
    await touch('touchMove', { x: x + (dx * step) / 6, y: y + (dy * step) / 6 })
  await touch('touchEnd')
}

test('one pane at a time, with a Back button that leads to the list as it was', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(40))))
  await app.list.evaluate((list) => (list.parentElement.scrollTop = 400))
  await app.scrollingOver()
  const { y } = await app.row('Story 8').boundingBox()
  await app.open('Story 8')
  await expect(app.list).toBeHidden()
  await app.button('Previous story').tap()
  await expect(app.article).toContainText('Story 7')
  await page.goBack()
  await expect(app.article).toBeHidden()
  expect((await app.row('Story 8').boundingBox()).y).toBe(y)

  await app.open('Story 9')
  await page.reload()
  await app.button('Back').tap()
  await expect(app.row('Story 9')).toBeInViewport()
  await app.button('Feeds').tap()
  await app.link('Starred').tap()
  await expect(app.sidebar).toBeHidden()
  await expect(app.heading).toHaveText('Starred')
})

test('swiping marks and stars in each layout, and pulling refreshes', async ({ app, page, publisher }) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['Tides', 'Ferries'])))
  await drag(page, app.row('Ferries'), 40, 0)
  await drag(page, app.row('Tides'), 140, 4)
  await expect(app.unreadDot('Tides')).toBeHidden()
  await drag(page, app.row('Ferries'), -140, -4)
  await expect(app.row('Ferries').getByRole('img', { name: 'Starred' })).toBeVisible()
  await expect(app.unreadDot('Ferries')).toBeVisible()

  await app.choose('View options', 'Headlines')
  await expect(app.row('Tides')).toHaveCSS('height', '45px')
  await drag(page, app.row('Tides'), 140, 4)
  await expect(app.unreadDot('Tides')).toBeVisible()
  await app.choose('View options', 'Cards')
  await expect(app.row('Tides')).toHaveCSS('height', '222px')
  await drag(page, app.row('Ferries'), -140, -4)
  await expect(app.row('Ferries').getByRole('img', { name: 'Starred' })).toBeHidden()
  await expect(app.row('Tides').getByRole('img', { name: 'Starred' })).toBeHidden()

  publisher.serve('a.test/feed', rss('Harbour', ['Gulls', 'Tides', 'Ferries']))
  await drag(page, app.row('Tides'), 0, 160)
  await expect(app.row('Gulls')).toBeVisible()
})

test('wide images, tables and code stay inside the screen', async ({ app, page, publisher }) => {
  const picture = publisher.serve('a.test/wide.svg', {
    type: 'image/svg+xml',
    body: '<svg xmlns="http://www.w3.org/2000/svg" width="3000" height="200"/>',
  })
  const html = `<img src="${picture}" width="3000"><table><tr>${'<td>Column</td>'.repeat(30)}</tr></table><pre>${'x'.repeat(400)}</pre><p>${'y'.repeat(400)}</p>`
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [{ title: 'z'.repeat(200), html }])))
  await app.rows.first().tap()
  await expect(app.article.locator('img')).toHaveJSProperty('naturalWidth', 3000)
  expect(await page.getByRole('group', { name: 'Story' }).evaluate((pane) => pane.scrollWidth)).toBe(390)
})

test('every control is at least 44 pixels high and wide', async ({ app, page }) => {
  const tooSmall = () =>
    page
      .locator('button:visible, select:visible, .button:visible, nav a:visible, input:visible')
      .evaluateAll((controls) =>
        controls
          .map((control) => [
            control.ariaLabel ?? control.textContent,
            (control.closest('label') ?? control).getBoundingClientRect(),
          ])
          .filter(([, { width, height }]) => Math.min(width, height) < 43.9)
          .map(([name]) => name),
      )
  await app.button('Feeds').tap()
  expect(await tooSmall()).toEqual([])
  await app.button('Options for Welcome to Tidings').tap()
  await expect(page.getByRole('menu')).toBeVisible()
  expect(await tooSmall()).toEqual([])
  await page.getByRole('menuitem', { name: 'Move to a folder' }).tap()
  await app.button('Cancel').tap()
  await app.button('Close').tap()
  await app.open('Start here')
  expect(await tooSmall()).toEqual([])
  for (const screen of ['Settings', 'Subscriptions']) {
    await app.go(`#/${screen.toLowerCase()}`)
    await expect(app.heading).toHaveText(screen)
    expect(await tooSmall()).toEqual([])
  }
})
