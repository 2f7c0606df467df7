import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import { openLibrary } from '../../src/library/index.ts'
import { buildShards } from '../../src/library/search/segment.ts'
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
    html: '<p>C++ and cats. Ελληνικός καφές. Send an e-mail to المدينة.</p><script>hiddenword</script>',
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
    ['c#', []],
    ['email', ['Incomprehensibilities']],
    ['"send an email to مدينة"', ['Incomprehensibilities']],
    ['cats -email', []],
    ['boat OR 天気', ['Ferries', '東京の天気']],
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
    // The edit removed most of the text, which is therefore kept.
    expect([await search('mud'), await search('water'), await search('tides -low')]).toEqual([
      ['Fresh mud', 'Spring tides'],
      ['Spring tides', 'Ferries'],
      [],
    ])
    await library.unsubscribe({ ids: [id] })
    expect(await search('mud')).toEqual([])
  })
})

it('reads no body to find results when the index can answer', async () => {
  const { store, library } = testLibrary((await stocked(true)).store)
  store.reads.length = 0
  const rule = { query: 'wat -boat', action: 'read', scope: { kind: 'all' } }
  expect((await library.previewRule(rule)).rows).toMatchObject([{ title: 'Spring tides' }])
  expect(store.reads.filter((key) => key.startsWith('bodies'))).toEqual([])
})

it('finds the same with and without the index, for any text', async () => {
  const word = fc
    .array(fc.constantFrom(...'abé1港の𠮷𐐨-’+.&€🎉\u0301', 'ال', 'مدن', 'aaaaaaaaaaaaaa'), {
      minLength: 1,
      maxLength: 4,
    })
    .map((letters) => letters.join(''))
  const words = (maxLength) => fc.array(word, { minLength: 1, maxLength }).map((list) => list.join(' '))
  const term = fc
    .tuple(
      fc.constantFrom('', '', '-', 'title:', '-author:', 'body:', 'category:', 'link:', 'ab OR '),
      fc.oneof(
        word,
        words(3).map((text) => `"${text}"`),
      ),
    )
    .map((parts) => parts.join(''))
  const items = fc
    .sample(fc.record({ title: words(2), html: words(8), author: word, category: words(2) }), {
      seed: 1,
      numRuns: 2300,
    })
    .map((item, i) => ({ ...item, guid: `${i}` }))
  const indexed = testLibrary()
  await indexed.publish('Harbour', items)
  await indexed.library.settle()
  const plain = testLibrary()
  for (const [key, text] of indexed.store.records)
    if (!/^(index|words)/.test(key)) plain.store.records.set(key, text)

  const drawn = fc.sample(fc.array(term, { minLength: 1, maxLength: 2 }), { seed: 2, numRuns: 80 })
  // Drawn phrases seldom match, so others are cut from the texts, in both spellings.
  const cut = items.slice(0, 60).map(({ html }, i) => {
    const phrase = html
      .split(' ')
      .slice(i % 2, 2 + (i % 3))
      .join(' ')
    return [`"${i % 4 ? phrase : phrase.replace(/[-’]|ال/g, '')}${i % 5 ? '"' : ''}`]
  })
  for (const terms of [...drawn, ...cut]) {
    const view = { kind: 'search', query: terms.join(' ') }
    expect((await indexed.library.list({ view })).ids, view.query).toEqual(
      (await plain.library.list({ view })).ids,
    )
  }
})

