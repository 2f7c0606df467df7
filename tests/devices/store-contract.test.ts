// What Tidings needs of a store. It runs against the fakes, or against the one that TIDINGS_STORE names.
import { randomBytes, randomUUID } from 'node:crypto'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { checkStore, openStore } from '../../src/devices/stores/index.ts'
import { fakeStore, realStore } from './fakes/index.js'

const real = realStore()
const DAY = 86_400_000
const bytes = (text) => new TextEncoder().encode(text)

async function inBatches(items, act) {
  for (let at = 0; at < items.length; at += 20) await Promise.all(items.slice(at, at + 20).map(act))
}

describe.each(real ? [real.kind] : ['s3', 'webdav'])(`${real ? 'real' : 'fake'} %s`, (kind) => {
  let fake, base, settings, store, requests
  const counting = (...args) => (requests++, fetch(...args))
  const open = (changes, network) => openStore({ ...settings, ...changes }, { fetch: counting, ...network })

  beforeAll(async () => {
    fake = real ? undefined : await fakeStore(kind, { region: 'garage' })
    base = real ?? fake.settings
  })
  beforeEach(() => {
    settings = { ...base, address: `${base.address}/test (é) & + ${randomUUID()}` }
    store = open()
  })
  afterEach(async () => inBatches(await store.list(), ({ name }) => store.delete(name)), 120_000)
  afterAll(() => fake?.close())

  it('passes the check, which leaves nothing behind', async () => {
    expect(await checkStore(store)).toEqual([])
    expect(await store.list()).toEqual([])
  })

  it('writes, replaces, lists, reads and deletes', async () => {
    await store.put('b.1', bytes('first'))
    await store.put('b.1', bytes('the second'))
    await store.put('a_-', bytes(''))
    expect(await store.list()).toEqual([
      { name: 'a_-', size: 0 },
      { name: 'b.1', size: 10 },
    ])
    expect(await store.get('b.1')).toEqual(bytes('the second'))
    expect(await store.get('a_-')).toEqual(bytes(''))
    await store.delete('b.1')
    await store.delete('b.1')
    expect(await store.get('b.1')).toBeUndefined()
  })

  it('gives back 5 MB unchanged', async () => {
    const large = randomBytes(5_000_000)
    await store.put('large', large)
    expect(large.equals(await store.get('large'))).toBe(true)
  })

  it('lists 1,000 files in one request, and more in pages', { timeout: 120_000 }, async () => {
    const names = Array.from({ length: 1003 }, (_, i) => `f${1000 + i}`)
    await inBatches(names.slice(0, 1000), (name) => store.put(name, bytes('x')))
    const later = open(store.settings)
    requests = 0
    expect(await later.list()).toHaveLength(1000)
    expect(requests).toBe(1)
    await inBatches(names.slice(1000), (name) => store.put(name, bytes('x')))
    expect((await later.list()).map(({ name }) => name)).toEqual(names)
  })

  it('does not list the files of a folder inside its own', async () => {
    await store.put('outer', bytes('x'))
    const inner = open({ address: `${settings.address}/tidings/more` })
    await inner.put('inner', bytes('x'))
    expect(await store.list()).toEqual([{ name: 'outer', size: 1 }])
    await inner.delete('inner')
  })

  it.each([-1.1, 1.1])('works with a clock that is %d days off', async (days) => {
    expect(await checkStore(open({}, { now: () => Date.now() + days * DAY }))).toEqual([])
  })

  it.each([{ user: 'nobody' }, { secret: 'mistyped' }])('names the key for %o', async (changes) => {
    await expect(checkStore(open(changes))).rejects.toMatchObject({
      code: 'devices.key',
      values: { step: 'list' },
    })
  })

  it('names an address that leads nowhere', async () => {
    const wrong = open({ address: new URL('/no-such/place/here', base.address).href })
    await expect(checkStore(wrong)).rejects.toMatchObject({ kind: kind === 's3' ? 'no-bucket' : 'no-folder' })
  })
})
