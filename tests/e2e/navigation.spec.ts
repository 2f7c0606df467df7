import { numbered, rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const title = (app) => app.article.getByRole('heading', { level: 2 })
const listTop = (app) => app.list.evaluate((list) => Math.round(list.parentElement.scrollTop))

async function scrollTo(app, top) {
  await app.scrollingOver()
  await app.list.evaluate((list, top) => (list.parentElement.scrollTop = top), top)
  await app.scrollingOver()
}

/** Presses keys within one task, faster than any list can load. */
const pressAtOnce = (page, ...keys) =>
  page.evaluate(
    (keys) =>
      keys.forEach((key) =>
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })),
      ),
    keys,
  )

test.beforeEach(({ app, publisher }) =>
  app.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(60)))),
)

test('keys pressed ahead of the screen act on what they were meant for', async ({ app, page }) => {
  await pressAtOnce(page, 'j', 'j', 's', 'm')
  await expect(app.row('Story 2').getByRole('img')).toHaveCount(2)
  await pressAtOnce(page, 'g', 's', 'j')
  await expect(page).toHaveURL(/#\/starred\?story=/)
  await expect(title(app)).toHaveText('Story 2')
})

test('a view opens afresh from its own link, and an undo fills it again', async ({ app, page }) => {
  await app.link('Unread').click()
  await app.button('Mark all as read').click()
  await expect(page).toHaveTitle('Tidings')
  await app.link('Unread').click()
  await expect(page.getByText('All caught up')).toBeVisible()
  await page.keyboard.press('z')
  await expect(app.row('Start here')).toBeVisible()
})

test('closing a story leaves the focus on its row, and the next key goes on from there', async ({
  app,
  page,
}) => {
  await app.open('Story 5')
  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('j')
  await expect(title(app)).toHaveText('Story 6')
  await expect(page.getByRole('group', { name: 'Story' })).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(app.row('Story 6').getByRole('link')).toBeFocused()
  await page.keyboard.press('j')
  await expect(title(app)).toHaveText('Story 7')
})

test('Back within a view, a cancelled search and an undone removal each return to the place', async ({
  app,
  page,
}) => {
  const expectPlace = async (top) => {
    await expect(title(app)).toHaveText('Story 24')
    await expect(app.list).toHaveAttribute('aria-busy', 'false')
    await expect.poll(async () => Math.abs((await listTop(app)) - top)).toBeLessThan(400)
    await expect(app.row('Story 24')).toBeInViewport()
  }
  await scrollTo(app, 2000)
  await app.open('Story 24')
  const top = await listTop(app)
  await page.keyboard.press('/')
  await page.keyboard.type('story')
  await expect(app.heading).toHaveText('Search')
  await page.keyboard.press('Escape')
  await expectPlace(top)

  await app.choose('View options', 'Unsubscribe')
  await app.button('Undo').click()
  await expectPlace(top)

  await scrollTo(app, 0)
  await app.open('Story 2')
  await scrollTo(app, 3000)
  await page.goBack()
  await expect.poll(() => listTop(app)).toBe(0)
})

test('a search still being typed gives way to a click', async ({ app, page }) => {
  await page.getByRole('searchbox').evaluate((box) => {
    box.value = 'zz'
    box.dispatchEvent(new Event('input', { bubbles: true }))
    location.hash = '#/starred'
  })
  await page.waitForTimeout(500)
  await expect(app.heading).toHaveText('Starred')
  await expect(page.getByRole('searchbox')).toHaveValue('')
})

test('a starred story outlives its subscription', async ({ app }) => {
  await app.open('Story 1')
  await app.button('Star').click()
  await app.choose('View options', 'Unsubscribe')
  await expect(app.link('Harbour')).toBeHidden()
  await app.link('Starred').click()
  await expect(app.row('Story 1')).toContainText('Harbour')
})

test('on a tablet, Settings scrolls by key and leads back to the story', async ({ app, page }) => {
  await page.setViewportSize({ width: 820, height: 900 })
  await app.open('Story 3')
  await pressAtOnce(page, 'g', ',')
  await expect(app.heading).toHaveText('Settings')
  await page.keyboard.press('End')
  await expect(app.button('Download a backup')).toBeInViewport()
  await page.getByRole('link', { name: 'Back to reading' }).click()
  await expect(title(app)).toHaveText('Story 3')
})

for (const count of [80, 300]) {
  test(`among ${count} feeds, the sidebar shows the open one and Back keeps the table’s place`, async ({
    app,
    page,
    publisher,
  }) => {
    const body = rss('Any', [])
    const outlines = numbered(count, 'Feed').map(
      (name, i) => `<outline text="${name}" xmlUrl="${publisher.serve(`h${i % 20}.test/${i}`, body)}"/>`,
    )
    await app.importText(`<opml>${outlines.join('')}</opml>`)
    await expect(app.notices).toContainText('No new articles', { timeout: 40_000 })
    await app.button('Dismiss').click()
    await page.mouse.move(800, 600)
    await page.mouse.wheel(0, 3700)
    const row = page.getByRole('main').getByText('Feed 68', { exact: true })
    await row.click()
    await expect(app.heading).toHaveText('Feed 68')
    await page.goBack()
    await expect(row).toBeInViewport()

    await app.go('#/feed/77')
    await expect(app.link('Feed 75')).toBeInViewport()
  })
}

test('a click opens its story while the list is still gliding', async ({ app, page, publisher }) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(40))))
  await app.scrollingOver()
  const { x, y, width, height } = await app.row('Story 4').boundingBox()
  await app.list.evaluate(({ parentElement: scroller }) => {
    function glide() {
      scroller.scrollTop = scroller.scrollTop > 0 ? 0 : 4
      requestAnimationFrame(glide)
    }
    glide()
    return new Promise((resolve) => scroller.addEventListener('scroll', resolve))
  })
  await page.mouse.click(x + width / 2, y + height / 2, { delay: 80 })
  await expect(title(app)).toHaveText('Story 4')
})

test('a feed that is still being added does not call the person back from where they went', async ({
  app,
  page,
  publisher,
}) => {
  await app.tryAddress(publisher.serve('b.test/feed', { cors: false, body: rss('Hills', ['Sheep']) }))
  await app.button('Keep it anyway').evaluate((button) => {
    button.click()
    location.hash = '#/starred'
  })
  await expect(app.sidebar.getByRole('img', { name: 'The last check failed' })).toBeVisible()
  await app.link('Harbour').click()
  await page.goBack()
  await expect(app.heading).toHaveText('Starred')
})
