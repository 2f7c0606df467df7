import { describe, expect, it } from 'vitest'
import { parseFeed } from '../../src/feed/index.ts'
import { rss } from '../support/feeds.ts'
import { DAY, testLibrary } from '../support/library.ts'

const prose = (word, count = 300) =>
  `<p>${Array.from({ length: count }, (_, i) => `${word} ${i}`).join(' ')}</p>`
const ESSAY = prose('zephyr')
const essay = (html) => [{ title: 'Essay', html }]
const STARRED = { kind: 'starred' }
const backUp = ({ library }) => library.backup({ welcomeUrl: '' })
const restore = ({ library }, file) => library.restore({ file, welcomeUrl: '' })
const bodyOf = async ({ library, idOf }, title = 'Essay') =>
  (await library.article({ id: await idOf(title) })).body
const keptOf = async (stock) => (await bodyOf(stock)).kept?.map(({ html }) => html)

async function withEssay(starred) {
  const stock = testLibrary()
  await stock.publish('Harbour', essay(ESSAY))
  if (starred) await stock.mark('Essay', 'starred')
  return stock
}

describe.each([
  ['blanked', ''],
  ['cut short', `${ESSAY.slice(0, 100)}…`],
  ['replaced', prose('other')],
])('an essay that is %s', (_, html) => {
  it.each([true, false])('keeps its text, searchable and in backups (starred: %s)', async (starred) => {
    const [stock, other] = [await withEssay(starred), testLibrary()]
    await stock.publish('Harbour', essay(html))
    await restore(other, await backUp(stock))
    for (const each of [stock, other]) {
      expect(await bodyOf(each)).toMatchObject({ html, kept: [{ html: ESSAY }] })
      expect(await each.search('"zephyr 299"')).toEqual(['Essay'])
    }
  })

  it('gets its text back from an older backup, once', async () => {
    const [file, stock] = [await backUp(await withEssay(true)), testLibrary()]
    await stock.publish('Harbour', essay(html))
    await restore(stock, file)
    await restore(stock, file)
    expect([await keptOf(stock), await stock.titles(STARRED), await stock.search('"zephyr 299"')]).toEqual([
      [ESSAY],
      ['Essay'],
      ['Essay'],
    ])
  })
})

describe('small edits', () => {
  const edition = (n) => essay(`${ESSAY}<p>Edit ${n}.</p>`)

  it('leave the text that was starred, and no other', async () => {
    const stock = await withEssay(true)
    for (const n of [1, 2, 3]) await stock.publish('Harbour', edition(n))
    expect(await keptOf(stock)).toEqual([ESSAY])
  })

  it('leave nothing behind of an article that is not kept', async () => {
    const stock = await withEssay(false)
    await stock.publish('Harbour', edition(1))
    expect(await keptOf(stock)).toBeUndefined()
  })

  it('keep a saved full text', async () => {
    const stock = await withEssay(false)
    const fullText = { html: '<p>Whole</p>', baseUrl: 'https://site.example/' }
    await stock.library.setFullText({ id: await stock.idOf('Essay'), fullText })
    await stock.publish('Harbour', edition(1))
    expect([(await bodyOf(stock)).fullText, await stock.search('whole')]).toEqual([fullText, ['Essay']])
  })
})

it('keeps only a few texts of an item that is rewritten every day', async () => {
  const stock = await withEssay(false)
  for (const word of 'abcdefgh') await stock.publish('Harbour', essay(prose(word)))
  expect(await keptOf(stock)).toHaveLength(3)
  expect(await keptOf(stock)).toContain(ESSAY)
})

describe('a feed that is unsubscribed', () => {
  const ITEMS = ['Starred', 'Tagged', 'Read', 'Unread']
  async function removed() {
    const stock = testLibrary()
    const { id } = await stock.publish('Harbour', ITEMS, { folder: ['Sea'] })
    await stock.mark('Starred', 'starred')
    await stock.mark('Read', 'read')
    await stock.library.tag({ ids: [await stock.idOf('Tagged')], tag: 'Later', value: true })
    await stock.library.unsubscribe({ ids: [id], step: 'one' })
    return { ...stock, id }
  }
  const seen = async ({ titles }) => [
    (await titles()).sort(),
    await titles({ kind: 'unread' }),
    await titles(STARRED),
  ]
  const AS_BEFORE = [ITEMS.toSorted(), ['Starred', 'Tagged', 'Unread'], ['Starred']]

  it('is revived by subscribing again, in the folder chosen now, and an undo then changes nothing', async () => {
    const stock = await removed()
    const [{ feed }] = await stock.library.subscribe({
      feeds: [{ url: 'https://harbour.example/feed', folder: [] }],
    })
    await stock.library.undo({ step: 'one' })
    expect([feed.id, feed.folder, await seen(stock)]).toEqual([stock.id, [], AS_BEFORE])
  })

  it('can be brought back whole for a day', async () => {
    const stock = await removed()
    stock.clock.now += DAY - 60_000
    await stock.library.tidy({})
    await stock.library.undo({ step: 'one' })
    expect(await seen(stock)).toEqual(AS_BEFORE)
  })

  it('leaves its starred and tagged articles for good, under its name, searchable and in backups', async () => {
    const [stock, other] = [await removed(), testLibrary()]
    await stock.pass(400)
    await stock.library.tidy({ everythingRead: true })
    await restore(other, await backUp(stock))
    for (const { rows, titles, counts, search, library } of [stock, other]) {
      expect(await rows(STARRED)).toMatchObject([{ title: 'Starred', feedTitle: 'Harbour' }])
      expect([await titles({ kind: 'tag', name: 'Later' }), await search('text'), await titles()]).toEqual([
        ['Tagged'],
        ['Starred', 'Tagged'],
        [],
      ])
      expect(await counts()).toMatchObject({ unread: 0, starred: 1, tags: { Later: 1 } })
      expect((await library.catalog()).feeds).toEqual([])
    }
  })

  it('has its marks again when it is followed long after', async () => {
    const stock = await removed()
    await stock.pass(10)
    await stock.library.tidy({})
    await stock.publish('Harbour', ITEMS)
    expect(await seen(stock)).toEqual(AS_BEFORE)
  })
})

it('takes in stars from elsewhere without subscribing, and doubles none on subscribing', async () => {
  const { library, publish, titles } = testLibrary()
  const url = 'https://harbour.example/feed'
  const theirs = rss('Harbour', [
    { title: 'Tides', guid: '', link: 'https://site.example/tides', html: 'Rewritten.' },
  ])
  const request = {
    feed: { url, title: 'Harbour' },
    items: parseFeed(Buffer.from(theirs), { url }).items,
    star: true,
  }
  expect([await library.keep(request), await library.keep(request)]).toMatchObject([
    { added: 1 },
    { added: 0, present: 1 },
  ])
  expect((await library.catalog()).feeds).toEqual([])
  await publish('Harbour', [{ title: 'Tides', link: 'https://site.example/tides' }])
  expect([await titles(), await titles(STARRED)]).toEqual([['Tides'], ['Tides']])
})
