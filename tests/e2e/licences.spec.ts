import { expect, test } from './support/fixtures.ts'

test('Settings leads to the notices of what the page, the workers and the styles bundle', async ({
  app,
  page,
}) => {
  await app.go('#/settings')
  const [notices] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Licences of libraries and fonts' }).click(),
  ])
  const text = notices.locator('body')
  for (const name of [
    'svelte',
    'dompurify',
    'valibot',
    'workbox-routing',
    '@fontsource/atkinson-hyperlegible',
  ])
    await expect(text).toContainText(new RegExp(`^${name} \\d`, 'm'))
  await expect(text).toContainText('SIL OPEN FONT LICENSE')
  await expect(text).not.toContainText(/^vitest \d/m)
})
