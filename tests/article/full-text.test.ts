import { expect, it } from 'vitest'
import { extractArticle } from '../../src/article/full-text/extract.ts'
import { render } from './render.ts'

const URL = 'https://quay.test/news/1'
const PROSE = `<p>${'The ferry left the quay at dawn, and the gulls followed it out. '.repeat(12)}</p>`
const shown = (inside, head = '') =>
  render(extractArticle(`<head>${head}</head><article>${PROSE}${inside}${PROSE}</article>`, URL).html)

it.each([
  ['<meta http-equiv="Refresh" content="0; URL=\'/moved\'">', 'https://quay.test/moved'],
  [
    '<noscript><meta http-equiv="refresh" content="3;url=https://b.test/?a=1&amp;b=2"></noscript>Wait',
    'https://b.test/?a=1&b=2',
  ],
  ['<script>window.location.replace("https:\\/\\/b.test/a")</script>', 'https://b.test/a'],
  ['<meta http-equiv="refresh" content="300">Live', undefined],
  ['<meta http-equiv="refresh" content="0;url=javascript:go()">Live', undefined],
  [`<meta http-equiv="refresh" content="600;url=/next">${PROSE}`, undefined],
])('takes the page %s for a redirect to %s', (html, redirect) =>
  expect(extractArticle(html, URL)?.redirect).toBe(redirect),
)

it.each([
  ['<p style="display:none">Thank you for subscribing</p>', ''],
  ['<p class="done">Thank you for subscribing</p>', '<style>.done{display:none}</style>'],
  ['<p class="d-none">Thank you for subscribing</p>', ''],
])('leaves out %s', (inside, head) => expect(shown(inside, head).textContent).toBe(shown('').textContent))

it('keeps what is hidden only on a phone', () =>
  expect(shown('<p class="hidden md:block">Wide view.</p>').textContent).toContain('Wide view'))

it('keeps code single-spaced, with its comments', () => {
  const code =
    '<pre><code><div class="token-line">if tide:</div><div><span>  </span><span class="token comment"># rest</span></div></code></pre>'
  expect(shown(code).querySelector('pre').textContent).toBe('if tide:\n  # rest\n')
})

it('keeps drawings, and the lines that a style keeps', () => {
  const prose = shown(
    '<p style="white-space:pre-line">One line,\nand another.</p><figure><svg width="300" aria-label="Gates"><rect/></svg></figure>',
  )
  expect([prose.querySelector('img').alt, prose.querySelectorAll('br').length]).toEqual(['Gates', 1])
})
