import { describe, expect, it } from 'vitest'
import { testLibrary } from '../support/library.ts'

const LINK = 'https://news.example/2024/storm'
const UNREAD = { kind: 'unread' }

async function twoFeeds(first, second, options) {
  const stock = testLibrary()
  const harbour = await stock.publish('Harbour', [first].flat(), { folder: ['Places', 'Sea'], ...options })
  const hills = await stock.publish('Hills', [second].flat(), { folder: ['Places'], ...options })
  return { ...stock, harbour, hills }
}
const pair = () =>
  twoFeeds(
    { title: 'Storm', link: LINK },
    { title: 'Big storm', link: 'http://www.news.example/2024/storm/?utm_source=hills' },
  )

describe('one link in two feeds', () => {
  it('is one row in combined views, naming the other feed, and is counted once', async () => {
    const { rows, titles, counts, search, hills } = await pair()
    expect(await rows(UNREAD)).toMatchObject([{ title: 'Storm', feedTitle: 'Harbour', alsoIn: ['Hills'] }])
    expect([
      await titles({ kind: 'folder', path: ['Places'] }),
      await search('storm'),
      await search('big'),
    ]).toEqual([['Storm'], ['Storm'], ['Big storm']])
    expect(await titles(hills.view)).toEqual(['Big storm'])
    expect(await counts()).toMatchObject({
      unread: 1,
      feeds: { 1: 1, 2: 1 },
      folders: { '["Places"]': 1, '["Places","Sea"]': 1 },
    })
  })

  it('names feeds of one name once', async () => {
    const { library, publish, rows } = await pair()
    for (const [name, customTitle] of Object.entries({ Woods: 'Harbour', Moors: 'Hills' })) {
      const { id } = await publish(name, [{ title: 'Storm', link: LINK }])
      await library.edit({ edits: [{ id, patch: { customTitle } }] })
    }
    expect(await rows()).toMatchObject([{ feedTitle: 'Harbour', alsoIn: ['Hills'] }])
  })

  it('is read everywhere at once, also where it arrives later', async () => {
    const { mark, publish, counts } = await pair()
    await mark('Storm', 'read')
    await publish('Woods', [{ title: 'Wind', link: LINK }])
    expect((await counts()).feeds).toEqual({})
  })

  it('stays when the feed that stood for it is removed', async () => {
    const { library, rows, harbour } = await pair()
    await library.unsubscribe({ ids: [harbour.id] })
    expect(await rows()).toMatchObject([{ title: 'Big storm', alsoIn: [] }])
  })

  it('is two rows when folding is off', async () => {
    const { library, mark, titles } = await pair()
    await library.updateSettings({ foldDuplicates: false })
    await mark('Storm', 'read')
    expect(await titles(UNREAD)).toEqual(['Big storm'])
  })
})

it.each([
  ['a home page', 'https://news.example/', 'https://news.example'],
  ['a home page by its file name', 'https://news.example/index.html', 'https://news.example/index.html'],
  ['the feeds’ own site', 'https://site.example/blog/', 'https://site.example/blog'],
  ['one page with different fragments', `${LINK}#one`, `${LINK}#two`],
  ['one page with different parameters', `${LINK}?id=1`, `${LINK}?id=2`],
])('never folds stories that share %s', async (_, a, b) => {
  const { titles } = await twoFeeds(
    { title: 'One', link: a },
    { title: 'Two', link: b },
    { site: 'https://site.example/blog/' },
  )
  expect(await titles()).toHaveLength(2)
})

it('never folds by a link that one feed gives to several stories', async () => {
  const { titles } = await twoFeeds(
    [
      { title: 'One', link: LINK },
      { title: 'Two', link: LINK },
    ],
    { title: 'Three', link: LINK },
  )
  expect(await titles()).toHaveLength(3)
})

describe('marks on a folded row', () => {
  it('hide every copy, also one that arrives later', async () => {
    const { mark, publish, titles } = await pair()
    await mark('Storm', 'hidden')
    await publish('Woods', [{ title: 'Wind', link: LINK }])
    expect([await titles(), await titles({ kind: 'hidden' })]).toEqual([[], ['Storm']])
  })

  it.each(['harbour', 'hills'])(
    'are all read by "Mark all as read" when only the copy in %s was',
    async (name) => {
      const stock = await pair()
      const { library, ids, counts } = stock
      await library.mark({ ids: await ids(stock[name].view), flag: 'read', value: true, exactly: true })
      await library.markView({ view: { kind: 'all' }, nextId: Infinity })
      expect((await counts()).unread).toBe(0)
    },
  )

  it('are undone only where they were made', async () => {
    const { library, ids, counts, harbour, hills } = await pair()
    await library.mark({ ids: await ids(hills.view), flag: 'read', value: true, exactly: true })
    const changed = await library.mark({ ids: await ids(harbour.view), flag: 'read', value: true })
    await library.mark({ ids: changed, flag: 'read', value: false, exactly: true })
    expect((await counts()).feeds).toEqual({ [harbour.id]: 1 })
  })
})
