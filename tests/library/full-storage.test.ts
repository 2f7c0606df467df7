import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { LibraryError } from '../../src/model/errors.ts'
import { mapStore, testLibrary } from '../support/library.ts'

const WELCOME = { welcomeUrl: 'https://app.example/welcome.xml' }

/** The same records, with no room for more while `full`. */
function filled(records) {
  const store = Object.assign(mapStore(records), { full: true })
  const { write } = store
  store.write = async (writes, guard) => {
    if (store.full && [...writes.values()].some(Boolean))
      throw new LibraryError('storage-full', 'library.storageFull')
    return write.call(store, writes, guard)
  }
  return store
}

const fixture = (name) => async () =>
  new Map(
    Object.entries(
      JSON.parse(readFileSync(join(import.meta.dirname, 'fixtures', name, 'records.json'), 'utf8')),
    ),
  )

async function outgrown() {
  const { library, publish, store } = testLibrary()
  await library.launch(WELCOME)
  await publish('Harbour', ['Tides'])
  return store.records
}

it.each([
  ['that has outgrown its welcome feed', outgrown],
  ['with a damaged record', async () => (await outgrown()).set('feed:0000001', '{')],
  ['of format 1', fixture('format-1')],
  ['of format 2', fixture('format-2')],
])('opens, searches and backs up a library %s though storage is full', async (_, records) => {
  const roomy = testLibrary(mapStore(await records()))
  const [expected, before] = [await roomy.library.launch(WELCOME), await records()]
  const { library, titles, search, store } = testLibrary(filled(new Map(before)))
  expect(await library.launch(WELCOME)).toEqual(expected)
  expect([await titles(), await search('tides')]).toEqual([await roomy.titles(), await roomy.search('tides')])
  const restored = testLibrary()
  await restored.library.restore({ file: await library.backup(WELCOME), ...WELCOME })
  expect(await restored.titles()).toEqual(await titles())
  await expect(library.mark({ ids: [1], flag: 'hidden', value: true })).rejects.toThrow('Storage is full')
  expect(store.records).toEqual(before)

  store.full = false
  await library.updateSettings({ fontSize: 20 })
  expect(store.records.get('format')).toBe('{"version":3}')
  expect((await testLibrary(store).library.launch(WELCOME)).settings).toEqual({
    ...expected.settings,
    fontSize: 20,
  })
})

it('drops a migration that it holds in memory once another tab has stored its own', async () => {
  const records = await fixture('format-2')()
  const [full, roomy] = [testLibrary(filled(records)), testLibrary(mapStore(records))]
  await full.library.launch(WELCOME)
  await roomy.library.saveSearch({ query: 'gulls', saved: true })
  full.store.full = false
  await full.library.saveSearch({ query: 'rope', saved: true })
  expect((await roomy.library.launch(WELCOME)).settings.searches).toEqual(['tides', 'gulls', 'rope'])
})

it('frees space though storage is over its quota, where only deleting works', async () => {
  const store = mapStore()
  const { library, publish, titles, idOf } = testLibrary(store)
  const items = Array.from({ length: 200 }, (_, i) => ({ title: `Story ${i}`, html: `${i} `.repeat(500) }))
  const { view } = await publish('Sea', items)
  await library.markView({ view, nextId: Infinity })
  const id = await idOf('Story 100')
  await library.mark({ ids: [id], flag: 'starred', value: true })
  const used = () => [...store.records.values()].join('').length
  const [quota, write] = [used() - 1000, store.write.bind(store)]
  store.write = async (writes, guard) => {
    if (used() > quota && [...writes.values()].some(Boolean))
      throw new LibraryError('storage-full', 'library.storageFull')
    return write(writes, guard)
  }
  expect(await library.tidy({ everythingRead: true })).toBe(199)
  expect(await titles()).toEqual(['Story 100'])
  expect((await library.article({ id })).body.html).toBe(items[100].html.trim())
})
