import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { rss } from '../support/feeds.ts'
import { assertSameBackup, largeBackup } from '../support/large-backup.js'
import { violationsOn } from './support/axe.ts'
import { expect, test } from './support/fixtures.ts'
import { readerOn } from './support/reader.ts'

async function backUp(app, file) {
  await app.go('#/settings')
  const [download] = await Promise.all([
    app.page.waitForEvent('download'),
    app.button('Download a backup').click(),
  ])
  await download.saveAs(file)
  return file
}

async function restore(app, file) {
  await app.go('#/settings')
  await app.page.getByLabel('Restore a backup').setInputFiles(file)
  await expect(app.page.getByText(/^Restored|Nothing was changed/)).toBeVisible({ timeout: 60_000 })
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

test('a large backup goes in and comes out the same, though the first try is cancelled', async ({
  app,
  page,
  scratch,
}) => {
  const [given, file] = [largeBackup(10_000), join(scratch, 'given.json')]
  writeFileSync(file, JSON.stringify(given))
  await app.go('#/settings')
  // From inside the page, so that the restore cannot end before the press arrives.
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('progress[aria-label=Restoring]')) return
      observer.disconnect()
      ;[...document.querySelectorAll('button')].find((button) => button.innerText === 'Cancel').click()
    })
    observer.observe(document, { subtree: true, childList: true, attributes: true })
  })
  await page.getByLabel('Restore a backup').setInputFiles(file)
  await expect(page.getByText('The restore was cancelled.')).toBeVisible()
  await restore(app, file)
  await expect(app.link('Unread')).toHaveText(/2,500/)
  await app.go('#/search/w7777')
  await expect(app.headlines).toHaveText(['Story 7777'])
  assertSameBackup(JSON.parse(readFileSync(await backUp(app, join(scratch, 'saved.json')))), given)
})
