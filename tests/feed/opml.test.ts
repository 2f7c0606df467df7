import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readFeedList } from '../../src/feed/opml/read.ts'
import { writeOpml } from '../../src/feed/opml/write.ts'

const read = (input) => readFeedList(typeof input === 'string' ? Buffer.from(input) : input)
const opml = (body) => `<opml version="1.0"><head/><body>${body}</body></opml>`
const brief = (input) =>
  read(input).entries.map(({ folder, title, address }) => [...folder, title, address].join('|'))

describe('reading OPML', () => {
  it.each([
    [
      'folders at any depth',
      '<outline text="A"><outline text="B"><outline text="x" xmlUrl="u"/></outline><outline text="y" xmlUrl="v"/></outline>',
      ['A|B|x|u', 'A|y|v'],
    ],
    [
      'a title in place of a text',
      '<outline title="A"><outline text="" title="x" xmlUrl="u"/></outline>',
      ['A|x|u'],
    ],
    [
      'any letter case',
      '<OUTLINE TEXT="x" XMLURL="u"/><Outline Title="y" xmlurl="v"></outline>',
      ['x|u', 'y|v'],
    ],
    [
      'a folder marked as a feed',
      '<outline type="rss" text="A" xmlUrl=""><outline text="x" xmlUrl="u"/></outline>',
      ['A|x|u'],
    ],
    ['a bare ampersand', '<outline text="Q & A" xmlUrl="u?a=1&copy=2"/>', ['Q & A|u?a=1&copy=2']],
    ['markup in an attribute', '<outline text="x" description="<b>Bold</b>" xmlUrl="u"/>', ['x|u']],
    [
      'feeds that are never closed',
      '<outline text="A"><outline text="x" xmlUrl="u"><outline text="y" xmlUrl="v"><outline text="z" xmlUrl="w"></outline><outline text="t" xmlUrl="s">',
      ['A|x|u', 'A|y|v', 'A|z|w', 't|s'],
    ],
    [
      'a feed inside a feed',
      '<outline text="x" xmlUrl="u"><outline text="y" xmlUrl="v"/></outline>',
      ['x|u', 'y|v'],
    ],
    ['a folder given as a category', '<outline text="x" xmlUrl="u" category="/A/B,/C"/>', ['A|B|x|u']],
    [
      'entries without an address, to report them',
      '<outline text="x" htmlUrl="h"/><outline text="Empty"></outline>',
      ['x|', 'Empty|'],
    ],
  ])('takes %s', (_, body, entries) => {
    expect(brief(opml(body))).toEqual(entries)
  })

  const CAFE = opml('<outline text="Café" xmlUrl="u"/>')
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${CAFE}`)],
    ['UTF-16', Buffer.from(`\ufeff${CAFE}`, 'utf16le')],
    ['undeclared Latin-1', Buffer.from(CAFE, 'latin1')],
  ])('reads %s', (_, bytes) => {
    expect(brief(bytes)).toEqual(['Café|u'])
  })

  it('keeps the entries of a file cut short, and says so', () => {
    expect(read(CAFE.slice(0, -14))).toMatchObject({ entries: [{ title: 'Café' }], truncated: true })
  })

  it.each([
    ['', 'empty'],
    ['<html><a href="https://a.example">x</a></html>', 'neither OPML'],
    ['Dear reader', 'neither OPML'],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})

it('reads a plain list of addresses, with the line of each', () => {
  const { entries } = read(
    '# Mine\r\nhttps://a.example/feed\r\n\r\n  b.example/rss \r\n- "Tides", https://c.example/f?a=1,2,\r\nno address here',
  )
  expect(entries.map(({ line, address }) => [line, address])).toEqual([
    [2, 'https://a.example/feed'],
    [4, 'b.example/rss'],
    [5, 'https://c.example/f?a=1,2'],
    [6, undefined],
  ])
})

it('gives back whatever names were written', () => {
  const name = fc
    .array(fc.constantFrom(...'a é港😀<>&"\'/,\n\t\r', '&amp;', ']]>', '</outline>'), { maxLength: 8 })
    .map((parts) => `x${parts.join('')}x`)
  const feed = fc.record({
    title: name,
    folder: fc.array(fc.oneof(name, fc.constant('A')), { maxLength: 3 }),
    url: name.map((text) => `https://a.example/?${text}`),
  })
  const sorted = (feeds) => feeds.map((each) => JSON.stringify(each)).sort()
  fc.assert(
    fc.property(fc.array(feed), (feeds) => {
      const { entries } = read(writeOpml(feeds, 0))
      expect(sorted(entries.map(({ title, folder, address }) => [title, folder, address]))).toEqual(
        sorted(feeds.map(({ title, folder, url }) => [title, folder, url])),
      )
    }),
    { seed: 1, numRuns: 200 },
  )
})
