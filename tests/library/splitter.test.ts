import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Splitter } from '../../src/sources/backup/splitter.ts'

const awkward = fc.string({ unit: fc.constantFrom(...'\\\\""{}[]\na'), maxLength: 12 })

it('finds the same entries on the same lines, wherever the chunks end', () => {
  const articles = fc.array(fc.record({ title: awkward, html: awkward }), { maxLength: 4 })
  const property = fc.property(awkward, articles, fc.integer({ min: 1, max: 9 }), (note, articles, size) => {
    const text = JSON.stringify({ note, articles }, null, 1)
    const splitter = new Splitter()
    const entries = []
    for (let at = 0; at < text.length; at += size) entries.push(...splitter.feed(text.slice(at, at + size)))

    expect(entries.map(({ text }) => JSON.parse(text))).toEqual(articles)
    expect(entries.map(({ line }) => line)).toEqual(articles.map((_, i) => 4 + i * 4))
    expect(JSON.parse(splitter.outline)).toEqual({ note, articles: articles.map(() => ({})) })
    expect(splitter.outline.split('\n')).toHaveLength(text.split('\n').length)
  })
  fc.assert(property, { seed: 1, numRuns: 400 })
})
