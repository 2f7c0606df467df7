import { expect, it } from 'vitest'
import { thumbnailOf } from '../../src/library/content/thumbnails.ts'

const baseUrl = 'https://site.example/posts/1'
const of = (html, more = {}) => thumbnailOf({ html, baseUrl, ...more })
const BOAT = 'https://site.example/boat.jpg'

it.each([
  ['a relative address', '<p>Text</p><img src="../boat.jpg">'],
  ['capitals and no quotes', '<IMG\nSRC=/boat.jpg WIDTH=100%>'],
  ['a description with markup in it', `<img alt="a > b, src='x.png'" src='/boat.jpg'/>`],
  ['a lazy loader’s address', '<img src="data:image/gif;base64,R0lG" data-src="/boat.jpg">'],
  ['the size that is saved for offline', '<img src="/boat.jpg" srcset="/s.jpg 200w, /l.jpg 2000w">'],
  ['a srcset alone', '<img srcset="/boat.jpg 1x, /b.jpg 2x">'],
  ['a comic strip', '<img src="/boat.jpg" width="900" height="280">'],
  ['a video’s poster', '<video src="/a.mp4"></video><video src="/b.mp4" poster="/boat.jpg"></video>'],
])('takes %s', (_, html) => expect(of(html)).toBe(BOAT))

it.each(['pixel-9-review.jpg', 'market-share.png', 'twitter-outage.jpg', 'silicon.jpg', 'a.jpg?w=1&h=2'])(
  'takes a photo named %s',
  (name) => expect(of(`<img src="/${name.replace('&', '&amp;')}">`)).toBe(`https://site.example/${name}`),
)

it.each([
  '<img src="/a.gif" width="1" height="1">',
  '<img src="/a.gif" style="width: 1px; height: 1px">',
  '<img src="/a.gif" style="display:none">',
  '<img src="/a.png" hidden>',
  '<img src="/pixel.gif?id=4">',
  '<img src="https://pixel.wp.com/b.gif?host=a">',
  '<img src="https://medium.com/_/stat?event=post">',
  '<img src="http://feeds.feedburner.com/~ff/Harbour?d=yIl2AUoC8zA">',
  '<img src="https://s.w.org/images/core/emoji/14/72x72/1f600.png">',
  '<img src="/a.png" class="wp-smiley">',
  '<img src="/a.png" alt="👍🏽">',
  '<img src="/a.png" style="height: 1em">',
  '<img src="/a.png" alt="Share on Facebook">',
  '<img src="/img/twitter-32.png">',
  '<img src="/img/share_button.png">',
  '<img src="https://static.addtoany.com/a.png">',
  '<img src="https://secure.gravatar.com/avatar/0a1b">',
  '<img src="/a.png" width="728" height="90">',
  '<img src="javascript:alert(1)">',
  '<img src="data:image/png;base64,AAAA">',
  '<img src="#">',
  '<img src="">',
  '&lt;img src="/a.png"&gt;',
])('passes over %s', (html) => {
  expect(of(html)).toBeUndefined()
  expect(of(`${html}<img src="/boat.jpg">`)).toBe(BOAT)
})

it('prefers the picture that the feed names, unless it is the site’s icon', () => {
  expect(of('<img src="/a.jpg">', { image: BOAT })).toBe(BOAT)
  expect(of('<img src="/boat.jpg">', { image: 'https://site.example/favicon-192x192.png' })).toBe(BOAT)
})

it('falls back on an enclosed picture, and on the full text', () => {
  expect(of('Text', { enclosures: [{ url: BOAT, type: 'image/jpeg' }] })).toBe(BOAT)
  expect(of('Text', { enclosures: [{ url: BOAT, type: 'audio/mpeg' }] })).toBeUndefined()
  expect(of('Text', { pictures: [{ url: BOAT }] })).toBe(BOAT)
  expect(of('Text', { fullText: { html: '<img src="/boat.jpg">', baseUrl } })).toBe(BOAT)
})
