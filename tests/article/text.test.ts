import { describe, expect, it, vi } from 'vitest'
import { directionOf, textDirection } from '../../src/article/strings/direction.ts'
import { splitHtml, splitText } from '../../src/article/parts.ts'
import { all, render } from './render.ts'

const shown = (html, options) => render(html, options).innerHTML
const WRAPPED =
  'The ferry left the quay at dawn, and the gulls followed it out past\nthe light, where the swell begins and the harbour wall gives no more\nshelter.'

describe('text that a browser shows', () => {
  it.each([
    ['beside a comment', '<p>uses &lt;div&gt; here<!--more--></p>', 'uses <div> here'],
    ['in a form with an awkward control', '<form>Sign up<input name="attributes"></form>', 'Sign up'],
    ['in raw text', '<xmp><b>a</b></xmp>', '<b>a</b>'],
    ['after an empty XML element', '<title/><p>a</p>', 'a'],
    ['in a heading that folds', '<h2><button>Why</button></h2>', 'Why'],
    ['that only looks like a tag', '<p>Vec<T> by <ann@quay.example></p>', 'Vec<T> by <ann@quay.example>'],
    ['left in CDATA', '<![CDATA[<p>a</p>]]>', 'a'],
    [
      'escaped in an XHTML wrapper',
      '<div xmlns="http://www.w3.org/1999/xhtml">&lt;p&gt;a&lt;/p&gt;</div>',
      'a',
    ],
  ])('is kept %s', (_, html, text) => expect(render(html).textContent).toBe(text))
})

describe('plain text', () => {
  it.each([
    [
      'keeps each line',
      'In this one:\r\n00:00 Hello\r\nMusic by us',
      'In this one:<br>00:00 Hello<br>Music by us',
    ],
    [
      'keeps paragraphs and <words>',
      'Fix < 2\n\nSee <changelog>, <div>',
      '<p>Fix &lt; 2</p><p>See &lt;changelog&gt;, &lt;div&gt;</p>',
    ],
    [
      'keeps a word that would swallow the rest',
      'Set the <title> first\nthen go',
      'Set the &lt;title&gt; first<br>then go',
    ],
    [
      'keeps lines that a style keeps',
      '<div style="white-space: pre-line">\na\n<b>b\nc</b>\n</div>',
      '<div>a<br><b>b<br>c</b></div>',
    ],
    [
      'keeps lines that a sheet keeps',
      '<style>.n { white-space: pre-wrap }</style><p class="n">a\nb</p>',
      '<p>a<br>b</p>',
    ],
    ['keeps a list among inline tags', '<b>Notes</b>\n- one\n- two', '<b>Notes</b><br>- one<br>- two'],
  ])('%s', (_, html, repaired) => expect(shown(html)).toBe(repaired))

  it.each([
    '<p>a\nb\n\nc</p>',
    'Some <b>bold</b>\nwords',
    WRAPPED,
    'A line set\n    by a printer\n    of XML',
    'a<br>\nb',
  ])('adds no break to wrapped source: %j', (html) => expect(shown(html)).toBe(html))

  it.each([
    ['Plans: http://a.test/plans.', ['http://a.test/plans']],
    [
      '<p>(see https://a.test/Tide_(sea)), www.b.test or ann@c.test</p>',
      ['https://a.test/Tide_(sea)', 'https://www.b.test/', 'mailto:ann@c.test'],
    ],
    ['Go to <https://a.test/?a=1&amp;b=2>', ['https://a.test/?a=1&b=2']],
    ['<p><code>http://a.test/</code> @ann@social.test https://a.test/cu…</p>', []],
  ])('links the addresses in %s', (html, links) =>
    expect(all(render(html), 'a', (link) => link.href)).toEqual(links),
  )
})

describe('what the publisher hid', () => {
  it.each([
    '<p hidden>b</p>',
    '<div style="DISPLAY : None !important"><p>b</p><img src="b.png"></div>',
    '<span style="visibility:hidden">b</span>',
    '<div style="max-height:0px;overflow:hidden">b</div>',
    '<span style="font-size:0">b</span>',
    '<span style="opacity:0">b</span>',
    '<div style="position:absolute;left:-9999px">b</div>',
    '<style>/* c */ .pre, .x { display: none }</style><p class="pre">b</p>',
  ])('stays hidden: %s', (html) => expect(shown(`${html}<p>a</p>`)).toBe('<p>a</p>'))

  it.each([
    '<div style="font-size:0"><p style="font-size:14px">a</p></div>',
    '<p style="overflow:hidden;mso-hide:all">a</p>',
    '<p hidden="until-found">a</p>',
    '<style>@media (max-width: 600px) { p { display: none } }</style><p>a</p>',
    '<style>p { display: none } .on { display: block }</style><p class="on">a</p>',
  ])('is not confused with %s', (html) => expect(render(html).textContent).toBe('a'))
})

