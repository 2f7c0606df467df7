import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

test('a story is tagged by key and by menu, and its tag is renamed and deleted', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['Tides', 'Rope'])))
  await app.open('Tides')
  await page.keyboard.press('t')
  await expect(page.getByRole('textbox', { name: 'Add a tag' })).toBeFocused()
  await page.keyboard.type('work, Sea/Air\n\n')
  await expect(app.article.getByRole('list', { name: 'Tags' }).getByRole('link')).toHaveText([
    'Sea/Air',
    'work',
  ])
  await app.open('Rope')
  await app.choose('Story options', 'Tags')
  await page.getByRole('checkbox', { name: 'work' }).check()
  await app.button('Done').click()
  await app.link('work').click()
  await expect(app.rows).toHaveText([/Tides/, /Rope/])

  await app.choose('View options', 'Rename or delete tag')
  await page.getByLabel('Name', { exact: true }).fill('Work')
  await app.button('Rename').click()
  await expect(app.heading).toHaveText('Work')
  await expect(app.link('Work')).toHaveText(/2$/)
  await app.link('Sea/Air').click()
  await app.choose('View options', 'Rename or delete tag')
  await app.button('Delete tag').click()
  await expect(app.link('Sea/Air')).toBeHidden()
  await app.button('Undo').click()
  await expect(app.link('Sea/Air')).toHaveText(/1$/)
})

test('a page is saved from the share sheet or by its address, once, and one that cannot be read says why', async ({
  app,
  page,
  publisher,
}) => {
  const body = `<!doctype html><title>On knots | Rope Weekly</title><meta property="og:site_name" content="Rope Weekly">
    <nav><a href="/">Home</a></nav><article><h1>On knots</h1><p>${'A bowline holds under load, and comes undone with ease. '.repeat(20)}</p></article>`
  const address = publisher.serve('a.test/knots', { body, type: 'text/html' })
  await app.go(`?text=${encodeURIComponent(`Look: ${address}?utm_source=share`)}`)
  await app.button('Save to read later').click()
  await expect(app.heading).toHaveText('Read later')
  await expect(app.row('On knots')).toContainText('Rope Weekly')

  const save = async (typed) => {
    await app.button('Save a page').click()
    await page.getByLabel('Page address').fill(typed)
    await app.button('Save').click()
  }
  await save(address)
  await expect(page.getByRole('dialog')).toBeHidden()
  await save(publisher.serve('b.test/closed', { body, type: 'text/html', cors: false }))
  await expect(page.getByRole('link', { name: 'Get the extension' })).toBeVisible()
  await app.button('Save only the link').click()
  await expect(app.rows).toHaveText([/b\.test.*closed/, /On knots/])

  await page.getByRole('searchbox', { name: 'Search' }).fill('bowline')
  await expect(app.rows).toHaveCount(1)
  await app.open('On knots')
  await expect(app.article).toContainText('comes undone')
  await app.button('Remove the tag Read later').click()
  await expect(app.link('Read later')).toHaveText(/1$/)
})
