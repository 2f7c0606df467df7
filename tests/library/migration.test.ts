import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { mapStore, snapshot, testLibrary } from '../support/library.ts'

const RECORDS = JSON.parse(readFileSync(join(import.meta.dirname, 'fixtures/format-1/records.json'), 'utf8'))
const format1 = (change = {}) => mapStore(new Map(Object.entries({ ...RECORDS, ...change })))

async function open(store) {
  const stock = testLibrary(store)
  await stock.library.launch({ welcomeUrl: '' })
  await stock.library.settle()
  return stock
}

it('launches a library of format 1 without reading or writing an article', async () => {
  const { library, store } = testLibrary(format1())
  const { defaultFeed } = await library.launch({ welcomeUrl: '' })
  expect((await library.list({ view: { kind: 'feed', id: defaultFeed } })).rows[0]).toMatchObject({
    tags: [],
  })
  expect([...new Set([...store.reads, ...store.writes])].sort()).toEqual([
    'definitions',
    'format',
    'front',
    'head',
    'history',
    'settings',
  ])
})

it('ends the same wherever it is killed', async () => {
  const whole = await snapshot(await open(format1()))
  let killed = 0
  for (let allowed = 0; allowed === killed; allowed++) {
    const store = format1()
    let left = allowed
    const dying = {
      ...store,
      write: (...given) => (left-- > 0 ? store.write(...given) : Promise.reject(new Error('Killed'))),
    }
    await open(dying).catch(() => killed++)
    expect(await snapshot(await open(store))).toEqual(whole)
  }
  expect(killed).toBeGreaterThan(1)
})

it('fails a write that a tab of the old version began before it', async () => {
  const { store } = await open(format1())
  expect(await store.write(new Map([['settings', '{}']]), { key: 'head', value: RECORDS.head })).toBe(false)
})

it('gives stored rows their thumbnails', async () => {
  const key = Object.keys(RECORDS).find((name) => name.startsWith('bodies:'))
  const bodies = JSON.parse(RECORDS[key]).map(
    (body) => body && { ...body, html: '<img src="https://a.example/pier.jpg">' },
  )
  const { library } = await open(format1({ [key]: JSON.stringify(bodies) }))
  expect(await library.rows({ ids: [1] })).toMatchObject([{ thumbnail: 'https://a.example/pier.jpg' }])
})

it('upgrades a query once, even if the record of the version is damaged later', async () => {
  const stock = await open(format1())
  await stock.library.saveSearch({ query: 'a OR b', saved: true })
  stock.store.records.set('format', '?')
  expect((await testLibrary(stock.store).library.launch({ welcomeUrl: '' })).settings.searches).toContain(
    'a OR b',
  )
})