describe('tables', () => {
  const table = (rows, attributes = '') =>
    `<table ${attributes}>${rows.map((cells) => `<tr><td>${cells.join('</td><td>')}</td></tr>`).join('')}</table>`
  const data = table([
    ['Port', 'Tide'],
    ['Quay', '4.1'],
  ])

  it.each([
    [
      'a presentation',
      table(
        [
          ['a', 'b'],
          ['c', 'd'],
        ],
        'role="presentation"',
      ),
    ],
    [
      'one column between spacers',
      table([
        ['&nbsp;', 'a', ''],
        ['', 'b', ''],
      ]),
    ],
    [
      'a picture beside its text',
      table([
        ['<img src="a.png">', 'a'],
        ['<img src="b.png">', 'b'],
      ]),
    ],
    ['columns of <th>', `<table><tr><th>${table([['a']])}</th><th>${table([['b']])}</th></tr></table>`],
  ])('reflows %s', (_, html) => {
    const prose = render(html)
    expect(prose.querySelector('table, td, .prose-scroll')).toBeNull()
    expect(prose.textContent).toMatch(/a\s+b/)
  })

  it.each([
    data,
    '<table><tr><th>Port</th></tr><tr><td>Quay</td></tr></table>',
    table([[data]], 'width="600"'),
  ])('keeps the data in %s', (html) =>
    expect(all(render(html), 'table', ({ rows }) => rows.length)).toEqual([2]),
  )
})

it.each([
  '<pre><div>a</div><div>  b</div></pre>',
  '<pre><code><div>a<br></div><div>  b<br></div></code></pre>',
  '<pre><p>a</p>\n<p>  b</p></pre>',
  '<pre><span class="line">a</span><span class="line">  b</span></pre>',
])('spaces the code in %j singly', (html) => {
  const pre = render(html).querySelector('pre')
  expect([pre.textContent, pre.querySelector('div, p, br')]).toEqual(['a\n  b\n', null])
})

describe('direction', () => {
  it.each([
    ['Android يحصل على تحديث', undefined, 'rtl'],
    ['Android يحصل على تحديث', 'en-US', 'rtl'],
    ['Google Pixel Fold وصل', 'ar', 'rtl'],
    ['שלום is how they greet you', undefined, 'ltr'],
    ['Only English here.', 'he', 'ltr'],
    ['2026', 'fa-IR', 'rtl'],
  ])('of %j in %s is %s', (text, language, direction) =>
    expect(textDirection(text, language)).toBe(direction),
  )

  it('of a mixed headline is its story’s', () => {
    const title = 'Google Pixel Fold وصل'
    expect(directionOf(title, { title, excerpt: 'يصل التحديث إلى بقية الأجهزة' })).toBe('rtl')
  })

  it('is set for each block, where the publisher set none', () => {
    const prose = render(
      '<p dir="auto">Android يحصل على تحديث جديد</p><p>A quote.</p><p dir="ltr">على تحديث</p>',
    )
    expect(all(prose, 'p', ({ dir }) => dir)).toEqual(['rtl', 'ltr', 'ltr'])
  })
})

it('makes the times in an episode’s notes seek, but not the time of day', () => {
  const seek = vi.fn()
  const html =
    '<p>00:05 a (1:02:03) <a href="/#t=9">12:45</a> at 10:30 pm, 16:9, 9:00:00 <code>1:00</code></p>'
  for (const button of render(html, { seeking: { seek, duration: 4000 } }).querySelectorAll('button'))
    button.click()
  expect(seek.mock.calls.flat()).toEqual([5, 3723, 765])
  expect(render(html).querySelector('button')).toBeNull()
})

describe('a long body', () => {
  const line = 'The ferry left the quay at dawn &amp; the gulls followed. '
  const longest = (parts) => Math.max(...parts.map(({ length }) => length))

  it.each([
    ['paragraphs', `<div>${`<p>${line}`.repeat(9000)}</div>`],
    ['one paragraph', `<p>${line.repeat(9000)}</p>`],
    ['inline tags', `<b>${line}</b>`.repeat(9000)],
    ['a table', `<table>${`<tr><td>${line}`.repeat(9000)}</table>`],
  ])('of %s is cut into short parts that lose nothing', (_, html) => {
    const parts = [...splitHtml(html)]
    expect(longest(parts)).toBeLessThan(100_000)
    expect(parts.join('').replace(/<[^>]*>/g, '')).toBe(line.repeat(9000))
  })

  it('of text with no space is cut too', () => {
    const parts = [...splitText('a'.repeat(3e5))]
    expect([longest(parts) < 100_000, parts.join('').length]).toEqual([true, 3e5])
  })

  it('keeps its numbering, what it hides, and its footnotes from part to part', () => {
    const item = `<li>${line.repeat(20)}`
    const prose = render(
      `<a href="#end">1</a><ol>${item.repeat(100)}</ol><div hidden>${`<p>secret${line.repeat(20)}`.repeat(60)}</div><p id="end">Note</p>`,
    )
    const lists = [...prose.querySelectorAll('ol')]
    expect(lists.length).toBeGreaterThan(1)
    expect(lists.at(-1).start + lists.at(-1).children.length).toBe(101)
    expect(prose.textContent).not.toContain('secret')
    prose.lastElementChild.scrollIntoView = () => {}
    prose.querySelector('a').click()
    expect(document.activeElement.textContent).toBe('Note')
  })
})
