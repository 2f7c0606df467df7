import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { splitMatches } from '../../src/article/strings/highlight.ts'
import { render } from './render.ts'

const bracket = (text, terms) =>
  splitMatches(text, terms)
    .map((part) => (part.match ? `[${part.text}]` : part.text))
    .join('')

describe('splitMatches', () => {
  it.each([
    ['matches the start of a word only', ['cat'], '[Cat]s scatter'],
    ['ignores accents', ['cafe'], 'Un [CAFÉ]'],
    ['takes a combining accent along', ['cafe'], '[cafe\u0301]s'],
    ['folds letters that do not decompose', ['strasse', 'lodz', 'oeuf'], '[Straße] [Łódź] [Œuf]'],
    ['takes a whole letter for half its folding', ['stras'], '[Straß]e'],
    ['matches a phrase across punctuation', ['new york'], '[New — York], new jersey'],
    ['matches Chinese anywhere', ['北京'], '我在[北京]工作'],
    ['matches Japanese with voiced marks', ['ガイド'], '旅行[ガイド]です'],
    ['starts a word after Chinese', ['rss'], '订阅[RSS]'],
    ['joins overlapping matches', ['a b', 'b c'], '[a b c] d'],
    ['keeps its place after an emoji', ['b'], '🎉 [b]'],
    ['ignores terms with no letters', ['', '.*'], 'a.*'],
  ])('%s', (_, terms, expected) => expect(bracket(expected.replace(/[[\]]/g, ''), terms)).toBe(expected))

  it('never changes the text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'aßsé \u0301İ北🎉ﬁ-') })
    fc.assert(
      fc.property(text, fc.array(text, { maxLength: 3 }), (whole, terms) => {
        const parts = splitMatches(whole, terms).map((part) => part.text)
        expect(parts.join('')).toBe(whole)
      }),
      { seed: 1 },
    )
  })
})

describe('highlighting an article', () => {
  it.each([
    [
      'marks a phrase across markup',
      'a b',
      '<p>a <b>b</b></p>',
      '<p><mark>a </mark><b><mark>b</mark></b></p>',
    ],
    ['sees no new word at inline markup', 'do', 'un<b>do</b>', 'un<b>do</b>'],
    ['sees a new word in a new block', 'b', '<p>a</p><p>b</p>', '<p>a</p><p><mark>b</mark></p>'],
    ['keeps text as text', 'b', '&lt;b&gt;', '&lt;<mark>b</mark>&gt;'],
  ])('%s', (_, term, html, marked) => expect(render(html, { highlight: [term] }).innerHTML).toBe(marked))
})
