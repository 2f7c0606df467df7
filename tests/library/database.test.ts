import { describe, expect, it, vi } from 'vitest'
import { SEEN } from '../../src/library/store/kinds.ts'
import { migrate } from '../../src/library/store/migrations.ts'
import { numbered } from '../support/feeds.ts'
import { mapStore, testLibrary } from '../support/library.ts'

describe('transactions', () => {
  it('lose no mark when two tabs write at once without a lock', async () => {
    const one = testLibrary()
    const two = testLibrary(one.store)
    await one.publish('Harbour', numbered(20))
    const ids = await two.ids({ kind: 'all' })
    await Promise.all(
      ids.map((id, i) => (i % 2 ? one : two).library.mark({ ids: [id], flag: 'read', value: true })),
    )
    expect([(await one.counts()).unread, (await two.counts()).unread]).toEqual([0, 0])
  })

  it('begin with one read, and make no other for what is in memory', async () => {
    const { publish, counts, store } = testLibrary()
    await publish('Harbour', ['Tides'])
    await counts()
    const read = vi.spyOn(store, 'read')
    await counts()
    expect(read.mock.calls).toEqual([[['head', 'format']]])
  })

  it('look once for a record that is not there, and find it when either tab has written it', async () => {
    const one = testLibrary()
    const two = testLibrary(one.store)
    const read = (id) => one.core.transact(({ records }) => records.get(SEEN, id))
    const write = ({ core }, id) => core.transact(({ records }) => records.put(SEEN, id, []))
    await write(one, 1)
    expect([await read(7), await read(7), await read(8)]).toEqual([undefined, undefined, undefined])
    expect(one.store.reads.filter((key) => key === 'known:0000007')).toHaveLength(1)
    await write(one, 7)
    expect(await read(7)).toEqual([])
    await write(two, 8)
    expect(await read(8)).toEqual([])
  })

  it('leave memory as the disk is when a write fails', async () => {
    const { publish, store, titles } = testLibrary()
    await publish('Harbour', ['Tides'])
    const { write } = store
    store.write = () => Promise.reject(new Error('The disk is on fire.'))
    await expect(publish('Harbour', ['Gulls', 'Tides'])).rejects.toThrow('on fire')
    store.write = write
    expect(await titles()).toEqual(['Tides'])
    await publish('Harbour', ['Gulls', 'Tides'])
    expect(await titles()).toEqual(['Gulls', 'Tides'])
  })
})

describe('format versions', () => {
  it('refuses a newer library and writes nothing', async () => {
    const { library, store } = testLibrary(mapStore(new Map([['format', '{"version":99}']])))
    await expect(library.launch({ welcomeUrl: 'https://app.example/welcome.xml' })).rejects.toThrow(
      'newer Tidings',
    )
    expect(store.writes).toEqual([])
  })

  it('runs the migrations that are due, each stored with its version', async () => {
    const store = mapStore(new Map([['format', '{"version":2}']]))
    const step = (name) => async () => new Map([[name, '{}']])
    await migrate(store, [step('first'), step('second'), step('third')])
    expect(store.writes).toEqual(['second', 'format', 'third', 'format'])
    expect(store.records.get('format')).toBe('{"version":4}')
  })
})
