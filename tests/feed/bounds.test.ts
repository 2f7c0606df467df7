import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { FeedError } from '../../src/feed/index.ts'
import { htmlToLooseText, htmlToText } from '../../src/feed/text/plain-text.ts'
import { atom, json, read, refusal, rss } from './feeds.ts'

const nested = (tag, depth) => `<${tag}>`.repeat(depth) + `</${tag}>`.repeat(depth)
const endsCleanly = (input) => {
  const error = refusal(input)
  if (error) expect(error).toBeInstanceOf(FeedError)
}

it('refuses more than 64 MB', () => expect(refusal(new Uint8Array(64 * 2 ** 20 + 1)).kind).toBe('too-large'))

it.each([
  ['unknown elements', rss(nested('x', 511))],
  ['a body', atom(`<entry><content type="xhtml">${nested('div', 600)}</content></entry>`)],
  ['paragraphs', rss(`<item><description>${'<ul><li>'.repeat(600)}</description></item>`)],
  ['media groups', rss(`<item>${nested('media:group', 600)}</item>`)],
  ['JSON', json({ items: [], x: 0 }).replace(':0', `:${'['.repeat(512)}${']'.repeat(512)}`)],
])('refuses %s nested deeper than 512', (_, text) => expect(refusal(text).kind).toBe('too-deep'))

it('reads a feed nested 512 deep', () => expect(read(rss(nested('x', 510))).title).toBe('Quay'))

it('does not take unclosed breaks and paragraphs for nesting', () => {
  expect(read(rss(`<item><description>${'<p>a<br>'.repeat(2000)}</description></item>`)).items).toHaveLength(
    1,
  )
})

// At this length, work that grew with the square of the input would not end.
describe.each([
  '<',
  '&',
  '&a',
  '&#1',
  '<a',
  '<a b="',
  '<a b="" ',
  '</a>',
  '</',
  '<!--',
  '<![CDATA[',
  '<![CDATA[</title></item>',
  '<?',
  '<?>',
  '<!DOCTYPE [',
  '<!DOCTYPE a>',
  '<script>',
  '<p>',
  ' ',
  '\n',
  '<x></item><item>',
  '<a=',
])('a long run of %j', (piece) => {
  const run = piece.repeat(1e6 / piece.length)
  it('is read or refused in a title', () => {
    const text = rss(`<item><title>a${run}b</title></item>`)
    let outcome
    try {
      outcome = read(text).title
    } catch (error) {
      outcome = error.kind
    }
    expect(['Quay', 'too-deep']).toContain(outcome)
  })
  it('is refused on its own', () => expect(refusal(run)).toBeInstanceOf(FeedError))
  it('keeps the words before it in HTML', () => {
    expect(htmlToText(`Tide ${run}`)).toMatch(/^Tide/)
    expect(htmlToLooseText(`Tide <i hidden>table</i>${run}`)).toMatch(/^Tide (?!table)/)
  })
})

it('reads a huge attribute list', () => {
  const attributes = Array.from({ length: 2e5 }, (_, n) => `xmlns:a${n}="${n}"`).join(' ')
  expect(read(rss(`<item ${attributes}><title>a</title></item>`)).items).toHaveLength(1)
})

it('tells apart very many items with one guid, and caps the warnings', () => {
  const feed = read(
    rss(Array.from({ length: 3e4 }, (_, n) => `<item><guid>1</guid><title>& ${n}</title></item>`).join('')),
  )
  expect(feed.items).toHaveLength(3e4)
  expect(feed.warnings.length).toBeLessThan(10)
})

it('fails only with a FeedError, on any bytes and any tags', () => {
  const names = [
    'item',
    'entry',
    'title',
    'link',
    'content',
    'author',
    'name',
    'image',
    'channel',
    'pubDate',
    'p',
    'media:group',
  ]
  const tags = names.flatMap((name) => [
    `<${name}>`,
    `</${name}>`,
    `<${name}/>`,
    `<${name} xml:base=":" type=xhtml>`,
  ])
  const soup = fc.array(fc.constantFrom(...tags, 'a', '&', '<', '<![CDATA[', ']]>', '{', '"items":[', '}'), {
    size: 'medium',
  })
  const text = fc
    .tuple(fc.constantFrom('<rss>', '<feed>', '<rdf:RDF>', '{', ''), soup)
    .map((parts) => parts.flat().join(''))
  fc.assert(fc.property(fc.oneof(text, fc.uint8Array()), endsCleanly), { seed: 1, numRuns: 3000 })
})
