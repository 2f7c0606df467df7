import { numbered, rss } from '../support/feeds.ts'
import { serverInMemory } from '../sync/servers.ts'
import { violationsOn } from './support/axe.ts'
import { expect, PHONE, test } from './support/fixtures.ts'

const BODY = `<h1>A heading</h1><p>Text with a <a href="/x">link</a> and <code>code</code>, from 12:30.</p><blockquote>Quoted.</blockquote>
  <img src="/missing.png" alt="A boat"><pre>${'wide '.repeat(80)}</pre><table><tr><th>Tide</th></tr><tr><td>High</td></tr></table>
  <math display="block"><msup><mi>e</mi><mi>x</mi></msup></math>`

const EPISODE = {
  title: 'Tides',
  html: BODY,
  author: 'Pilot',
  extra: `<enclosure url="https://a.test/1.mp3" type="audio/mpeg"/>
    <psc:chapters><psc:chapter start="00:00:40" title="Reef points"/></psc:chapters>`,
}

const harbour = (episode = EPISODE) => rss('Harbour', [episode, ...numbered(6)]).replace('Story 1<', 'A & B<')

/** Once `shown` is there, axe must find nothing in either theme, nor in the mirrored layout. */
async function check(where, shown) {
  await expect(shown, where).toBeVisible()
  const page = shown.page()
  // Colours and direction do not bear on each other, so two passes cover both of each.
  for (const [colorScheme, dir] of [
    ['dark', 'rtl'],
    ['light', 'ltr'],
  ]) {
    await page.emulateMedia({ colorScheme })
    await page.evaluate((dir) => (document.dir = dir), dir)
    expect.soft(await violationsOn(page), `${where}, ${colorScheme}, ${dir}`).toEqual([])
  }
}

async function checkScreen(app, hash, text) {
  await app.go(hash)
  await check(hash, app.page.getByRole('main').getByText(text).first())
}

for (const [size, device] of [
  ['desktop', {}],
  ['phone', PHONE],
]) {
  test.describe(`axe finds nothing on a ${size}`, () => {
    test.use({ reducedMotion: 'reduce', ...device })
    test.slow()

    test('while reading and keeping', async ({ app, page, publisher }) => {
      const dialog = (name) => page.getByRole('dialog', { name })
      const escape = () => page.keyboard.press('Escape')
      await checkScreen(app, '#/tag/Read%20later', 'Nothing to read later')
      await app.button('Save a page').click()
      await page.getByLabel('Page address').fill(publisher.serve('b.test/page', { cors: false }))
      await app.button('Save').click()
      await check('saving a page', dialog('Save a page').getByRole('alert'))
      await escape()

      await app.subscribe(publisher.serve('a.test/feed', harbour()))
      await app.open('Tides')
      await app.button('Star').click()
      await page.keyboard.press('t')
      await page.getByLabel('Add a tag').fill('Sea')
      await app.button('Add').click()
      await check('tags', dialog('Tags').getByRole('checkbox', { name: 'Sea' }))
      await app.button('Done').click()
      await app.button('Play episode').click()
      await app.button('Full text').click()
      await expect(page.getByRole('region', { name: 'Player' })).toBeVisible()
      await app.button('Story options').click()
      await check('a story and its menu', page.getByRole('menu'))
      await escape()
      await page.keyboard.press('?')
      await check('keys', dialog('Keyboard shortcuts'))

      publisher.serve('a.test/feed', harbour({ ...EPISODE, html: 'Withdrawn.' }))
      await app.go('#/tag/Sea')
      await app.refresh()
      await app.choose('View options', 'Rename or delete tag')
      await check('editing a tag', dialog('Edit tag'))
      await escape()
      await app.open('Tides')
      await check('a changed story', page.getByText('The publisher has changed this story'))

      await checkScreen(app, '#/search/story?in=feed%2F2', 'The text of')
      await app.go('#/search/(tide')
      await check(
        'a query that cannot be read',
        page.getByRole('main').getByRole('status').getByText('(').first(),
      )
      await checkScreen(app, '#/feed/2', 'Story 2')
      await app.choose('View options', 'Headlines')
      await check('headlines', app.list.locator('.headlines').first())
      await app.choose('View options', 'Cards')
      await check('cards', app.list.locator('.cards').first())
      if (size === 'phone') await app.button('Feeds').click()
      await app.button('Hide feeds with nothing unread').click()
      await check('the sidebar', app.sidebar)
      await app.button('Options for Harbour').click()
      await check('a feed’s menu', page.getByRole('menu'))
      await page.getByRole('menuitem', { name: 'Move to a folder' }).click()
      await check('moving a feed', dialog('Move 1 feed'))
      if (size === 'phone') return
      await escape()
      await app.button('Hide the sidebar').click()
      await check('no sidebar', app.button('Show the sidebar'))
    })

    test('while managing feeds', async ({ app, page, publisher }) => {
      const blocked = ['b', 'c', 'd'].map((host) =>
        publisher.serve(`${host}.test/posts.xml`, { cors: false }),
      )
      await app.tryAddress(blocked.pop())
      await check('a failure in Add feed', page.getByRole('alert'))
      await app.button('Keep it anyway').click()
      await check('a failed feed', page.getByText('This feed could not be read'))
      const outlines = [publisher.serve('a.test/feed', harbour()), ...blocked].map(
        (url) => `<outline xmlUrl="${url}"/>`,
      )
      await app.importText(
        `<opml><outline text="Places">${outlines.join('')}</outline><outline text="Bad"/></opml>`,
      )
      await page.getByRole('checkbox', { name: 'Select Harbour' }).check()
      await check('subscriptions, with both kinds of notice', app.notices.getByText(/feeds blocked/))
      await app.button('Edit').click()
      await check('editing', page.getByRole('dialog'))

      await app.go('#/subscriptions/3')
      await app.button('Add a password').click()
      await app.button('Show source').click()
      await check('details', page.getByRole('list', { name: 'Warnings' }))
      await app.go('#/discover')
      await check('discover', page.getByRole('main').getByRole('button').first())
      await checkScreen(app, '#/extension', 'Download the extension')
      await app.go('#/settings')
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        app.button('Download a backup').click(),
      ])
      await page.getByLabel('Restore a backup').setInputFiles(await download.path())
      await check(
        'settings, after a restore',
        page.getByText(/^Restored|Nothing was changed|already/).first(),
      )

      await checkScreen(app, '#/rules', 'No rules yet')
      await app.button('New rule').click()
      await page.getByLabel('When an article matches').fill('"story 5"')
      await check('the rule editor', page.getByRole('list', { name: 'Matches' }))
      await app.button('Save').click()
      await check('rules', page.getByRole('list', { name: 'Rules' }))

      await checkScreen(app, '#/devices', 'Storage address')

      const server = await serverInMemory('Miniflux').listen('rss.test')
      try {
        server.follow('Hills', ['Scree'])
        await app.go('#/sync')
        await page.getByLabel('Server address').fill(server.address)
        await page.getByLabel('User name').fill(server.user)
        await page.getByLabel('Password or API key').fill('wrong')
        await app.button('Connect').click()
        await check('a refused login', page.getByRole('main').getByRole('alert'))
        await page.getByLabel('Password or API key').fill(server.password)
        await app.button('Connect').click()
        await check('sync', app.button('Sync now'))
        await checkScreen(app, '#/subscriptions/3', 'Move to Miniflux')
      } finally {
        await server.close()
      }
    })
  })
}
