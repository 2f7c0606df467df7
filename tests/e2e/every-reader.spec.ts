import { numbered, rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

const focused = (page) => page.locator(':focus')

test('the sidebar is one stop for Tab, with arrows inside it, and a link skips it', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', numbered(3))))
  await page.reload()
  await expect(app.row('Story 1')).toBeVisible()
  await page.keyboard.press('Tab')
  await expect(focused(page)).toHaveText('Skip to the content')
  await expect(focused(page)).toBeInViewport()
  await page.keyboard.press('Enter')
  await expect(focused(page)).toHaveAccessibleName(/^Story \d Unread/)

  await app.button('Hide the sidebar').focus()
  await page.keyboard.press('Tab')
  await expect(app.link('Harbour')).toBeFocused()
  await page.keyboard.press('ArrowRight')
  await expect(app.button('Options for Harbour')).toBeFocused()
  await page.keyboard.press('ArrowDown')
  await expect(app.link('Welcome to Tidings')).toBeFocused()
  await page.keyboard.press('Home')
  await expect(app.link('Today')).toBeFocused()
  await page.keyboard.press('Tab')
  await expect(focused(page)).toHaveRole('separator')
  await expect(app.article).toBeHidden()
})

test('a Russian keyboard gives the shortcuts, and an input method gives none', async ({ app, page }) => {
  const input = await page.context().newCDPSession(page)
  const press = (key, code, windowsVirtualKeyCode = 0) =>
    input.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code, windowsVirtualKeyCode })
  await press('j', 'KeyJ', 229)
  await press('о', 'KeyJ')
  await expect(app.article.getByRole('heading', { level: 2 })).toHaveText('Start here')

  const search = page.getByRole('searchbox')
  await search.focus()
  await input.send('Input.imeSetComposition', { text: 'しお', selectionStart: 2, selectionEnd: 2 })
  await press('Enter', 'Enter', 229)
  await press('Escape', 'Escape', 229)
  await input.send('Input.insertText', { text: '潮' })
  await expect(search).toHaveValue('潮')
  await expect(search).toBeFocused()
})

test('a story in another language is translated by the browser, where it can', async ({
  app,
  page,
  publisher,
}) => {
  // A stand-in: the real one would download its languages.
  await page.evaluate(() => {
    window.LanguageDetector = undefined
    window.Translator = {
      availability: async () => 'available',
      create: async () => ({ translate: async (text) => `<i>${text.toUpperCase()}</i>`, destroy() {} }),
    }
  })
  await app.open('Start here')
  await expect(page.getByRole('button', { name: /^Translate/ })).toBeHidden()
  const feed = rss('Hafen', [{ title: 'Ebbe', html: '<p>Die Flut kommt.</p>' }])
  await app.subscribe(publisher.serve('a.test/feed', feed.replace('<channel>', '$&<language>de</language>')))
  await app.open('Ebbe')
  await app.button('Translate from German').click()
  await expect(app.article).toContainText('<i>DIE FLUT KOMMT.</i>')
  await app.button('Star').click()
  await expect(app.row('Ebbe').getByRole('link')).toHaveAccessibleName(/^Ebbe Starred Die Flut/)
  await app.button('Remove the translation').click()
  await expect(app.article).not.toContainText(/EBBE|FLUT/)
})

test('the largest text reaches the rows, and the legible font loads only once it is chosen', async ({
  app,
  page,
  context,
}) => {
  const loaded = () =>
    page.evaluate(() => [...document.fonts].filter(({ status }) => status === 'loaded').length)
  expect(await loaded()).toBe(0)
  await app.offlineReady()
  await context.setOffline(true)
  await app.go('#/settings')
  await page.getByLabel('Text size').selectOption('Largest')
  await page.getByLabel('Line spacing').selectOption('Loose')
  await page.getByLabel('Font').selectOption('Hyperlegible')
  await expect.poll(loaded).toBeGreaterThan(0)
  await app.link('All').click()
  await app.open('Start here')
  await expect(app.headlines.first()).toHaveCSS('font-size', '22px')
  await expect(app.link('Today')).toHaveCSS('font-size', '21px')
  await expect(app.article.locator('.prose')).toHaveCSS('line-height', '54px')
  await expect(app.article.locator('.prose')).toHaveCSS('font-family', /^Hyperlegible/)
})
