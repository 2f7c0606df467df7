import { describe, expect, it } from 'vitest'
import { FeedError } from '../../src/feed/index.ts'
import { item, read, refusal, rss, titles } from './feeds.ts'

const TWO = '<item><title>Two</title></item>'

describe('broken feeds', () => {
  it.each([
    ['unclosed HTML in a body', '<item><description><p>a<br><b>c</description><title>One</title></item>'],
    ['an unclosed body', '<item><description><p>a</p><title>One</title></item>'],
    ['an unclosed title', '<item><title>One<link>/1</link></item>'],
    ['an unclosed enclosure', '<item><enclosure url="/1.mp3"><title>One</title></item>'],
    ['an unclosed media element', '<item><media:content url="/1.mp3"><title>One</title></item>'],
    ['an unclosed link in the channel', '<atom:link rel="self" href="/f"><item><title>One</title></item>'],
    ['an unclosed item', '<item><title>One</title>'],
    ['an item that ends with neither its body nor itself closed', '<item><title>One</title><description>a'],
    ['an unclosed CDATA section', '<item><title><![CDATA[One</title></item>'],
    ['a misspelt end tag', '<item><title>One</titel></item>'],
    ['a stray end tag', '<item></div><title>One</title></item>'],
    ['an end tag in another case', '<ITEM><Title>One</TITLE></item>'],
    ['an unquoted attribute', '<item><guid isPermaLink=false>1</guid><title>One</title></item>'],
    ['a control character', '<item><title>O\x08ne</title></item>'],
    ['a date that is none', '<item><title>One</title><pubDate>soon</pubDate></item>'],
  ])('recovers from %s, and warns with the line', (_, first) => {
    const feed = read(rss(`\n${first}${TWO}`))
    expect([titles(feed), feed.truncated, feed.warnings[0]?.line]).toEqual([['One', 'Two'], false, 2])
  })

  it('keeps the HTML of an unclosed body', () => {
    expect(item('<description>a<p>b</p><guid>1</guid>').html).toBe('a<p>b</p>')
  })

  it('does not let an unclosed CDATA section swallow items up to the next one', () => {
    const feed = read(
      rss('<item><title><![CDATA[One</title></item><item><title><![CDATA[Two]]></title></item>'),
    )
    expect(titles(feed)).toEqual(['One', 'Two'])
  })

  it('keeps a feed that is quoted in CDATA as text', () => {
    const quoted = '<pre><item><description>a</description></item></pre>'
    expect(item(`<description><![CDATA[${quoted}]]></description>`).html).toBe(quoted)
  })

  it('reads items that follow a channel closed too early', () => {
    expect(titles(read(`<rss><channel><title>Quay</title></channel>${TWO}</rss>`))).toEqual(['Two'])
  })

  it.each([
    '\n\n',
    'Warning: x < y\n',
    '<!DOCTYPE html><html><body>Oops</body></html>',
    '\ufeff\ufeff',
    '[notice] ',
  ])('reads past %j before the root', (noise) =>
    expect(titles(read(`${noise}<?xml version="1.0"?>${rss(TWO)}<script>x`))).toEqual(['Two']),
  )

  it('keeps exactly the whole items wherever a download is cut', () => {
    const text = rss(
      '<item><title>é</title></item>' + '<item><description><![CDATA[<p>a</p>]]></description></item>' + TWO,
    )
    const whole = read(text).items
    for (let end = text.indexOf('</item>') + 7; end < text.length; end++) {
      const part = text.slice(0, end)
      expect(read(part)).toMatchObject({
        truncated: true,
        items: whole.slice(0, part.split('</item>').length - 1),
      })
    }
  })
})

describe('what is no feed', () => {
  it.each([
    ['empty', ''],
    ['empty', '\ufeff \r\n'],
    ['web-page', '<!doctype html><title>Quay</title><p>Use <feed> or <rss>'],
    ['web-page', '<?xml version="1.0"?><html><body/></html>'],
    ['web-page', '<h1>Not found</h1>'],
    ['not-a-feed', 'Forbidden'],
    ['not-a-feed', '<opml><body/></opml>'],
    ['not-a-feed', '<urlset/>'],
    ['not-a-feed', '<tv><channel id="1"><name>One</name></channel></tv>'],
    ['not-a-feed', '<svg><metadata><rdf:RDF><cc:Work/></rdf:RDF></metadata></svg>'],
    ['not-a-feed', '{"error": "no"}'],
    ['not-a-feed', '[{"id": 1}]'],
    ['malformed', '<rss><channel><title>Quay</title><item><title>On'],
    ['malformed', '<rss vers'],
  ])('is refused as %s: %j', (kind, text) => {
    const error = refusal(text)
    expect(error).toBeInstanceOf(FeedError)
    expect(error).toMatchObject({ kind, message: expect.stringMatching(/^[A-Z].*\.$/) })
  })
})
