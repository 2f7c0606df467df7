import { expect, it } from 'vitest'
import { extractArticle } from '../../src/article/full-text/extract.ts'
import { judge } from '../../src/article/full-text/judge.ts'
import { isPartial } from '../../src/article/full-text/partial.ts'
import { imageUrls } from '../../src/article/images.ts'

const URL = 'https://quay.test/news/1'
const paragraphs = (sentence, count) => `<p>${sentence.repeat(3)}</p>`.repeat(count)
const FERRY = paragraphs('The island ferry left the harbour at dawn, and the gulls followed it out. ', 8)
const BAKING = paragraphs('Knead the dough until smooth, then leave it somewhere warm overnight. ', 8)
const CONSENT = `<p>We and our 140 partners store cookies to show personalised ads. Accept to go on, or read our
  privacy policy. You can withdraw your consent at any time.</p>`
const TEASER = { title: 'Island ferry returns', html: 'After a winter in the harbour, it sails at dawn.' }
const COMIC = { title: 'Slack Water', html: '<img src="/comics/12.png">' }
const extract = (html) => extractArticle(html, URL)
const verdict = (html, given) => judge(extract(html), { baseUrl: URL, ...given })

it.each([
  ['the article', FERRY, TEASER],
  [
    'one under a consent box',
    `<div id="cookie-banner">${CONSENT.repeat(20)}</div><div>${FERRY}</div>`,
    TEASER,
  ],
  ['one that only its title names', `<title>Island ferry returns</title>${BAKING}`, TEASER],
  [
    'one from a list of links',
    FERRY,
    { title: 'Island ferry', html: 'Submitted by someone, with forty comments' },
  ],
  ['one that the feed gave only a picture of', FERRY, { ...COMIC, title: 'The ferry' }],
  ['one about consent', CONSENT, { title: 'What cookies store', html: 'On partners and their ads.' }],
  [
    'one without spaces',
    `<p>${'港に新しい船が来ました。'.repeat(30)}</p>`,
    { title: '新しい船が港に', html: '船が来ました' },
  ],
])('takes %s', (_, html, given) => expect(verdict(html, given)).toBeUndefined())

it.each([
  ['consent', `<title>Island ferry returns</title>${CONSENT}`, TEASER],
  [
    'consent',
    '<p>Wir und unsere Partner speichern Cookies. Ihre Einwilligung können Sie widerrufen.</p>',
    TEASER,
  ],
  ['barrier', '<p>One moment. Please enable JavaScript, so that we can see that you are human.</p>', TEASER],
  ['otherPage', `<title>Home</title>${BAKING}`, TEASER],
  [
    'otherPage',
    '<title>Slack Water</title><p>Drawn on Mondays and Fridays. Visit the shop for mugs.</p>',
    COMIC,
  ],
  [
    'otherPage',
    '<div><img src="/comics/12.png"><p>Drawn on Mondays. © Ida, all rights reserved.</p></div>',
    COMIC,
  ],
  ['noMoreText', '<p>The ferry.</p>', TEASER],
])('refuses as %s: %s', (reason, html, given) => expect(verdict(html, given)).toBe(reason))

it('never takes a footer for the text', () =>
  expect(extract(`<main><img src="a.png"></main><footer>${BAKING}</footer>`)?.html ?? '').not.toContain(
    'Knead',
  ))

it('keeps each slide of a carousel, but opens none that advertises other pages', () => {
  const slides = [1, 2, 3].map(
    (n) => `<li ${n > 1 ? 'aria-hidden="true" style="display:none"' : ''}><img src="/${n}.jpg"></li>`,
  )
  const others = [4, 5].map((n) => `<li hidden><a href="/news/${n}"><img src="/${n}.jpg">More</a></li>`)
  const [own, advertised] = [slides, others].map((items) => `<ul class="carousel">${items.join('')}</ul>`)
  const { html } = extract(`<article>${FERRY}${own}${FERRY}${advertised}</article>`)
  expect(imageUrls(html, URL)).toEqual([1, 2, 3].map((n) => `https://quay.test/${n}.jpg`))
})

const START = paragraphs('The island ferry left the harbour at dawn. ', 5)
const DECLARED = '<script type="application/ld+json">{"isAccessibleForFree": "False"}</script>'
it.each([
  [true, 'is short and declares one', DECLARED + START],
  [
    true,
    'is followed by an invitation',
    `<article>${START}</article><aside>Subscribe to keep reading</aside>`,
  ],
  [false, 'declares one but gives the text', DECLARED + FERRY + FERRY],
  [false, 'is only short', START],
])('sees a paywall (%s) where a page %s', (seen, _, html) => expect(isPartial(extract(html).html)).toBe(seen))
