import { expect, it } from 'vitest'
import { atom, entry, read } from './feeds.ts'

const XHTML = 'http://www.w3.org/1999/xhtml'

it.each([
  ['text once', '<title>&amp;amp; &lt;b&gt;a&lt;/b&gt;</title>', '&amp; <b>a</b>'],
  ['HTML twice', '<title type="html">&amp;lt;b&amp;gt; &lt;b&gt;a&lt;/b&gt;</title>', '<b> a'],
  ['XHTML once', `<title type="xhtml"><div xmlns="${XHTML}">&lt;b&gt; <b>a</b></div></title>`, '<b> a'],
  ['base64', `<title mode="base64">${Buffer.from('Café').toString('base64')}</title>`, 'Café'],
])('decodes a title in %s', (_, inside, title) => expect(entry(inside).title).toBe(title))

it.each([
  [
    'text, keeping paragraphs',
    '<content type="text">a &lt;b&gt;\nc\n\nd</content>',
    '<p>a &lt;b&gt;<br>c</p><p>d</p>',
  ],
  ['HTML that has no type', '<content>&lt;p&gt;a&lt;/p&gt;</content>', '<p>a</p>'],
  [
    'prefixed XHTML',
    `<content type="xhtml"><my:p xmlns:my="${XHTML}"><my:a id="b"/><my:br/></my:p></content>`,
    `<p xmlns:my="${XHTML}"><a id="b"></a><br></p>`,
  ],
  [
    'CDATA in XHTML as text',
    '<content type="xhtml"><pre><![CDATA[<b>]]></pre></content>',
    '<pre>&lt;b&gt;</pre>',
  ],
  ['the summary where the content is elsewhere', '<summary>a</summary><content src="/1"/>', '<p>a</p>'],
  [
    'the summary where the content is binary',
    '<summary>a</summary><content type="image/png">AAAA</content>',
    '<p>a</p>',
  ],
])('reads a body from %s', (_, inside, html) => expect(entry(inside).html).toBe(html))

it('prefers the page among the links', () => {
  const links = '<link rel="replies" href="/c"/><link type="application/pdf" href="/p"/><link href="/1"/>'
  expect(entry(links).url).toBe('https://quay.example/1')
})

it('resolves nested bases, and carries the one for the body', () => {
  const inside =
    '<link xml:base="b/" href="1"/><content xml:base="c/">x</content><link rel="enclosure" href="2"/>'
  expect(entry(inside, 'xml:base="/a/"')).toMatchObject({
    url: 'https://quay.example/a/b/1',
    baseUrl: 'https://quay.example/a/c/',
    enclosures: [{ url: 'https://quay.example/a/2' }],
  })
})

it("takes the base from XHTML's wrapper", () => {
  expect(entry('<content type="xhtml"><div xml:base="/a/">x</div></content>').baseUrl).toBe(
    'https://quay.example/a/',
  )
})

it('prefers the published date to the updated one', () => {
  expect(entry('<updated>2026-03-04</updated><published>2026-03-03</published>').published).toBe(
    Date.UTC(2026, 2, 3),
  )
})

it("does not take the source's fields for the entry's", () => {
  expect(entry('<source><title>No</title></source><title>Yes</title>').title).toBe('Yes')
})

it("hands down the feed's author and language", () => {
  const feed = read(
    atom('<entry><id>1</id></entry><author><uri>/</uri><name>Ann</name></author>', 'xml:lang="sv"'),
  )
  expect(feed.items[0]).toMatchObject({ author: 'Ann', language: 'sv' })
})

it('reads a feed whose elements have a prefix', () => {
  const feed = read(
    '<a:feed xmlns:a="http://www.w3.org/2005/Atom"><a:entry><a:title>One</a:title></a:entry></a:feed>',
  )
  expect(feed).toMatchObject({ format: 'atom', items: [{ title: 'One' }] })
})

it('reads a video with its thumbnail and the lines of its description', () => {
  const video = entry(`<id>1</id><media:group><media:content url="/v" type="application/x-shockwave-flash"/>
    <media:thumbnail url="/v.jpg"/><media:description>a &amp; b\nc</media:description></media:group>`)
  expect(video).toMatchObject({
    image: 'https://quay.example/v.jpg',
    html: '<p>a &amp; b<br>c</p>',
    enclosures: [],
  })
})