describe('the index spares reading', () => {
  const USUAL = {
    title: 'Tides',
    author: 'Ann',
    category: 'Sea',
    html: 'To be or to not be, C or 5. 天気の東京',
  }
  let stored
  beforeAll(async () => {
    const { publish, library, store } = testLibrary()
    const rare = {
      title: 'Or',
      author: 'Be',
      category: 'Not',
      link: 'https://site.example/or',
      html: `${'so '.repeat(300_000)}To be or not to be: C++ for $5 🎉 with Zoë. 東京の天気 Tides`,
    }
    const items = numbered(640).map((guid, i) => ({ ...(i === 300 ? rare : USUAL), guid }))
    await publish('Harbour', items)
    await library.settle()
    stored = store
  })

  it.each([
    '"to be or not to be"',
    'title:or',
    'author:be',
    'body:tides',
    'category:not',
    '-category:sea',
    'link:or',
    'z',
    'c++',
    '$5',
    '🎉',
    '東京の天気',
  ])('for %s', async (query) => {
    const { search, store } = testLibrary(stored)
    store.reads.length = 0
    expect(await search(query)).toEqual(['Or'])
    for (const kind of ['rows', 'bodies'])
      expect(new Set(store.reads.filter((key) => key.startsWith(kind))).size).toBeLessThanOrEqual(1)
  })
})

it('reads each page once when the index cannot help', async () => {
  const { publish, search, store } = testLibrary()
  await publish(
    'Harbour',
    numbered(12_000).map((title, i) => ({ title, html: '', date: LONG_AGO - ((i * 7919) % 12_000) * 1000 })),
  )
  store.reads.length = 0
  expect(await search('category:none')).toEqual([])
  expect(store.reads.filter((key) => key.startsWith('bodies')).length).toBeLessThanOrEqual(
    Math.ceil(12_001 / 64),
  )
})

it.each([undefined, 2])('ignores an index built by recipe %s, and builds it again', async (recipe) => {
  const { store } = await stocked(true)
  const { 0: segment } = JSON.parse(store.records.get('index'))
  store.records.set('index', JSON.stringify({ 0: { ...segment, recipe } }))
  store.records.set('words:0000000', JSON.stringify(buildShards([[], ['email']])[0]))
  const { search, library } = testLibrary(store)
  expect(await search('email')).toEqual(['Incomprehensibilities'])
  await library.settle()
  expect(JSON.parse(store.records.get('index'))).toEqual({ 0: segment })
  expect(await testLibrary(store).search('email')).toEqual(['Incomprehensibilities'])
})

it('sees an edit made after the same search, in this tab or another', async () => {
  const { search, publish, store } = await stocked(true)
  expect(await search('"low mud"')).toEqual([])
  await publish('Harbour', [{ ...ARTICLES[0], html: 'High water at the Café, then low mud.' }])
  expect(await search('"low mud"')).toEqual(['Spring tides'])
  await testLibrary(store).publish('Harbour', [
    { ...ARTICLES[0], html: 'High water at the Café, then wet mud.' },
  ])
  expect(await search('"low mud"')).toEqual([])
})

it('finds what was kept of a removed feed', async () => {
  const { search, library, idOf } = await stocked(true)
  await library.tag({ ids: [await idOf('東京の天気')], tag: 'Trips', value: true })
  await library.unsubscribe({ ids: [1] })
  expect(await search('water OR 天気')).toEqual(['Ferries', '東京の天気'])
  expect(await search('feed:harbour tag:trips')).toEqual(['東京の天気'])
})

describe('an excerpt', () => {
  const FILLER = 'Nothing much happened on that day. '.repeat(20)
  const ITEM = {
    title: 'Storm report',
    author: 'Zoë Pilot',
    category: 'Sea charts',
    html: `<p>A storm and a gull. ${FILLER}</p><p>Late that night the <b>lighthouse</b> lost a gull. ${FILLER}</p>`,
  }

  it.each([
    ['lighthouse', /^…Late that night the lighthouse lost a gull\. Nothing/],
    ['storm lighthouse', /^….{0,24}lighthouse/],
    ['gull lost', /^….{0,24}lost a gull/],
    ['storm -ferry', /^A storm and a gull/],
    ['pilot', /^Zoë Pilot$/, 'author'],
    ['category:charts', /^Sea charts$/, 'category'],
    ['report', /^$/],
  ])('shows why %s matched', async (query, passage, field) => {
    const { publish, library } = testLibrary()
    await publish('Harbour', [ITEM])
    const { ids, excerpts } = await library.list({ view: { kind: 'search', query } })
    expect(ids).toHaveLength(1)
    expect(excerpts[ids[0]]?.text ?? '').toMatch(passage)
    expect(excerpts[ids[0]]?.field).toBe(field)
  })
})

