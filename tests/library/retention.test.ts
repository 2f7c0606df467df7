import { expect, it } from 'vitest'
import { LibraryError } from '../../src/model/errors.ts'
import { numbered, rss } from '../support/feeds.ts'
import { DAY, START, testLibrary } from '../support/library.ts'

const old = (title) => ({ title, date: START - 91 * DAY })
const ALL = [old('Expired'), old('Unread'), old('Starred'), old('Listed'), old('Young')]

async function stocked() {
  const stock = testLibrary()
  stock.clock.now = START - 91 * DAY
  await stock.publish('Harbour', ALL)
  for (const title of ['Expired', 'Starred', 'Listed']) await stock.mark(title, 'read')
  await stock.mark('Starred', 'starred')
  await stock.pass(2)
  await stock.mark('Young', 'read')
  await stock.pass(89)
  return { ...stock, left: async () => (await stock.titles()).sort() }
}

it('removes only what is read, unstarred, unused for 90 days and gone, and that never returns', async () => {
  const { publish, library, left } = await stocked()
  await publish('Harbour', [old('Listed')])
  expect(await library.tidy({})).toBe(1)
  await publish('Harbour', ALL)
  expect(await left()).toEqual(['Listed', 'Starred', 'Unread', 'Young'])
})

it.each([
  ['an empty feed', rss('Harbour', [])],
  ['a reply cut short', rss('Harbour', [old('Listed'), old('Expired')]).slice(0, -70)],
  ['a web page', '<html><body>Oops</body></html>'],
])('does not take %s as word that articles are gone', async (_, reply) => {
  const { publish, library } = await stocked()
  await publish('Harbour', reply)
  expect(await library.tidy({})).toBe(0)
})

it.each([
  [0, 0],
  [30, 2],
  [365, 0],
])('with %i days removes %i', async (retentionDays, removed) => {
  const { publish, library } = await stocked()
  await publish('Harbour', [old('Listed')])
  await library.updateSettings({ retentionDays })
  expect(await library.tidy({})).toBe(removed)
})

it('spares what was read during this visit', async () => {
  const { publish, library } = await stocked()
  await publish('Harbour', [old('Listed')])
  expect(await library.tidy({ readBefore: START - 91 * DAY })).toBe(0)
})

it.each([
  ['half heard', ({ library }, id) => library.setPosition({ id, seconds: 600 })],
  ['opened again', ({ library }, id) => library.mark({ ids: [id], flag: 'read', value: true })],
  ['tagged', ({ library }, id) => library.tag({ ids: [id], tag: 'Later', value: true })],
])('spares an old article that was just %s', async (_, use) => {
  const stock = await stocked()
  await stock.publish('Harbour', [old('Listed')])
  await use(stock, await stock.idOf('Expired'))
  expect(await stock.library.tidy({})).toBe(0)
})

it('never removes a downloaded episode', async () => {
  const { publish, library, idOf } = await stocked()
  await publish('Harbour', [old('Listed')])
  const downloaded = [await idOf('Expired')]
  expect(await library.tidy({ downloaded })).toBe(0)
  await library.tidy({ downloaded, everythingRead: true })
  expect(await idOf('Expired')).toBe(downloaded[0])
})

it('frees space by removing all that is read and unstarred', async () => {
  const { library, left } = await stocked()
  await library.tidy({ everythingRead: true })
  expect(await left()).toEqual(['Starred', 'Unread'])
})

it('leaves no text of a removed feed once its undo has lapsed', async () => {
  const { publish, library, clock, store } = testLibrary()
  const { id } = await publish('Harbour', numbered(1200, 'Secret'))
  await library.settle()
  await library.unsubscribe({ ids: [id] })
  clock.now += 2 * DAY
  await library.tidy({})
  await library.settle()
  expect([...store.records].filter(([, text]) => /secret/i.test(text)).map(([key]) => key)).toEqual([])
})

it('gives up the search index to make room for deleting, and search still finds what is left', async () => {
  const { publish, library, store, ids, search, mark } = testLibrary()
  const wordsOf = (i) => Array.from({ length: 60 }, (_, n) => (46_656 + i * 60 + n).toString(36)).join(' ')
  const items = numbered(300, 'Tide').map((title, i) => ({ title, html: wordsOf(i) }))
  const { view } = await publish('Harbour', items)
  await library.settle()
  await library.mark({ ids: await ids(view), flag: 'read', value: true })
  await mark('Tide 7', 'starred')

  // As in IndexedDB, a record's old text holds its room until the write is over.
  const used = () => [...store.records.values()].join('').length
  const quota = used()
  const write = store.write.bind(store)
  store.write = async (writes, guard) => {
    if (used() + [...writes.values()].join('').length > quota)
      throw new LibraryError('storage-full', 'library.storageFull')
    return write(writes, guard)
  }

  await expect(mark('Tide 8', 'starred')).rejects.toThrow('Storage is full')
  expect(await library.tidy({ everythingRead: true })).toBe(299)
  expect(await search('tide')).toEqual(['Tide 7'])
  await library.settle()
  expect(await search('tide')).toEqual(['Tide 7'])
})
