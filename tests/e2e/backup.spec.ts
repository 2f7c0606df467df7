import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { rss } from '../support/feeds.ts'
import { violationsOn } from './support/axe.ts'
import { expect, test } from './support/fixtures.ts'
import { readerOn } from './support/reader.ts'

async function backUp(app, file) {
  await app.go('#/settings')
  const [download] = await Promise.all([
    app.page.waitForEvent('download', { timeout: 120_000 }),
    app.button('Download a backup').click(),
  ])
  await download.saveAs(file)
  return file
}

async function restore(app, file) {
  await app.go('#/settings')
  await app.page.getByLabel('Restore a backup').setInputFiles(file)
  await expect(app.page.getByText(/^Restored|Nothing was changed/)).toBeVisible({ timeout: 200_000 })
}

test('a backup carries a library to an empty profile, and a bad one changes nothing', async ({
  app,
  browser,
  publisher,
  scratch,
}) => {
  await app.subscribe(
    publisher.serve(
      'a.test/feed',
      rss('Harbour', [{ title: 'Tides', html: 'Fish &amp; chips &eacute;' }, 'Ferries']),
    ),
  )
  await app.open('Ferries')
  await app.button('Star').click()
  const file = await backUp(app, join(scratch, 'backup.json'))
  await publisher.close()

  const other = await readerOn(await browser.newPage(), app.url).launch()
  const cut = join(scratch, 'cut.json')
  writeFileSync(cut, readFileSync(file).subarray(0, -50))
  await restore(other, cut)
  await expect(other.page.getByRole('alert')).toContainText(/Line \d+: The file is cut short/)
  await expect(other.link('Harbour')).toBeHidden()

  await restore(other, file)
  await expect(other.page.getByText('Restored: 1 feed and 2 articles')).toBeVisible()
  await expect(other.link('Harbour')).toHaveText(/Harbour\s*1/)
  await other.link('Harbour').click()
  await expect(other.row('Tides')).toContainText('Fish & chips é')
  await expect(other.row('Ferries').getByRole('img', { name: 'Starred' })).toBeVisible()
  await other.page.close()
})

test('a starred text outlives its edit and its feed, and a backup offers the feed back', async ({
  app,
  publisher,
  scratch,
}) => {
  const essay = (html) =>
    publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Tides', html }, 'Ferries']))
  await app.subscribe(essay('The tide comes in twice a day, and goes out again as often. '.repeat(9)))
  await app.open('Tides')
  await app.button('Star').click()
  const file = await backUp(app, join(scratch, 'backup.json'))
  essay('For members.')
  await app.link('Harbour').click()
  await app.refresh()
  await app.choose('View options', 'Unsubscribe')

  await app.link('Starred').click()
  await expect(app.row('Tides')).toContainText('Harbour')
  await app.open('Tides')
  await expect(app.article).toContainText('twice a day')
  expect(await violationsOn(app.page)).toEqual([])
  await app.button('Show the latest text').click()
  await expect(app.article).toContainText('For members.')

  await restore(app, file)
  await expect(app.page.getByText(/Left out.*the feed “Harbour”/)).toBeVisible()
  await expect(app.link('Harbour')).toBeHidden()
  expect(await violationsOn(app.page)).toEqual([])
  await app.button('Bring back').click()
  await expect(app.link('Harbour')).toHaveText(/Harbour\s*1/)
})

test('100,000 articles go in and come out the same, though the first try is cancelled', async ({
  startBrowser,
  scratch,
}) => {
  test.setTimeout(400_000)
  const time = Date.UTC(2024, 0, 1)
  const feeds = Array.from({ length: 1000 }, (_, i) => ({
    id: i + 2,
    url: `https://h${i}.test/feed`,
    title: `Feed ${i}`,
    folder: [`Folder ${i % 10}`],
    addedAt: time,
    paused: true,
    health: {},
    pruned: [],
  }))
  const articles = Array.from({ length: 100_000 }, (_, i) => ({
    ...{
      feed: Math.floor(i / 100) + 2,
      itemId: `i${i}`,
      title: `Story ${i}`,
      time: time - ((i * 7919) % 100_000) * 1000,
    },
    ...{
      html: `<p>Text w${i}.</p>`,
      baseUrl: 'https://site.example/',
      marks: i % 4 ? { read: time + i } : i % 1000 ? {} : { starred: time },
    },
  }))
  const given = join(scratch, 'given.json')
  writeFileSync(
    given,
    JSON.stringify({
      format: 'tidings-backup',
      version: 1,
      createdAt: time,
      settings: { retentionDays: 0 },
      feeds,
      articles,
    }),
  )

  const { app } = await startBrowser()
  await app.launch()
  await app.go('#/settings')
  await app.page.getByLabel('Restore a backup').setInputFiles(given)
  await expect(app.page.getByRole('progressbar', { name: 'Restoring' })).not.toHaveJSProperty('value', 0)
  await app.button('Cancel').click()
  await expect(app.page.getByText('The restore was cancelled.')).toBeVisible()
  await restore(app, given)
  await expect(app.link('Unread')).toHaveText(/25,000/)
  await app.go('#/search/w77777')
  await expect(app.headlines).toHaveText(['Story 77777'])

  const saved = JSON.parse(readFileSync(await backUp(app, join(scratch, 'saved.json'))))
  expect(saved.feeds.filter(({ removedAt }) => !removedAt)).toEqual(feeds)
  saved.articles = saved.articles.filter(({ feed }) => feed > 1)
  expect(saved.articles).toHaveLength(articles.length)
  const line = (article) => JSON.stringify(Object.entries(article).sort(([a], [b]) => (a < b ? -1 : 1)))
  expect(saved.articles.findIndex((article, i) => line(article) !== line(articles[i]))).toBe(-1)
})