describe('a paced search', () => {
  const view = { kind: 'search', query: 'category:rare' }

  async function large() {
    const stock = testLibrary()
    const item = (title, i) => ({
      title,
      html: '',
      category: i % 300 === 7 ? 'Rare' : 'Usual',
      date: LONG_AGO - ((i * 7919) % 1000) * 1000,
    })
    await stock.publish('Harbour', numbered(1000).map(item))
    return stock
  }

  it('shows results as it finds them, and ends with those of a plain search', async () => {
    const { library, store } = await large()
    const pages = []
    do pages.push(await library.list({ view, pace: { ms: 0, resume: true } }))
    while (pages.at(-1).unfinished)
    const whole = await testLibrary(store).library.list({ view })
    expect(whole.ids).toHaveLength(4)
    expect(pages.at(-1)).toEqual(whole)
    const early = pages.find(({ ids }) => ids.length > 0)
    expect(early.ids.length).toBeLessThan(4)
    expect(whole.ids).toEqual(expect.arrayContaining(early.ids))
  })

  it('needs no lock, though another tab holds it and a mark waits for it', async () => {
    const { store, clock } = await large()
    const library = openLibrary(
      { store, now: () => clock.now, exclusive: () => new Promise(() => {}) },
      () => {},
    ).methods
    void library.mark({ ids: [1], flag: 'read', value: true })
    expect((await library.list({ view })).ids).toHaveLength(4)
  })

  it('holds up no mark', async () => {
    const { library, store } = await large()
    const { read } = store
    let release
    const reading = new Promise((began) => {
      store.read = async (keys) => {
        if (keys[0].startsWith('bodies') && !release)
          await new Promise((resolve) => began((release = resolve)))
        return read.call(store, keys)
      }
    })
    const searching = library.list({ view })
    await reading
    expect(await library.mark({ ids: [1], flag: 'read', value: true })).toEqual([1])
    release()
    expect((await searching).ids).toHaveLength(4)
  })
})

describe('a segment built on another thread', () => {
  const LONG = { title: 'Essay', html: 'gull '.repeat(90_000) }

  /** Settles a library, with `meanwhile` done between taking a segment's texts and storing it. */
  async function settled(meanwhile) {
    const stock = testLibrary()
    await stock.publish('Hills', [LONG, ...numbered(100)])
    await stock.publish('Harbour', [{ title: 'Tides', html: 'The water is high.' }])
    const edit = [{ title: 'Tides', html: 'The water is high. Mud.' }]
    const { store } = stock
    const library = openLibrary(
      {
        store,
        now: () => stock.clock.now,
        async buildShards(texts) {
          await meanwhile({ library, edit, other: stock })
          return buildShards(texts)
        },
      },
      () => {},
    ).methods
    await library.settle()
    return testLibrary(store)
  }

  it('leaves the library free, and misses no text written meanwhile', async () => {
    const fullText = { html: 'Mud.', baseUrl: '' }
    const { search, store } = await settled(({ library }) => library.setFullText({ id: 102, fullText }))
    expect(JSON.parse(store.records.get('index'))[0].edited).toEqual([102])
    expect(await search('mud')).toEqual(['Tides'])
  })

  it('is dropped if another tab wrote meanwhile', async () => {
    const { search } = await settled(({ other, edit }) => other.publish('Harbour', edit))
    expect(await search('mud')).toEqual(['Tides'])
  })

  it('is built all the same where that thread fails', async () => {
    const { search, store } = await settled(() => Promise.reject(new Error('No workers here')))
    expect(store.records.has('index')).toBe(true)
    expect(await search('gull')).toEqual(['Essay'])
  })
})
