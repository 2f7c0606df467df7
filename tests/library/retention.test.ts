import { expect, it } from 'vitest'
import { numbered, rss } from '../support/feeds.ts'
import { DAY, START, testLibrary } from '../support/library.ts'

const old = (title) => ({ title, date: START - 91 * DAY })
const ALL = [
  old('Expired'),
  old('Unread'),
  old('Starred'),
  old('Listed'),
  { title: 'Young', date: START - 89 * DAY },
]

async function stocked() {
  const stock = testLibrary()
  await stock.publish('Harbour', ALL)
  for (const title of ['Expired', 'Starred', 'Listed', 'Young']) await stock.mark(title, 'read')
  await stock.mark('Starred', 'starred')
  return { ...stock, left: async () => (await stock.titles()).sort() }
}

it('removes only what is read, unstarred, over 90 days old and gone, and that never returns', async () => {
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
  expect(await library.tidy({ readBefore: START })).toBe(0)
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
