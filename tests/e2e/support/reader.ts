import { expect } from '@playwright/test'

/** The app as a person meets it: by roles and names. */
export function readerOn(page, url) {
  const button = (name) => page.getByRole('button', { name, exact: true })
  const list = page.getByRole('list', { name: 'Articles' })
  const rows = list.getByRole('listitem')
  const row = (title) => rows.filter({ has: page.getByTitle(title, { exact: true }) })
  const article = page.getByRole('article')
  const sidebar = page.getByRole('navigation', { name: 'Library' })

  const reader = {
    page,
    url,
    button,
    list,
    rows,
    row,
    article,
    sidebar,
    headlines: list.locator('[title]'),
    notices: page.getByRole('complementary', { name: 'Notices' }),
    heading: page.getByRole('heading', { level: 1 }),
    link: (name) => sidebar.getByTitle(name, { exact: true }),
    unreadDot: (title) => row(title).getByRole('img', { name: 'Unread' }),
    go: (hash = '') => page.goto(url + hash),

    async launch() {
      await page.goto(url)
      await expect(row('Start here')).toBeVisible()
      return reader
    },
    async tryAddress(address) {
      if (!(await page.getByRole('dialog', { name: 'Add feed' }).isVisible()))
        await button('Add feed').click()
      await page.getByRole('textbox', { name: 'Feed or site address' }).fill(address)
      await button('Subscribe').click()
    },
    async subscribe(address) {
      await reader.tryAddress(address)
      await expect(page.getByRole('dialog')).toBeHidden()
      await expect(list).toHaveAttribute('aria-busy', 'false')
    },
    async open(title) {
      // The view that was left may list it too.
      await expect(list).toHaveAttribute('aria-busy', 'false')
      await row(title).click()
      await expect(article.getByRole('heading', { level: 2 })).toHaveText(title)
    },
    async choose(menu, item) {
      await button(menu).click()
      await page.getByRole('menu').getByText(item, { exact: true }).click()
    },
    /** Refreshes by hand and waits for the word on how it went. */
    async refresh() {
      while (await button('Dismiss').count()) await button('Dismiss').first().click()
      await button('Refresh').click()
      await expect(reader.notices).toContainText(/new article|offline|full/)
    },
    async importText(text) {
      await reader.go('#/subscriptions')
      await page
        .getByLabel('Import OPML')
        .setInputFiles({ name: 'feeds.opml', mimeType: 'text/plain', buffer: Buffer.from(text) })
    },
    drop: (name, text) =>
      page.evaluate(
        ([name, text]) => {
          const dataTransfer = new DataTransfer()
          dataTransfer.items.add(new File([text], name))
          document.body.dispatchEvent(
            new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
          )
        },
        [name, text],
      ),
    /** The virtual list shows that it is scrolling by this style. */
    async scrollingOver() {
      await page.waitForTimeout(200)
      await expect(list.locator('> div')).toHaveCSS('pointer-events', 'auto')
    },
    async scrollList(pixels) {
      await page.mouse.move(450, 500)
      await page.mouse.wheel(0, pixels)
      await reader.scrollingOver()
    },
    async offlineReady() {
      await page.evaluate(() => window.releaseServiceWorker?.())
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated')
    },
  }
  return reader
}
