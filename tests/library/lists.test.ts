import { describe, expect, it } from 'vitest'
import { LONG_AGO, numbered } from '../support/feeds.ts'
import { START, testLibrary } from '../support/library.ts'

const UNREAD = { kind: 'unread' }

describe('lists', () => {
  it.each(['newest', 'oldest'])(
    'pages through a long view, %s first, with nothing missed or repeated',
    async (order) => {
      const { publish, titles, library } = testLibrary()
      await publish('Harbour', numbered(1300))
      await library.updateSettings({ order })
      expect(await titles()).toEqual(order === 'newest' ? numbered(1300) : numbered(1300).reverse())
    },
  )

  it('lists one feed by time, and in its own order at equal times, wherever its articles are stored', async () => {
    const { publish, titles } = testLibrary()
    const dated = (title, hours) => ({ title, date: LONG_AGO - hours * 3_600_000 })
    const early = [dated('First', 0), dated('Last', 2)]
    await publish('Harbour', early)
    await publish('Hills', numbered(1100))
    const { view } = await publish('Harbour', [dated('Second', 1), dated('Third', 1), ...early])
    expect(await titles(view)).toEqual(['First', 'Second', 'Third', 'Last'])
  })

  it('counts the marks of a later timeline page, where the first has none', async () => {
    const { publish, library, counts } = testLibrary()
    await publish('Hills', numbered(1100))
    await publish('Harbour', ['Tides', 'Gulls', 'Ropes', 'Boats'])
    for (const [flag, id] of Object.entries({ read: 1101, starred: 1102, hidden: 1103 }))
      await library.mark({ ids: [id], flag, value: true })
    expect(await counts()).toMatchObject({ unread: 1102, starred: 1, hidden: 1, feeds: { 1: 1100, 2: 2 } })
  })

  it('lists as far as a remembered article', async () => {
    const { publish, idOf, library } = testLibrary()
    await publish('Harbour', numbered(900))
    const through = await idOf('Story 450')
    const page = await library.list({ view: UNREAD, through })
    expect(page.ids).toContain(through)
    expect(page.next).toBeDefined()
  })

  it('keeps in Unread what was read since the view was opened', async () => {
    const { publish, titles, mark, clock } = testLibrary()
    await publish('Harbour', numbered(3))
    await mark('Story 1', 'read')
    const since = clock.now + 1
    await mark('Story 2', 'read')
    expect(await titles(UNREAD, { since })).toEqual(['Story 2', 'Story 3'])
    expect(await titles(UNREAD)).toEqual(['Story 3'])
  })

  it('counts feeds, nested folders, today and stars', async () => {
    const { publish, counts, mark, titles } = testLibrary()
    await publish('Harbour', [{ title: 'Now', date: START }, 'Tides'], { folder: ['Places', 'Sea'] })
    await publish('Hills', ['Scree', 'Heather'], { folder: ['Places'] })
    await mark('Scree', 'read')
    await mark('Scree', 'starred')
    expect(await counts()).toEqual({
      ...{ unread: 3, today: 1, starred: 1, hidden: 0, tags: {} },
      feeds: { 1: 2, 2: 1 },
      folders: { '["Places"]': 3, '["Places","Sea"]': 2 },
    })
    expect(await titles({ kind: 'folder', path: ['Places', 'Sea'] })).toEqual(['Now', 'Tides'])
    expect(await titles({ kind: 'today' })).toEqual(['Now'])
  })

  it('marks a view read without touching later arrivals, and gives what an undo needs', async () => {
    const { publish, library, titles, mark } = testLibrary()
    await publish('Harbour', numbered(3))
    await mark('Story 3', 'read')
    const { nextId } = await library.list({ view: UNREAD })
    await publish('Hills', ['Late'], { newest: LONG_AGO + 1000 })
    const ids = await library.markView({ view: { kind: 'all' }, nextId })
    expect(await titles(UNREAD)).toEqual(['Late'])
    await library.mark({ ids, flag: 'read', value: false, exactly: true })
    expect(await titles(UNREAD)).toEqual(['Late', 'Story 1', 'Story 2'])
  })

  it('finds the next unread article, going round to the top', async () => {
    const { publish, library, idOf, mark } = testLibrary()
    const { view } = await publish('Harbour', numbered(4))
    for (const title of ['Story 2', 'Story 4']) await mark(title, 'read')
    expect(await library.nextUnread({ view, from: await idOf('Story 1') })).toBe(await idOf('Story 3'))
    expect(await library.nextUnread({ view, from: await idOf('Story 3') })).toBe(await idOf('Story 1'))
  })
})

describe('launch', () => {
  it('reads a few small records, however large the library is', async () => {
    const first = testLibrary()
    await first.publish('Harbour', numbered(3000))
    await first.library.settle()
    const { library, store } = testLibrary(first.store)
    store.reads.length = 0
    await library.launch({ welcomeUrl: 'https://app.example/welcome.xml' })
    const { rows } = await library.list({ view: UNREAD })
    expect(rows[0].title).toBe('Story 1')
    expect(new Set(store.reads)).toEqual(new Set(['format', 'head', 'settings', 'front']))
  })

  it('never shows first rows that a later change has outdated', async () => {
    const first = testLibrary()
    await first.publish('Harbour', numbered(2))
    await first.library.settle()
    await first.mark('Story 1', 'read')
    expect(await testLibrary(first.store).titles(UNREAD)).toEqual(['Story 2'])
  })
})
