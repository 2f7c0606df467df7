import { expect } from '@playwright/test'
import { numbered, rss } from '../../support/feeds.ts'

const HARBOUR = `<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom"><title>Harbour</title>
  <entry><id>1</id><title type="html">Caf&amp;eacute; on the quay</title><updated>2024-01-15T12:00:00Z</updated>
    <link href="https://site.example/cafe"/><author><name>The pilot</name></author>
    <content type="html"><![CDATA[<p>Fish &amp; chips &hearts; &frac12; price.</p><script>document.title = 'ran'</script>]]></content></entry>
  <entry><id>2</id><title>Ferries</title><updated>2024-01-14T12:00:00Z</updated><summary>Two sailings a day.</summary></entry>
  <entry><id>3</id><title>Gulls</title><updated>2024-01-13T12:00:00Z</updated><summary>They nest on the lighthouse.</summary></entry>
</feed>`

export async function firstLaunch({ app, site }) {
  await app.launch(site.url)
  await app.heading.reads(['Welcome to Tidings'])
  await app.open('Start here')
  await app.article.says('there is no account')
}

export async function subscribe({ app, publisher }) {
  await app.subscribe(publisher.serve('harbour.test/feed', HARBOUR))
  await app.headlines.reads(['Café on the quay', 'Ferries', 'Gulls'])
  await app.link('Harbour').says(/Harbour\s*3/)
}

export async function importOpml({ app, publisher, scratch }) {
  const hills = publisher.serve('hills.test/rss', rss('Hills', ['Heather', ...numbered(60, 'Cairn')]))
  const items = [{ id: '1', title: 'Otters', content_text: 'Seen at the weir.' }]
  const rivers = publisher.serve('rivers.test/feed.json', {
    type: 'application/feed+json',
    body: JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', title: 'Rivers', items }),
  })
  const opml = `<opml version="2.0"><body><outline text="Inland">
    <outline text="Hills" xmlUrl="${hills}"/><outline text="Rivers" xmlUrl="${rivers}"/></outline></body></opml>`
  await app.link('Subscriptions').click()
  await app.screen.label('Import OPML').upload(await scratch.file('feeds.opml', opml))
  await app.link('Inland').says(/Inland\s*62/)

  const exported = await app.button('Export OPML').download()
  for (const address of [hills, rivers]) expect(exported).toContain(`xmlUrl="${address}"`)
}

export async function refresh({ app, publisher }) {
  publisher.serve('hills.test/rss', rss('Hills', ['Scree', 'Heather', ...numbered(60, 'Cairn')]))
  await app.link('Hills').click()
  await app.button('Refresh').click()
  await app.notices.says('1 new article')
  await app.row('Scree').appears()
}
