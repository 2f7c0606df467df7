import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { LONG_AGO, numbered } from '../support/feeds.ts'
import { testLibrary } from '../support/library.ts'

const ARTICLES = [
  {
    title: 'Spring tides',
    author: 'Zoë Pilot',
    html: '<p>High <b>water</b> at the Café.</p>',
    category: 'Sea charts',
  },
  { title: 'Ferries', html: '<p>The water is high; a <a href="/secret">boat</a> waits on Straße 5.</p>' },
  { title: '東京の天気', html: '<p>明日は晴れ。パンを買う。iPhone手机</p>' },
  {
    title: 'Incomprehensibilities',
    html: '<p>C++ and cats. Ελληνικός καφές.</p><script>hiddenword</script>',
  },
]

async function stocked(indexed) {
  const stock = testLibrary()
  await stock.publish('Harbour', ARTICLES)
  await stock.publish('Hills', numbered(100, 'Filler'), { newest: LONG_AGO - 1e9 })
  await stock.mark('Ferries', 'read')
  await stock.mark('Ferries', 'starred')
  if (indexed) await stock.library.settle()
  expect(stock.store.records.has('index')).toBe(indexed)
  return stock
}

describe.each([
  ['without the index', false],
  ['with the index', true],
])('search %s', (_, indexed) => {
  it.each([
    ['TID', ['Spring tides']],
    ['ides', []],
    ['water', ['Spring tides', 'Ferries']],
    ['high water', ['Spring tides', 'Ferries']],
    ['"high water"', ['Spring tides']],
    ['“high water”', ['Spring tides']],
    ['"high wat"', []],
    ['"high wat', ['Spring tides']],
    ['water -boat', ['Spring tides']],
    ['water -"high water"', ['Ferries']],
    ['-filler -water', ['東京の天気', 'Incomprehensibilities']],
    ['zoe cafe', ['Spring tides']],
    ['cafe\u0301', ['Spring tides']],
    ['strasse', ['Ferries']],
    ['ΕΛΛΗΝΙΚΟΣ', ['Incomprehensibilities']],
    ['天気', ['東京の天気']],
    ['気', ['東京の天気']],
    ['京の天', ['東京の天気']],
    ['東天', []],
    ['ﾊﾟﾝ', ['東京の天気']],
    ['ハン', []],
    ['iphone手机', ['東京の天気']],
    ['incomprehensibilities', ['Incomprehensibilities']],
    ['incomprehensibility', []],
    ['c++', ['Incomprehensibilities']],
    ['secret', []],
    ['hiddenword', []],
    ['water is:unread', ['Spring tides']],
    ['is:starred', ['Ferries']],
    ['water -is:starred', ['Spring tides']],
    ['feed:harb water', ['Spring tides', 'Ferries']],
    ['water -feed:harbour', []],
    ['title:water', []],
    ['author:pilot', ['Spring tides']],
    ['category:"sea charts"', ['Spring tides']],
    ['link:ferries', ['Ferries']],
    ['( [ \\ * "', []],
  ])('%s', async (query, titles) => {
    expect(await (await stocked(indexed)).search(query)).toEqual(titles)
  })

  it('pages through all hits, newest first, whatever the order of lists', async () => {
    const { search, library } = await stocked(indexed)
    await library.updateSettings({ order: 'oldest' })
    expect(await search('filler')).toEqual(numbered(100, 'Filler'))
  })

  it('keeps up with edits, arrivals and removals', async () => {
    const { search, publish, library } = await stocked(indexed)
    const { id } = await publish('Harbour', [
      { ...ARTICLES[0], html: 'Low mud.' },
      { title: 'Fresh mud', date: LONG_AGO + 1 },
    ])
    expect([await search('mud'), await search('water'), await search('tides -cafe')]).toEqual([
      ['Fresh mud', 'Spring tides'],
      ['Ferries'],
      ['Spring tides'],
    ])
    await library.unsubscribe({ ids: [id] })
    expect(await search('mud')).toEqual([])
  })
})

it('reads no body when the index can answer', async () => {
  const { store, search } = testLibrary((await stocked(true)).store)
  store.reads.length = 0
  expect(await search('wat -boat')).toEqual(['Spring tides'])
  expect(store.reads.filter((key) => key.startsWith('bodies'))).toEqual([])
})

it('finds the same with and without the index, for any text', async () => {
  const word = fc
    .array(fc.constantFrom(...'abé1港の𠮷𐐨', 'aaaaaaaaaaaaaa'), { minLength: 1, maxLength: 4 })
    .map((letters) => letters.join(''))
  const words = (maxLength) => fc.array(word, { minLength: 1, maxLength }).map((list) => list.join(' '))
  const term = fc
    .tuple(
      fc.constantFrom('', '', '-', 'title:'),
      fc.oneof(
        word,
        words(3).map((text) => `"${text}"`),
      ),
    )
    .map((parts) => parts.join(''))
  const items = fc
    .sample(fc.record({ title: words(2), html: words(8) }), { seed: 1, numRuns: 2300 })
    .map((item, i) => ({ ...item, guid: `${i}` }))
  const indexed = testLibrary()
  await indexed.publish('Harbour', items)
  await indexed.library.settle()
  const plain = testLibrary()
  for (const [key, text] of indexed.store.records)
    if (!/^(index|words)/.test(key)) plain.store.records.set(key, text)

  for (const terms of fc.sample(fc.array(term, { minLength: 1, maxLength: 2 }), { seed: 2, numRuns: 120 })) {
    const view = { kind: 'search', query: terms.join(' ') }
    expect((await indexed.library.list({ view })).ids, view.query).toEqual(
      (await plain.library.list({ view })).ids,
    )
  }
})

it('reads each page only a few times when the index cannot help', async () => {
  const { publish, search, store } = testLibrary()
  await publish(
    'Harbour',
    numbered(12_000).map((title, i) => ({ title, html: '', date: LONG_AGO - ((i * 7919) % 12_000) * 1000 })),
  )
  store.reads.length = 0
  expect(await search('category:none')).toEqual([])
  expect(store.reads.filter((key) => key.startsWith('bodies')).length).toBeLessThan(1000)
})
