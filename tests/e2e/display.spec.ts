import { readFile } from 'node:fs/promises'
import { strToU8, zipSync } from 'fflate'
import { rss } from '../support/feeds.ts'
import { violationsOn } from './support/axe.ts'
import { expect, PHONE, test } from './support/fixtures.ts'

test.describe('on a phone in the dark', () => {
  test.use({ ...PHONE, colorScheme: 'dark' })

  test('a newsletter with formulas and a drawing fits the column, offline too', async ({
    app,
    page,
    publisher,
  }) => {
    const html = String.raw`<div style="display:none">Preview line</div>
      <table role="presentation" width="600"><tr><td width="20">&nbsp;</td><td>
      <p>\(\newcommand{\half}[1]{\frac{#1}{2}}\) $$\half{n}$$ for $5 and $10, \(\nonsense{1}\)</p>
      <math display="block"><msup><mi>e</mi><mi>x</mi></msup></math>
      <svg width="560" height="80" aria-label="Depths"><path d="M0 0L560 80" stroke="#000"/></svg>
      <p>http://a.test/${'0123456789'.repeat(9)}</p><p>Android يحصل على تحديث جديد</p></td></tr></table>`
    const extra = '<comments>http://a.test/talk</comments>'
    await app.offlineReady()
    await app.subscribe(
      publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Weekly '.repeat(15_000), html, extra }])),
    )
    await expect(app.rows.first()).not.toContainText('Preview line')
    await page.context().setOffline(true)
    await app.rows.first().click()

    const prose = app.article.locator('.prose')
    await expect(prose.locator('mfrac')).toHaveText('n2')
    await expect(prose).toContainText(String.raw`for $5 and $10, \(\nonsense{1}\)`)
    await expect(prose).not.toContainText('Preview line')
    await expect(prose.getByText('Android')).toHaveCSS('direction', 'rtl')
    await prose.getByAltText('Depths').scrollIntoViewIfNeeded()
    await expect(prose.getByAltText('Depths')).toHaveCSS('background-color', 'rgb(244, 243, 239)')
    await expect(app.article.getByRole('link', { name: 'Comments' })).toHaveAttribute(
      'href',
      'http://a.test/talk',
    )
    expect((await app.article.getByRole('heading', { level: 2 }).boundingBox()).height).toBeLessThan(500)
    const overflows = (boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight).length
    expect(await app.article.locator('.prose, .prose-scroll').evaluateAll(overflows)).toBe(0)
    expect(await violationsOn(page)).toEqual([])
  })
})

test('full text follows a page that only redirects, and a long text is drawn to its end', async ({
  app,
  publisher,
}) => {
  const page = (body) => ({ type: 'text/html', body })
  const text = `<p>${'The ferry left the quay at dawn, and the gulls followed. '.repeat(20)}</p>`
  const story = publisher.serve(
    'b.test/story',
    page(`<article>${text.repeat(150)}<p>It came back at dusk.</p></article>`),
  )
  const link = publisher.serve(
    'a.test/go',
    page(`<meta http-equiv="refresh" content="0;url=${story}">Redirecting`),
  )
  await app.subscribe(publisher.serve('a.test/feed', rss('Harbour', [{ title: 'Ferry', link }])))
  await app.open('Ferry')
  await app.button('Full text').click()
  await expect(app.article.getByText('It came back at dusk.')).toBeAttached()
})

test('another reader’s zip comes in, its stars go out again, and a strange file adds nothing', async ({
  app,
  page,
  publisher,
}) => {
  const feed = publisher.serve('a.test/feed', rss('Harbour', ['One']))
  const kept = {
    title: 'A kept story',
    published: 1_690_000_000,
    alternate: [{ href: 'http://b.test/kept' }],
    summary: { content: '<p>Worth keeping.</p>' },
    origin: { streamId: 'feed/http://b.test/feed', title: 'Old news' },
  }
  await app.drop('list.json', '{"title":"Shopping","items":[{"title":"Rope"}]}')
  await expect(app.notices).toContainText('“list.json” could not be opened')

  const files = {
    'feeds.opml': `<opml><outline text="Harbour" xmlUrl="${feed}"/></opml>`,
    'starred.json': JSON.stringify({ items: [kept] }),
  }
  const buffer = Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))),
  )
  await app.go('#/subscriptions')
  await page
    .getByLabel('Import OPML')
    .setInputFiles({ name: 'export.zip', mimeType: 'application/zip', buffer })
  await expect(page.getByText('1 added, 0 already present, 0 skipped. 1 article added')).toBeVisible()

  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Export starred').click()])
  const exported = await readFile(await download.path(), 'utf8')
  expect(JSON.parse(exported).items).toMatchObject([
    { title: kept.title, published: kept.published, content: kept.summary, origin: kept.origin },
  ])
  await app.drop('starred.json', exported)
  await expect(page.getByText('0 articles added, 1 already present')).toBeVisible()

  await page.getByRole('link', { name: 'Show them' }).click()
  await app.open('A kept story')
  await expect(app.article).toContainText(/Old news.*2023.*Worth keeping/s)
  await expect(app.link('Shopping')).toHaveCount(0)
})
