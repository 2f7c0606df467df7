import { describe, expect, it } from 'vitest'
import { LONG_AGO, numbered, rss } from '../support/feeds.ts'
import { DAY, START, testLibrary } from '../support/library.ts'

describe('storing a reply', () => {
  it('stores every value as JSON text, and the format version first', async () => {
    const { publish, store } = testLibrary()
    await publish('Harbour', ['Tides'])
    expect(store.writes[0]).toBe('format')
    expect(JSON.parse(store.records.get('format'))).toEqual({ version: 3 })
    for (const text of store.records.values()) expect(JSON.parse(text)).toBeTypeOf('object')
  })

  it('keeps articles that have left the feed, and places a backdated one by its date', async () => {
    const { publish, titles } = testLibrary()
    await publish('Harbour', ['Tides', 'Ferries'])
    await publish('Harbour', [{ title: 'Backdated', date: LONG_AGO - 1000 }])
    expect(await titles()).toEqual(['Tides', 'Backdated', 'Ferries'])
  })

  it('keeps the feed’s own order where it gives no dates', async () => {
    const { publish, titles } = testLibrary()
    await publish(
      'Harbour',
      numbered(3).map((title) => ({ title, date: null })),
    )
    expect(await titles()).toEqual(numbered(3))
  })

  it('does not let a future date pin an article to the top', async () => {
    const { publish, titles, clock } = testLibrary()
    const future = { title: 'Future', date: START + 900 * DAY }
    await publish('Harbour', [future])
    clock.now += DAY
    await publish('Harbour', [future, { title: 'Today', date: clock.now }])
    expect(await titles()).toEqual(['Today', 'Future'])
  })

  it('updates an edited article in place, and keeps its marks', async () => {
    const { publish, mark, rows, library } = testLibrary()
    await publish('Harbour', [{ guid: 'a', title: 'Tides' }])
    await mark('Tides', 'read')
    await mark('Tides', 'starred')
    await publish('Harbour', [{ guid: 'a', title: 'Spring tides', html: 'Corrected.', date: LONG_AGO + DAY }])
    const all = await rows()
    expect(all).toMatchObject([
      { title: 'Spring tides', excerpt: 'Corrected.', read: true, starred: true, time: LONG_AGO },
    ])
    expect((await library.article(all[0])).body.html).toBe('Corrected.')
  })

  it('writes no article when the reply is the same, or only its wrapping differs', async () => {
    const { publish, store } = testLibrary()
    await publish('Harbour', ['Tides'])
    store.writes.length = 0
    await publish('Harbour', ['Tides'])
    await publish('Harbour', `${rss('Harbour', ['Tides'])}<!-- made at noon -->`)
    expect(new Set(store.writes)).toEqual(new Set(['feed:0000001', 'head']))
  })

  it.each([
    ['empty', '', 'empty'],
    ['a web page', '<html><body>Hello</body></html>', 'web-page'],
    ['a feed without items', rss('Harbour', []), undefined],
    ['cut off', rss('Harbour', ['Tides', 'Ferries']).slice(0, -60), undefined],
  ])('removes nothing when the reply is %s', async (_, text, kind) => {
    const { publish, titles } = testLibrary()
    await publish('Harbour', ['Tides', 'Ferries'])
    expect((await publish('Harbour', text)).failure?.kind).toBe(kind)
    expect(await titles()).toEqual(['Tides', 'Ferries'])
  })

  it('drops a reply for an address that the feed no longer has', async () => {
    const { publish, library, titles } = testLibrary()
    const { id, url } = await publish('Harbour', [])
    await library.edit({ edits: [{ id, patch: { url: 'https://elsewhere.example/feed' } }] })
    const bytes = new TextEncoder().encode(rss('Harbour', ['Late']))
    await library.deliver({ feed: id, address: url, url, bytes, reply: {} })
    expect(await titles()).toEqual([])
  })
})
