import { rss } from '../support/feeds.ts'
import { expect, test } from './support/fixtures.ts'

test('search works offline, highlights its matches, and can be saved', async ({
  app,
  page,
  context,
  publisher,
}) => {
  const items = [
    { title: 'Le café du port', html: 'Un CAF&Eacute; noir.' },
    { title: '東京の天気', html: '晴れ' },
    'Ferries',
  ]
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', items)))
  await app.offlineReady()
  await context.setOffline(true)
  const box = page.getByRole('searchbox', { name: 'Search' })

  await box.fill('天気')
  await expect(app.list.locator('mark')).toHaveText(['天気'])
  await box.fill('cafe feed:harbour')
  await app.open('Le café du port')
  await expect(app.article.locator('mark')).toHaveText(['café', 'CAFÉ'])

  await app.button('Save this search').click()
  await app.link('All').click()
  await expect(box).toHaveValue('')
  await app.link('cafe feed:harbour').click()
  await expect(app.headlines).toHaveText(['Le café du port'])
  await expect(box).toHaveValue('cafe feed:harbour')
  await app.button('Forget this search').click()
  await expect(app.link('cafe feed:harbour')).toBeHidden()

  await box.fill('nothingatall')
  await expect(page.getByText('Nothing matches')).toBeVisible()
})

test('a result shows its passage, a search keeps to its view, and a bad query says where', async ({
  app,
  page,
  publisher,
}) => {
  const html = `<p>${'Nothing much happened. '.repeat(30)}</p><p>Then came an e-mail about C++.</p>`
  await app.subscribe(publisher.serve('b.test/feed', rss('Hills', ['C++ on a slope', 'Vitamin C'])))
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Diary', html }])))
  const box = page.getByRole('searchbox', { name: 'Search' })

  await box.fill('email OR c++')
  await expect(app.rows).toHaveCount(2)
  await expect(app.row('Diary').locator('mark')).toHaveText(['e-mail', 'C++'])
  await page.getByLabel('Only in Harbour').check()
  await expect(app.rows).toHaveCount(1)
  await app.button('Save this search').click()
  await app.link('(email OR c++) feed:"Harbour"').click()
  await expect(app.rows).toHaveText([/Diary/])

  await box.fill('diary (email')
  await expect(page.getByText('The parenthesis at character 7 is never closed.')).toBeVisible()
  await expect(page.getByText('Nothing matches')).toBeHidden()
})
