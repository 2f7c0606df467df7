import { describe, expect, it } from 'vitest'
import { item, read, rss } from './feeds.ts'

describe('the channel', () => {
  it('reads its own fields', () => {
    const feed = read(
      rss(`<atom:link rel="self" href="feed.xml"/><image><title>Logo</title><url>/i.png</url></image>
        <link>https://quay.example</link><description>Boats &amp; nets</description><language>en-GB</language>`),
    )
    expect(feed).toEqual({
      format: 'rss',
      title: 'Quay',
      siteUrl: 'https://quay.example/',
      selfUrl: 'https://quay.example/news/feed.xml',
      description: 'Boats & nets',
      icon: 'https://quay.example/i.png',
      language: 'en-GB',
      items: [],
      warnings: [],
      truncated: false,
    })
  })

  it('reads RSS 1.0, whose items stand beside the channel', () => {
    const feed = read(`<rdf:RDF xmlns="http://purl.org/rss/1.0/"><channel><title>Quay</title>
      <items><rdf:Seq><rdf:li resource="x"/></rdf:Seq></items></channel>
      <item rdf:about="https://quay.example/1"><title>One</title><dc:date>2026-03-03</dc:date></item></rdf:RDF>`)
    expect(feed).toMatchObject({
      format: 'rdf',
      items: [{ url: 'https://quay.example/1', published: Date.UTC(2026, 2, 3) }],
    })
  })
})

describe('titles', () => {
  it.each([
    ['escaped once', 'Rope &amp; sail', 'Rope & sail'],
    ['escaped twice', 'It&amp;#8217;s &amp;amp; more', 'It’s & more'],
    ['with entities in CDATA', '<![CDATA[Caf&eacute;]]>', 'Café'],
    ['with escaped markup', 'A &lt;em&gt;big&lt;/em&gt; catch', 'A big catch'],
    ['with real markup', 'A <b>big</b> catch', 'A big catch'],
    ['that names tags', 'On &lt;b&gt;, &lt;br&gt; and Vec&lt;T&gt;', 'On <b>, <br> and Vec<T>'],
    ['with an unescaped type parameter', 'Vec<T> explained', 'Vec<T> explained'],
    ['in pieces', '<![CDATA[a]]> <![CDATA[b]]><!-- c -->', 'a b'],
    ['over several lines', '\n Low\n\twater ', 'Low water'],
  ])('reads one %s', (_, written, title) => expect(item(`<title>${written}</title>`).title).toBe(title))
})

describe('links', () => {
  it.each([
    ['a relative link', '<link> ../1 </link>', 'https://quay.example/1'],
    ['a link without a scheme', '<link>www.pier.example/1</link>', 'https://www.pier.example/1'],
    ['a link with spaces', '<link>HTTP://Pier.example/a b</link>', 'http://pier.example/a%20b'],
    [
      'a link escaped inside CDATA',
      '<link><![CDATA[/?a=1&amp;b=2]]></link>',
      'https://quay.example/?a=1&b=2',
    ],
    ['a permalink guid', '<guid>https://pier.example/1</guid>', 'https://pier.example/1'],
    ['an Atom link', '<atom:link href="/1"/>', 'https://quay.example/1'],
    ['its own link before an Atom link', '<atom:link href="/1"/><link>/2</link>', 'https://quay.example/2'],
    ['no guid that is no permalink', '<guid isPermaLink="False">https://pier.example/1</guid>', undefined],
    ['no guid that is no address', '<guid>1234</guid>', undefined],
    ['no script', '<title>a</title><link>javascript:go()</link>', undefined],
  ])('takes %s', (_, inside, url) => expect(item(inside).url).toBe(url))

  it("resolves a body against the item's link", () => {
    expect(item('<link>https://pier.example/1/</link>').baseUrl).toBe('https://pier.example/1/')
  })
})

describe('bodies', () => {
  const long = 'word '.repeat(99) + 'end'
  it.each([
    [
      'the content before the description',
      '<content:encoded>All</content:encoded><description>Teaser</description>',
      'All',
    ],
    [
      'the description where the content is blank',
      '<description>Teaser</description><content:encoded> </content:encoded>',
      'Teaser',
    ],
    [
      'the description where the content is a stub',
      `<description>${long}</description><content:encoded>-</content:encoded>`,
      long,
    ],
    [
      'real tags with escaped text',
      '<description><p>a &lt;i&gt;b&lt;/i&gt;<br/></p></description>',
      '<p>a &lt;i&gt;b&lt;/i&gt;<br></p>',
    ],
    [
      'a mix of escaped and real tags',
      '<description>&lt;b&gt;a&lt;/b&gt;<br/>b</description>',
      '<b>a</b><br>b',
    ],
    [
      'HTML that was escaped twice',
      '<description><![CDATA[&lt;p&gt;a&lt;/p&gt;]]></description>',
      '<p>a</p>',
    ],
    ['the paragraphs of text without tags', '<description>a\n\nb</description>', '<p>a</p><p>b</p>'],
  ])('gives %s', (_, inside, html) => expect(item(inside).html).toBe(html))
})

describe('namespaces', () => {
  it('knows one by its URI under any prefix', () => {
    expect(
      item('<c:encoded>All</c:encoded>', 'xmlns:c="https://purl.org/rss/1.0/modules/content"').html,
    ).toBe('All')
  })

  it('ignores a usual prefix that is bound to something else', () => {
    expect(
      item('<title>a</title><dc:creator>Ann</dc:creator>', 'xmlns:dc="urn:other"').author,
    ).toBeUndefined()
  })

  it('keeps a declaration to its own element', () => {
    expect(item('<title xmlns="urn:other">No</title><title>Yes</title>').title).toBe('Yes')
  })

  it('ignores fields inside an extension', () => {
    expect(item('<x:related><item><title>No</title></item></x:related><title>Yes</title>').title).toBe('Yes')
  })
})

describe('people and media', () => {
  it.each(['ann@quay.example (Ann Lee)', 'Ann Lee <ann@quay.example>', '<name>Ann Lee</name>'])(
    'finds the name in %s',
    (written) => expect(item(`<title>a</title><author>${written}</author>`).author).toBe('Ann Lee'),
  )

  it('lists each creator and category once', () => {
    const inside = '<dc:creator>Ann</dc:creator><dc:creator>Bo</dc:creator><category>Sea</category>'
    expect(item(`<title>a</title>${inside}${inside}`)).toMatchObject({
      author: 'Ann, Bo',
      categories: ['Sea'],
    })
  })

  it('reads a podcast episode', () => {
    const episode = item(`<enclosure url="/1.mp3" type="Audio/MPEG" length="12"/><media:content url="/1.mp3"/>
      <itunes:duration>1:01:30</itunes:duration><itunes:image href="/1.jpg"/><itunes:summary>a &lt; b</itunes:summary>`)
    expect(episode).toMatchObject({
      enclosures: [{ url: 'https://quay.example/1.mp3', type: 'audio/mpeg', length: 12 }],
      duration: 3690,
      image: 'https://quay.example/1.jpg',
      html: '<p>a &lt; b</p>',
    })
  })

  it('takes a media picture as the image', () => {
    expect(item('<title>a</title><media:content url="/1.jpg"/>')).toMatchObject({
      image: 'https://quay.example/1.jpg',
      enclosures: [],
    })
  })
})
