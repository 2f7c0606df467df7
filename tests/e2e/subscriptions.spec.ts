import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { numbered, rss } from '../support/feeds.ts'
import { CORPUS, expect, hasCorpus, test } from './support/fixtures.ts'

const select = (page, name) => page.getByRole('checkbox', { name: `Select ${name}` }).check()
const listed = (page) => page.getByRole('list', { name: 'Subscriptions' }).locator('strong')

/** Reads OPML with the browser's own strict XML parser: "folder/…/title address" for each feed. */
const outlinesOf = (page, text) =>
  page.evaluate((text) => {
    const document = new DOMParser().parseFromString(text, 'text/xml')
    if (document.querySelector('parsererror')) throw new Error('This is not well-formed XML.')
    const path = (node) =>
      node.tagName === 'outline' ? [...path(node.parentNode), node.getAttribute('text')] : []
    return [...document.querySelectorAll('outline[xmlUrl]')].map((node) => ({
      path: path(node),
      url: new URL(node.getAttribute('xmlUrl')).href,
    }))
  }, text)

async function exported({ page, button }) {
  const [download] = await Promise.all([page.waitForEvent('download'), button('Export OPML').click()])
  return readFileSync(await download.path(), 'utf8')
}

test('each entry of a real export arrives in its folder, or is reported as a repeat', async ({
  app,
  page,
}) => {
  test.skip(!hasCorpus, 'The corpus is not beside the project.')
  const text = readFileSync(join(CORPUS, 'opml/Subs.opml'), 'utf8')
  await app.importText(text)
  await expect(page.getByText('205 added, 2 already present, 0 skipped')).toBeVisible()
  await expect(page.getByText(/A repeat of/)).toHaveCount(2)

  const given = await outlinesOf(page, text)
  const bare = ({ url }) => url.replace(/^https?:\/\/(www\.)?/, '')
  const firsts = given.filter((outline, i) => given.findIndex((other) => bare(other) === bare(outline)) === i)
  const folders = (outlines) => outlines.map(({ path, url }) => `${path.slice(0, -1)} ${url}`).sort()
  const arrived = (await outlinesOf(page, await exported(app))).filter(({ url }) => !url.startsWith(app.url))
  expect(given).toHaveLength(207)
  expect(folders(arrived)).toEqual(folders(firsts))
})

test('a dropped list is imported with a summary, and exported whatever its names hold', async ({
  app,
  page,
  publisher,
}) => {
  const [a, b] = ['a', 'b'].map((host) =>
    publisher.serve(`${host}.test/feed?x=1&y=2`, rss(host, numbered(2, host))),
  )
  await app.drop(
    'mine.opml',
    `<opml><body><outline text="Sea & <sky>"><outline title="Deep"><outline text='Say "hi" ]]>' xmlUrl="${a}"/></outline>
    <outline text="Hills" XMLURL="${b}"/></outline>\n<outline text="Bad" xmlUrl="ftp://c.test/"/><outline xmlUrl="${app.url}welcome.xml"/></body></opml>`,
  )
  await expect(page.getByText('2 added, 1 already present, 1 skipped')).toBeVisible()
  await expect(page.getByText(/line 3.*is not a web address/)).toBeVisible()
  await expect(app.link('Sea & <sky>')).toHaveText(/4$/)
  await expect(app.link('Deep')).toHaveText(/2$/)
  await app.button('Sea & <sky> folder').click()
  await expect(app.link('Deep')).toBeHidden()

  const text = await exported(app)
  expect(text).toContain('<opml version="2.0">')
  expect((await outlinesOf(page, text)).slice(0, 2)).toEqual([
    { path: ['Sea & <sky>', 'Deep', 'Say "hi" ]]>'], url: a },
    { path: ['Sea & <sky>', 'Hills'], url: b },
  ])
})

