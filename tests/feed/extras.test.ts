import { describe, expect, it } from 'vitest'
import { itemIds } from '../../src/feed/core/identity.ts'
import { htmlToLooseText } from '../../src/feed/text/plain-text.ts'
import { decodeText } from '../../src/xml/index.ts'
import { atom, entry, item, json, read, refusal } from './feeds.ts'

const idOf = (parts) => itemIds([{ guid: '', link: '', enclosure: '', title: '', html: '', ...parts }])[0]
const names = (files) => files.map(({ url }) => url.split('/').at(-1))
const video = (name, more = '') => `<media:content url="/${name}" type="video/mp4" ${more}/>`
const group = (...inside) => `<media:group>${inside.join('')}</media:group>`

describe('Media RSS', () => {
  it('gives every picture its own description', () => {
    const picture = (n) =>
      `<media:content url="/${n}.png"><media:description>Boat ${n}</media:description></media:content>`
    expect(item(picture(1) + picture(2)).pictures).toEqual(
      [1, 2].map((n) => ({ url: `https://quay.example/${n}.png`, description: `Boat ${n}` })),
    )
  })

  it.each([
    ['the default of a group', group(video('a'), video('b', 'isDefault="true"')), ['b']],
    ['one of each group', group(video('a'), video('b')) + group(video('c'), video('d')), ['a', 'c']],
    [
      'the enclosure that a group repeats',
      `${group(video('a'), video('b'))}<enclosure url="/e" type="video/mp4"/>`,
      ['e'],
    ],
    [
      'an enclosure of another kind too',
      `<enclosure url="/e" type="application/pdf"/>${group(video('a'), video('b'))}`,
      ['e', 'a'],
    ],
    ['all that are in no group', video('a') + video('b'), ['a', 'b']],
  ])('attaches %s', (_, inside, files) => expect(names(item(inside).enclosures)).toEqual(files))

  it('takes the widest picture of a group', () => {
    const sizes = [100, 900, 400].map((width) => `<media:content url="/${width}.jpg" width="${width}"/>`)
    expect(names(item(`<title>a</title>${group(...sizes)}`).pictures)).toEqual(['900.jpg'])
  })
})

it('describes an attachment by its title, and takes JSON attachments of one title for one', () => {
  expect(entry('<link rel="enclosure" href="/a.pdf" title="Slides"/>').enclosures[0].description).toBe(
    'Slides',
  )
  const attachments = ['a.mp3', 'a.ogg'].map((url) => ({ url, title: 'Talk' }))
  expect(read(json({ items: [{ id: '1', attachments }] })).items[0].enclosures).toMatchObject([
    { description: 'Talk' },
  ])
})

it('reads chapters in order, or where they are', () => {
  const chapters =
    '<c:chapters xmlns:c="http://podlove.org/simple-chapters"><c:chapter start="1:02.5" title="B &amp; C"/><c:chapter start="soon"/><c:chapter start="0" title="A"/></c:chapters>'
  expect(item(`${chapters}<title>a</title><podcast:chapters url="/c.json"/>`)).toMatchObject({
    chapters: [
      { start: 0, title: 'A' },
      { start: 62.5, title: 'B & C' },
    ],
    chaptersUrl: 'https://quay.example/c.json',
  })
})

it('reads the address of the comments, but not their count or their feed', () => {
  expect(item('<title>a</title><comments>12</comments><comments>/talk</comments>').commentsUrl).toBe(
    'https://quay.example/talk',
  )
  expect(
    entry(
      '<title>a</title><link rel="replies" href="/f"/><link rel="replies" type="text/html" href="/talk"/>',
    ).commentsUrl,
  ).toBe('https://quay.example/talk')
})

describe('authors', () => {
  const author = (name) => `<author><name>${name}</name></author>`
  const source = `<source><id>s</id><title>Other</title>${author('Ann')}${author('Bo')}</source>`

  it('are all named in RSS', () =>
    expect(item(`<title>a</title>${author('Ann')}<author>b@a.test (Bo)</author>`).author).toBe('Ann, Bo'))

  it('come from the entry, else its source, else the feed', () => {
    const entries = [source + author('Cy'), source, ''].map(
      (inside, n) => `<entry><id>${n}</id>${inside}</entry>`,
    )
    const { items } = read(atom(author('Di') + author('Ed') + entries.join('')))
    expect(items.map(({ author, guid, title }) => [author, guid, title])).toEqual([
      ['Cy', '0', ''],
      ['Ann, Bo', '1', ''],
      ['Di, Ed', '2', ''],
    ])
  })
})

describe('a better reading leaves the id as it was', () => {
  const NOON = Date.UTC(2026, 2, 3, 12)

  it('where published beats issued', () => {
    expect(
      entry('<issued>2026-03-01T12:00:00Z</issued><published>2026-03-03T12:00:00Z</published>'),
    ).toMatchObject({
      published: NOON,
      id: idOf({ published: Date.UTC(2026, 2, 1, 12) }),
    })
  })

  it.each(['Tue, 03 Mar 2026 12:00:00 +8000', '2026-03-03T12:00:00+80:00', '3 March 2026 12:00 +8000'])(
    'where %s has an impossible offset',
    (date) => {
      const expected = { published: NOON, id: idOf({ published: NOON - 80 * 3_600_000 }) }
      expect(item(`<pubDate>${date}</pubDate>`)).toMatchObject(expected)
      expect(read(json({ items: [{ date_published: date }] })).items[0]).toMatchObject(expected)
    },
  )

  it('where escaped HTML is wrapped in a div', () => {
    const html = '<div xmlns="http://www.w3.org/1999/xhtml">A &lt;b&gt;tide&lt;/b&gt;</div>'
    expect(entry(`<content type="html">${html}</content>`)).toMatchObject({
      html: 'A <b>tide</b>',
      id: idOf({ html }),
    })
    expect(entry(`<content type="xhtml">${html}</content>`).html).toBe(html)
  })

  it('where the first enclosure is not its group’s default', () => {
    expect(item(group(video('a'), video('b', 'isDefault="true"'))).id).toBe(idOf({ enclosure: '/a' }))
  })
})

it.each([
  ['<div style="color:red; display: none"><div>a</div>b</div>c', 'c'],
  ['<p hidden>a</p><p style="overflow:hidden" title="a hidden cove">c</p>', 'c'],
  [
    '<math><mi>x</mi><annotation>x</annotation></math><span class="katex-html" aria-hidden="true"><span>x</span></span>',
    'x',
  ],
  ['See <changelog><br>now', 'See <changelog> now'],
])('gives excerpts and search the visible words of %s', (html, text) =>
  expect(htmlToLooseText(html).trim()).toBe(text),
)

it('honours a page’s charset however late, but not one in a script', () => {
  const page = `<!doctype html><script>'<meta charset="koi8-r">${'x'.repeat(9000)}'</script><meta charset="iso-8859-2">kik\xf6t\xf5b\xf5l`
  expect(decodeText(Buffer.from(page, 'latin1'), 'text/html').slice(-9)).toBe('kikötőből')
})

it.each([
  { title: 'Starred', items: [{ title: 'a', url: 'https://a.example/', origin: {} }] },
  { title: 'Shopping', items: [{ title: 'Rope' }] },
  { title: 'Starred', id: 'user/-/state/com.google/starred', items: [] },
])('does not take %j for a JSON Feed', (root) =>
  expect(refusal(JSON.stringify(root)).kind).toBe('not-a-feed'),
)
