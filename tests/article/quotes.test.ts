import { describe, expect, it } from 'vitest'
import { quoteAt, quoteFinder } from '../../src/article/quotes/anchor.ts'
import { paint, unpaint } from '../../src/article/quotes/paint.ts'
import { paragraphsOf, StoryText } from '../../src/article/quotes/text.ts'

const drawn = (innerHTML) => Object.assign(document.createElement('div'), { innerHTML })

function quoteOf(html, words, last = false) {
  const { text } = new StoryText(drawn(html))
  const start = last ? text.lastIndexOf(words) : text.indexOf(words)
  return quoteAt(text, { start, end: start + words.length })
}

function marked(html, ...quotes) {
  const root = drawn(html)
  const story = new StoryText(root)
  const spans = quotes.map(quoteFinder(story.text)).filter(Boolean)
  paint(
    story,
    spans.map((span) => ({ ...span, make: () => document.createElement('mark') })),
  )
  return root
}

describe('a highlight', () => {
  it('stays on the same one of several equal words after an edit', () => {
    const quote = quoteOf('<p>The tide is in. Later the tide is out.</p>', 'tide', true)
    expect(marked('<p>New: a tide.</p><p>The tide is in. Later the tide is out.</p>', quote).innerHTML).toBe(
      '<p>New: a tide.</p><p>The tide is in. Later the <mark>tide</mark> is out.</p>',
    )
  })

  it('does not move to another use of a short word once its own is gone', () => {
    const quote = quoteOf('<p>A tide came. Later this tide went.</p>', 'tide', true)
    expect(marked('<p>A tide came.</p>', quote).querySelector('mark')).toBeNull()
  })

  it('is found in a text with other markup, spacing and quotation marks', () => {
    const quote = quoteOf(`<p>She said it's "late" now</p>`, `it's "late"`)
    expect(marked('<p>She said <b>it’s</b>\n “late” now</p>', quote).innerHTML).toBe(
      '<p>She said <b><mark>it’s</mark></b><mark>\n “late”</mark> now</p>',
    )
  })

  it('spans blocks, keeps their breaks in its quote, and leaves lists valid', () => {
    const root = drawn(
      '<p>One\n two</p><ul>\n<li>three<span class="translation">drei</span></li>\n<li>four</li></ul>',
    )
    const story = new StoryText(root)
    const range = new Range()
    range.selectNodeContents(root)
    const quote = quoteAt(story.text, story.spanOf(range))
    expect(quote.exact).toBe('One two\n\nthree\n\nfour')
    expect(paragraphsOf(story.text)).toHaveLength(3)
    const marks = [...marked(root.innerHTML, quote).querySelectorAll('mark')]
    expect(marks.map((mark) => mark.parentElement.localName)).toEqual(['p', 'li', 'li'])
  })

  it('may overlap another, and leaves nothing behind', () => {
    const html = '<p>one two three</p>'
    const root = marked(html, quoteOf(html, 'one two'), quoteOf(html, 'two three'))
    expect(root.innerHTML).toBe('<p><mark>one </mark><mark><mark>two</mark></mark><mark> three</mark></p>')
    unpaint(root, 'mark')
    expect([root.innerHTML, root.firstChild.childNodes.length]).toEqual([html, 1])
  })
})
