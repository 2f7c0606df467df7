import { numbered, rss } from '../support/feeds.ts'
import { violationsOn } from './support/axe.ts'
import { expect, PHONE, test } from './support/fixtures.ts'

const BODY = `<h1>A heading</h1><p>Text with a <a href="/x">link</a> and <code>code</code>.</p><blockquote>Quoted.</blockquote>
  <img src="/missing.png" alt="A boat"><pre>${'wide '.repeat(80)}</pre><table><tr><th>Tide</th></tr><tr><td>High</td></tr></table>`

for (const colorScheme of ['light', 'dark']) {
  for (const [size, device] of [
    ['desktop', {}],
    ['phone', PHONE],
  ]) {
    test.describe(() => {
      test.use({ colorScheme, reducedMotion: 'reduce', ...device })

      test(`axe finds nothing on any screen: ${size}, ${colorScheme}`, async ({ app, page, publisher }) => {
        test.slow()
        async function check(where, shown) {
          await expect(shown, where).toBeVisible()
          expect.soft(await violationsOn(page), where).toEqual([])
        }
        const screen = async (hash, text) => {
          await app.go(hash)
          await check(hash, page.getByText(text).first())
        }
        const episode = {
          title: 'Tides',
          html: BODY,
          author: 'Pilot',
          extra: '<enclosure url="https://a.test/1.mp3" type="audio/mpeg"/>',
        }
        const feed = publisher.serve(
          'a.test/feed',
          rss('Harbour', [episode, ...numbered(12)]).replace('Story 1<', 'A & B<'),
        )

        await app.tryAddress(publisher.serve('b.test/posts.xml', { cors: false }))
        await check('a failure in Add feed', page.getByRole('alert'))
        await app.button('Keep it anyway').click()
        await check('a failed feed', page.getByText('This feed could not be read'))
        await app.importText(
          `<opml><outline text="Places"><outline xmlUrl="${feed}"/></outline><outline text="Bad"/></opml>`,
        )
        await select(page)
        await check('subscriptions', page.getByText('13 new articles'))
        await app.button('Edit').click()
        await check('editing', page.getByRole('dialog'))

        await app.go('#/subscriptions/3')
        await app.button('Show source').click()
        await check('details', page.getByRole('list', { name: 'Warnings' }))
        await screen('#/settings', 'Space used')
        await screen('#/extension', 'Download the extension')
        await screen('#/rules', 'No rules yet')
        await app.button('New rule').click()
        await page.getByLabel('When an article matches').fill('"story 5"')
        await check('the rule editor', page.getByRole('list', { name: 'Matches' }))
        await app.button('Save').click()
        await check('rules', page.getByRole('list', { name: 'Rules' }))
        await screen('#/starred', 'No starred articles')
        await screen('#/search/tide', 'Save this search')
        await app.open('Tides')
        await app.button('Play episode').click()
        await app.button('Full text').click()
        await expect(page.getByRole('region', { name: 'Player' })).toBeVisible()
        await app.button('Story options').click()
        await check('a story and its menu', page.getByRole('menu'))
        await page.keyboard.press('Escape')
        await page.keyboard.press('?')
        await check('keys', page.getByRole('dialog'))
        await screen('#/all', 'Story 2')
        if (size === 'phone') {
          await app.button('Feeds').click()
          await check('the drawer', app.sidebar)
        }
      })
    })
  }
}

const select = (page) => page.getByRole('checkbox', { name: 'Select Harbour' }).check()
