import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'
import { readerOn } from './support/reader.ts'

test('a rule is previewed, applied, undone, and then hides what arrives', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('b.test/feed', rss('Hills', ['Sponsor: boots'])))
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['Sponsor: rope', 'Tides'])))
  await app.link('Rules').click()
  await app.button('New rule').click()
  await app.button('title:').click()
  await page.keyboard.type('sponsor')
  const matches = page.getByRole('list', { name: 'Matches' }).getByRole('listitem')
  await expect(matches).toHaveCount(2)
  await page.getByLabel('In', { exact: true }).selectOption('Harbour')
  await expect(matches).toHaveText([/Sponsor: rope/])
  await page.getByLabel('Also apply it to stored articles').check()
  await app.button('Save').click()
  await expect(app.link('Harbour')).toHaveText(/1$/)
  await app.button('Undo').click()
  await expect(app.link('Harbour')).toHaveText(/2$/)

  publisher.serve('a.test/feed', rss('Harbour', ['Sponsor: nets', 'Gulls']))
  await app.refresh()
  await expect(app.notices).toContainText('1 new article')
  await app.link('Hidden').click()
  await app.open('Sponsor: nets')
  await app.choose('Story options', 'Unhide')
  await app.link('Harbour').click()
  await expect(app.rows).toHaveCount(4)

  await app.link('Rules').click()
  await app.choose('Options for title:sponsor', 'Delete')
  await expect(page.getByText('No rules yet')).toBeVisible()
  await app.button('Undo').click()
  await expect(page.getByRole('list', { name: 'Rules' })).toContainText('title:sponsor')
})

test('a story in two feeds is one row, read once, unless that is switched off', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(
    publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Storm', link: 'https://news.example/storm' }])),
  )
  await app.subscribe(
    publisher.serve(
      'b.test/feed',
      rss('Hills', [{ title: 'Storm', link: 'http://www.news.example/storm?utm_medium=rss' }]),
    ),
  )
  await app.link('Unread').click()
  await expect(app.row('Storm')).toHaveText([/Harbour, Hills/])
  await app.open('Storm')
  await expect(app.article).toContainText('also in Hills')
  await expect(app.link('Hills')).toHaveText('Hills')

  await app.link('Settings').click()
  await page.getByLabel('Show each story once').uncheck()
  await app.link('All').click()
  await expect(app.row('Storm')).toHaveCount(2)
})

test('a new rule takes whole words, and its edit survives a deletion in another tab', async ({
  app,
  page,
  context,
  publisher,
}) => {
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', ['AI writes', 'Airport opens', 'Rope'])))
  await app.link('Rules').click()
  const query = page.getByLabel('When an article matches')
  for (const words of ['first', 'AI', 'third']) {
    await app.button('New rule').click()
    await query.fill(words)
    if (words === 'AI')
      await expect(page.getByRole('list', { name: 'Matches' }).getByRole('listitem')).toHaveText([
        /AI writes/,
      ])
    await app.button('Save').click()
  }
  await app.choose('Options for AI', 'Edit')
  const other = readerOn(await context.newPage(), app.url)
  await other.go('#/rules')
  await other.button('Options for first').click()
  await other.page.getByRole('menuitem', { name: 'Delete' }).click()
  await expect(other.notices).toContainText('Rule deleted')

  await query.fill('AI OR')
  await app.button('Save').click()
  await expect(page.getByRole('alert')).toHaveText('“OR” at character 4 needs something after it.')
  await query.fill('AI OR rope')
  await page.getByLabel('Then').selectOption('Tag')
  await page.getByLabel('Tag name').fill('Work')
  await page.getByLabel('Also apply it to stored articles').check()
  await app.button('Save').click()
  await expect(page.getByRole('list', { name: 'Rules' }).locator('code')).toHaveText(['AI OR rope', 'third'])
  await expect(app.link('Work')).toHaveText(/2$/)
})
