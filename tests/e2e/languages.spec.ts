import { languagesIn, readMessages } from '../../scripts/build/catalogue.js'
import { directionOf } from '../../src/messages/languages.ts'
import { expect, test } from './support/fixtures.ts'

for (const language of languagesIn()) {
  const words = readMessages(language)

  test.describe(`a browser in ${language}`, () => {
    test.use({ locale: language })

    test('gets the app and the guide in it, and loads no other', async ({ page, site }) => {
      const loaded = []
      page.on('request', (request) => loaded.push(...(request.url().match(/messages-.*/) ?? [])))
      await page.goto(site.url)
      await expect(page.getByTitle(words['guide.start.title'], { exact: true })).toBeVisible()
      await expect(page.locator('html')).toHaveAttribute('lang', language)
      await expect(page.locator('html')).toHaveAttribute('dir', directionOf(language))
      await page.goto(`${site.url}#/settings`)
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(words['settings.title'])
      expect(loaded.map((name) => name.startsWith(`messages-${language}-`))).toEqual([true, true])
    })
  })
}

test('Settings overrules the browser, offline too, and the guide keeps its marks', async ({
  app,
  page,
  context,
}) => {
  const language = languagesIn().find((tag) => tag !== 'en')
  test.skip(!language, 'There is only English.')
  const words = readMessages(language)
  await app.open('Start here')
  await app.offlineReady()
  await context.setOffline(true)
  await app.go('#/settings')
  await page.getByLabel('Language').selectOption(language)
  await expect(app.heading).toHaveText(words['settings.title'])
  await app.go('#/all')
  await expect(page.getByTitle(words['guide.start.title'], { exact: true })).toBeVisible()
  await expect(page.locator('[data-id]')).toHaveCount(5)
  await expect(page.locator('[data-id] .read')).toHaveCount(1)
})
