import { readFile } from 'node:fs/promises'
import { strFromU8, unzipSync } from 'fflate'
import { numbered, rss } from '../support/feeds.ts'
import { violationsOn } from './support/axe.ts'
import { expect, test } from './support/fixtures.ts'

const FILLER = numbered(1500, 'The boats wait in the harbour for the water to rise, day')
  .map((line) => `<p>${line}.</p>`)
  .join('')
const OPENING = '<p>The tide turns at noon. Nobody hurries.</p>'
const feed = (opening) =>
  rss('Harbour', [
    { title: 'Tides: a "guide"', html: `${opening}${FILLER}<p>Last of all, gulls.</p>` },
    'Ferries',
  ])

test('highlights by mouse and keyboard outlast an edit, are found, and are exported and printed', async ({
  app,
  page,
  publisher,
}) => {
  await app.subscribe(publisher.serve('a.test/feed', feed(OPENING)))
  await app.open('Tides: a "guide"')
  const marks = app.article.locator('mark')
  await page.keyboard.press('h')
  await expect(app.button('Highlight')).toBeVisible()
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('H')
  await page.getByRole('textbox', { name: 'Note' }).fill('Zebra crossing')
  await page.keyboard.press('Escape')
  await expect(marks).toHaveText(['Nobody hurries.'])
  await app.article.getByText('Last of all').click({ clickCount: 3 })
  await app.button('Highlight').click()
  await expect(marks).toHaveText(['Nobody hurries.', 'Last of all, gulls.'])

  publisher.serve('a.test/feed', feed('<p>Corrected: the tide turns at one.</p>'))
  await app.refresh()
  await page.reload()
  await expect(marks).toHaveText(['Last of all, gulls.'])
  await expect(app.article.getByRole('listitem').first()).toHaveText(
    /Nobody hurries.*not in the text.*Zebra crossing/s,
  )

  const pdf = (await page.pdf()).toString('latin1')
  expect(pdf.match(/\/Type \/Page\b/g).length).toBeGreaterThan(30)
  await page.emulateMedia({ media: 'print' })
  await expect(app.list).toBeHidden()
  await expect(app.article.getByText('https://site.example/posts/')).toBeVisible()
  await page.emulateMedia({ media: null })

  await page.getByRole('searchbox', { name: 'Search' }).fill('zebra')
  await expect(app.rows).toHaveText([/Your note: Zebra crossing/])

  await app.go('#/highlights')
  await app.button('Delete highlight').first().click()
  await expect(page.getByText('Zebra crossing')).toBeHidden()
  await app.button('Undo').click()
  await expect(page.getByText('Zebra crossing')).toBeVisible()
  expect(await violationsOn(page)).toEqual([])
  await page.getByRole('checkbox', { name: 'Include the text' }).check()
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    app.button('Export as Markdown').click(),
  ])
  const [[name, bytes], ...others] = Object.entries(unzipSync(await readFile(await download.path())))
  expect([name, others]).toEqual([expect.stringMatching(/^Tides a guide \(\w+\)\.md$/), []])
  expect(strFromU8(bytes)).toMatch(
    /^---\ntitle: "Tides: a \\"guide\\""\n.*> Nobody hurries.\n\nZebra crossing\n.*day 1500/s,
  )

  await app.go('#/all')
  await app.open('Tides: a "guide"')
  await app.choose('Story options', 'Export as Markdown')
  const [single] = await Promise.all([page.waitForEvent('download'), app.button('Export').click()])
  expect([single.suggestedFilename(), await readFile(await single.path(), 'utf8')]).toEqual([
    name,
    strFromU8(bytes),
  ])
})
