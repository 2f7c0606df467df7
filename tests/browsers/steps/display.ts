import { rss } from '../../support/feeds.ts'
import { eventually } from '../support/tab.ts'

/** Its site lets a page show it but not read it, which is the harder case for saving it. */
const PICTURE = {
  cors: false,
  headers: { 'Cache-Control': 'no-store' },
  type: 'image/svg+xml',
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="640" height="400"><rect width="640" height="400" fill="#9cc"/><circle cx="320" cy="200" r="120" fill="#f4c95d"/></svg>',
}

const LETTER = String.raw`<div style="display:none">Preheader</div>
  <p>It uses &lt;div&gt; here.<!--more--></p><p>\(\frac{1}{2}\)</p>
  <svg width="60" height="20" aria-label="Gate"><rect width="60" height="20"/></svg>
  <table role="presentation" width="600"><tr><td>Laid out in a cell.</td></tr></table>`

export async function showEveryKindOfStory({ app, publisher }, step) {
  const sound = publisher.serve('cdn.test/1.mp3', { type: 'audio/mpeg', body: Buffer.alloc(300_000) })
  const items = [
    {
      title: 'Sunrise',
      html: `<p>Over the water.</p><img src="${publisher.serve('cdn.test/sun.svg', PICTURE)}" alt="The sun">`,
    },
    { title: 'A letter', html: LETTER },
    { title: 'An episode', extra: `<enclosure url="${sound}" type="audio/mpeg"/>` },
  ]
  await app.subscribe(publisher.serve('gallery.test/feed', rss('Gallery', items)))
  await app.open('Sunrise')
  await showsPicture(app, 'The sun')
  await app.button('Star').click()
  const saved = async () => (await (await caches.open('tidings-images')).keys()).map(({ url }) => url).join()
  await eventually(() => app.run(saved)).toContain('sun.svg')

  await app.open('A letter')
  await app.article.css('math mfrac').appears()
  await app.article.says(/It uses <div> here\..*Laid out in a cell\./)
  await showsPicture(app, 'Gate')
  await app.article.text('Preheader').goes()
  await app.article.css('table').goes()
  await app.photographBoth(step, 'letter')

  await app.open('An episode')
  await app.article.role('button', /^Download/).click()
  await app.button(/^Remove download/).appears()
  await app.photographBoth(step, 'episode')
}

export const showsPicture = (app, name) =>
  eventually(() => app.article.role('img', name).map((image) => image.naturalWidth > 0), name).toEqual([true])

export async function changeLayouts({ app, site }, step) {
  const boxes = () => app.list.role('listitem').map((item) => item.getBoundingClientRect().toJSON())
  await app.link('Gallery').click()
  await eventually(() =>
    app
      .row('Sunrise')
      .css('img')
      .map((image) => getComputedStyle(image).opacity),
  ).toEqual(['1'])

  await app.choose('View options', 'Headlines')
  await eventually(async () => (await boxes())[0]?.height).toBeLessThan(50)
  await app.photographBoth(step, 'headlines')
  await app.choose('View options', 'Cards')
  const sideBySide = () =>
    eventually(async () => (await boxes()).map(({ top }, _, [first]) => top - first.top)[1]).toBe(0)
  await sideBySide()
  await app.launch(site.url)
  await app.link('Gallery').click()
  await app.row('Sunrise').appears()
  await sideBySide()
  await app.photographBoth(step, 'cards')

  await app.press('u')
  await app.link('Gallery').goes()
  await app.press('u')
  await app.choose('Options for Gallery', 'Move to a folder')
  await app.dialog.appears()
  await app.press('Escape')
  await app.dialog.goes()
}