test('several feeds are renamed, moved, paused and removed at once', async ({ app, page, publisher }) => {
  await app.importText(
    ['Harbour', 'Hills'].map((name, i) => publisher.serve(`h${i}.test/feed`, rss(name, [name]))).join('\n'),
  )
  await select(page, 'Harbour')
  await select(page, 'Hills')

  await app.button('Edit').click()
  await page.getByRole('group', { name: 'Harbour' }).getByLabel('Name').fill('Port')
  await page
    .getByRole('group', { name: 'Hills' })
    .getByLabel('Address')
    .fill(publisher.serve('new.test/feed', rss('Hills', ['Hills', 'Scree'])))
  await app.button('Save').click()
  await expect(app.link('Hills')).toHaveText(/2$/)
  await expect(app.link('Port')).toBeVisible()

  await app.button('Move').click()
  await page.getByLabel('Or a new one').fill('Places')
  await page.getByRole('dialog').getByRole('button', { name: 'Move' }).click()
  await expect(app.link('Places')).toHaveText(/3$/)

  await app.button('Pause').click()
  await page.getByRole('button', { name: 'Paused 2' }).click()
  await expect(listed(page)).toHaveText(['Hills', 'Port'])
  const requests = publisher.requests.filter(({ url }) => url.endsWith('/feed')).length
  await app.refresh()
  expect(publisher.requests.filter(({ url }) => url.endsWith('/feed'))).toHaveLength(requests)

  await app.button('Remove').click()
  await expect(app.link('Places')).toBeHidden()
  await app.button('Undo').click()
  await app.link('Places').click()
  await app.choose('View options', 'Rename folder')
  await page.getByRole('textbox', { name: 'Name' }).fill('Outdoors')
  await app.button('Rename').click()
  await expect(app.heading).toHaveText('Outdoors')
  await expect(app.rows).toHaveCount(3)
})

test('health shows broken and quiet feeds, and the source with its warnings', async ({
  app,
  page,
  publisher,
}) => {
  const lively = rss('Lively', numbered(6), { newest: Date.now() }).replace(
    '<title>Story 2',
    '<title>Fish & Story 2',
  )
  await app.importText(
    [
      publisher.serve('a.test/feed', lively),
      publisher.serve('b.test/feed', rss('Sleepy', ['Zzz'])),
      publisher.address('c.test/feed'),
    ].join('\n'),
  )
  await page.getByRole('button', { name: 'Gone quiet 1' }).click()
  await expect(listed(page)).toHaveText(['Sleepy'])
  await page.getByRole('button', { name: 'Broken 1' }).click()
  await listed(page).click()
  await expect(page.getByText('Check the address')).toBeVisible()

  await app.link('Lively').click()
  await app.choose('View options', 'Feed details')
  await expect(page.getByRole('definition')).toHaveText([
    'now',
    'None',
    /in (29|30) minutes/,
    'Direct',
    '6',
    'now',
  ])
  await app.button('Show source').click()
  const line = lively.split('\n').findIndex((text) => text.includes('Fish &')) + 1
  await expect(page.getByRole('list', { name: 'Warnings' })).toHaveText(
    new RegExp(`Line ${line}\\s*A bare "&"`),
  )
  await expect(page.getByRole('group', { name: 'Source text' })).toContainText('<title>Fish & Story 2')
})

test('a feed shows its site’s icon, or else a letter', async ({ app, publisher }) => {
  publisher.serve('a.test/favicon.ico', {
    type: 'image/svg+xml',
    body: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  })
  await app.subscribe(
    publisher.serve('a.test/feed', rss('Harbour', ['Tides'], { site: publisher.address('a.test/') })),
  )
  await app.subscribe(
    publisher.serve('b.test/feed', rss('Woods', ['Moss'], { site: publisher.address('b.test/') })),
  )
  await expect(app.link('Harbour').locator('img')).toHaveJSProperty('naturalWidth', 9)
  await expect(app.link('Woods').locator('img')).toHaveCount(0)
  await expect(app.link('Woods').locator('[data-letter=W]')).toBeVisible()
})
