import { rss } from '../../support/feeds.ts'
import { serveApp } from '../support/fixtures.ts'
import { showsPicture } from './display.ts'

export async function keepAStarredText({ app, publisher }, step) {
  const publish = (html) => publisher.serve('essays.test/feed', rss('Essays', [{ title: 'On tides', html }]))
  await app.subscribe(publish('The moon draws the sea after it. '.repeat(40)))
  await app.open('On tides')
  await app.button('Star').click()
  await app.button('Star').has('aria-pressed', 'true')
  publish('For subscribers only.')
  await app.button('Refresh').click()
  await app.notices.says('new article')
  await app.choose('View options', 'Unsubscribe')
  await app.link('Essays').goes()

  await app.link('Starred').click()
  await app.open('On tides')
  await app.article.says('The publisher has changed this story')
  await app.photographBoth(step, 'kept')
  const shows = async () => (await app.article.texts())[0].includes('The moon draws')
  const before = await shows()
  await app.article.role('button', /^Show the/).click()
  await app.article.says(before ? 'For subscribers only.' : 'The moon draws')
}

export async function backUpAndRestore({ app, site, scratch }) {
  await app.link('Settings').click()
  const backup = await scratch.file('backup.json', await app.button('Download a backup').download())

  // Another port is another library.
  const elsewhere = await serveApp()
  try {
    await app.launch(`${elsewhere.url}#/settings`)
    await app.screen.label('Restore a backup').upload(backup)
    await app.screen.text(/^Restored/).appears()
    await app.link('Harbour').says(/Harbour\s*1/)
    await app.link('Harbour').click()
    await app.row('Ferries').role('img', 'Starred').appears()
    await app.open('Gulls')
    await app.article.says('They nest on the lighthouse.')
  } finally {
    await app.launch(site.url)
    await elsewhere.close()
  }
}

export async function withTheServerGone({ app, site, publisher }) {
  await app.offlineReady()
  await Promise.all([site.close(), publisher.close()])
  await app.launch(`${site.url}#/starred`)
  await app.row('Ferries').appears()
  await app.screen.role('searchbox', 'Search').fill('weir')
  await app.open('Otters')
  await app.article.says('Seen at the weir.')
  await app.button('Star').click()
  await app.button('Star').has('aria-pressed', 'true')

  await app.launch(`${site.url}#/starred`)
  await app.row('Otters').appears()
  await app.link('Gallery').click()
  await app.open('Sunrise')
  await showsPicture(app, 'The sun')
  await app.open('A letter')
  await app.article.css('math mfrac').appears()
  await app.link('Settings').click()
  await app.button('Download a backup').appears()
}
