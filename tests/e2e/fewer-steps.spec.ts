import { numbered, rss } from '../support/feeds.ts'
import { violationsOn } from './support/axe.ts'
import { expect, PHONE, test } from './support/fixtures.ts'

const item = (page, name) => page.getByRole('menuitem', { name, exact: true })
const starred = (app, title) => app.row(title).getByRole('img', { name: 'Starred' })

test('a newcomer picks a subject, and follows what this device can read', async ({ app, page }) => {
  // The directory names real hosts, so the test answers for them.
  await page.route(
    (url) => url.protocol === 'https:',
    (route) =>
      route.fulfill({
        body: rss('A science feed', ['Comets']),
        headers: { 'Access-Control-Allow-Origin': '*' },
      }),
  )
  await app.button('Science').click()
  await expect(page.getByRole('heading', { name: 'These probably need the extension' })).toBeVisible()
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(3)
  await page.getByRole('checkbox').first().uncheck()
  expect(await violationsOn(page)).toEqual([])
  await app.button('Follow 2 feeds').click()
  await expect(app.heading).toHaveText('Unread')
  await expect(app.row('Comets').first()).toBeVisible()
  await expect(app.link('Science')).toBeVisible()
  await expect(page.getByRole('group', { name: 'Subjects' })).toBeHidden()
})

test('rows are marked by their menu, under the mouse, and several at once', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(6))))
  await app.row('Story 1').click({ button: 'right' })
  await item(page, 'Star').click()
  await expect(starred(app, 'Story 1')).toBeVisible()
  await page.keyboard.press('.')
  await item(page, 'Read later').click()
  await expect(app.link('Read later')).toHaveText(/1$/)

  // The buttons go whenever the list is drawn again, until the mouse moves.
  await expect(async () => {
    await page.mouse.move(0, 0)
    await app.row('Story 2').hover()
    await page.getByTitle('Mark read', { exact: true }).click({ timeout: 3000 })
  }).toPass()
  await expect(app.unreadDot('Story 2')).toBeHidden()
  await expect(app.article).toBeHidden()

  await app.row('Story 3').click({ modifiers: ['Shift'] })
  await app.row('Story 6').click({ modifiers: ['Shift'] })
  await app.row('Story 4').click()
  await expect(page.getByText('3 selected')).toBeVisible()
  expect(await violationsOn(page)).toEqual([])
  await app.button('Mark selected as read').click()
  await expect(app.link('Harbour')).toHaveText(/Harbour\s*2/)
  await expect(app.unreadDot('Story 4')).toBeVisible()
  await app.button('Undo').click()
  await expect(app.link('Harbour')).toHaveText(/Harbour\s*5/)

  await app.open('Story 5')
  await app.button('Read later').click()
  await expect(app.link('Read later')).toHaveText(/2$/)
})

test('keys and the switcher lead from feed to feed', async ({ app, page, publisher }) => {
  for (const name of ['Café', 'Harbour'])
    await app.subscribe(publisher.serve(`a.test/${name.length}`, rss(name, [`In ${name}`])))
  await page.keyboard.press('K')
  await expect(app.heading).toHaveText('Café')
  await page.keyboard.press('J')
  await expect(app.heading).toHaveText('Harbour')
  for (const typed of ['cafe', 'mark all']) {
    await page.keyboard.press('Control+k')
    await expect(page.getByRole('combobox')).toBeFocused()
    await page.keyboard.type(typed)
    await page.keyboard.press('Enter')
    await expect(app.heading).toHaveText('Café')
  }
  await expect(app.link('Café')).toHaveText('Café')
  await expect(app.link('Harbour')).toHaveText(/Harbour\s*1/)
})

test.describe('on a phone', () => {
  test.use(PHONE)

  test('a long press opens a menu, a picture enlarges, and controls stay under the thumb', async ({
    app,
    page,
    publisher,
  }) => {
    const picture = publisher.serve('a.test/map.svg', {
      type: 'image/svg+xml',
      body: '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="600"/>',
    })
    await app.subscribe(
      publisher.serve(
        'a.test/feed',
        rss('Harbour', [{ title: 'Chart', html: `<img src="${picture}" alt="Depths">` }]),
      ),
    )
    const { y } = await app.row('Chart').boundingBox()
    const input = await page.context().newCDPSession(page)
    await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 100, y: y + 20 }] })
    await expect(app.row('Chart')).toHaveAttribute('data-held')
    await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
    await item(page, 'Star').tap()
    await expect(starred(app, 'Chart')).toBeVisible()
    await expect(app.article).toBeHidden()

    await app.open('Chart')
    await expect(app.article.getByAltText('Depths')).toHaveJSProperty('naturalWidth', 1200)
    await app.article.getByAltText('Depths').tap()
    const enlarged = page.getByRole('dialog', { name: 'Picture' }).getByAltText('Depths')
    await expect(enlarged).toHaveCSS('width', '390px')
    await enlarged.tap()
    await expect(enlarged).toHaveCSS('width', '1200px')
    expect(await violationsOn(page)).toEqual([])
    await app.button('Close the picture').tap()

    const before = await app.button('Star').boundingBox()
    expect(before.y).toBeGreaterThan(780)
    await app.choose('Story options', 'Hide')
    await expect(app.button('Undo')).toBeVisible()
    const notices = await app.notices.boundingBox()
    expect(notices.y + notices.height).toBeLessThanOrEqual(before.y)
    expect(await app.button('Star').boundingBox()).toEqual(before)

    await app.button('Back').tap()
    await app.button('Feeds').tap()
    await app.choose('Settings and more', 'Rules')
    await expect(app.heading).toHaveText('Rules')
  })
})
