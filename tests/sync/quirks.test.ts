// What only a fake can be made to do.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { Streams } from '../../src/sources/server/greader/streams.ts'
import { Http } from '../../src/sources/server/api/http.ts'
import { mapStore, testLibrary } from '../support/library.ts'
import { device, syncAll, WELCOME } from './device.ts'
import { when } from './faults.ts'
import { serverInMemory } from './servers.ts'

describe('FreshRSS', () => {
  it('has its top level in the user’s language', async () => {
    const server = serverInMemory('FreshRSS', { language: 'de' })
    server.follow('Harbour', ['Tides'])
    const here = await device(server).connect()
    expect([await here.tree(), await here.marks()]).toEqual([['Harbour'], ['Tides']])
  })

  it('lists more ids than PHP has memory for, and loses none that is read between two pages', async () => {
    const server = serverInMemory('FreshRSS')
    const feed = server.follow('Flood', [])
    server.account.entries = Array.from({ length: 210_000 }, (_, i) => ({ feed, arrived: 1e15 + i }))
    server.intercept = async (request, answer) => {
      const reply = await answer(request)
      server.account.entries[JSON.parse(reply.body).itemRefs.at(-1).id - 1e15].read = true
      return reply
    }
    const headers = { Authorization: 'GoogleLogin auth=key-of-ann' }
    const streams = new Streams(
      new Http(device(server).network, { base: `${server.address}/api/greader.php`, headers }),
    )
    expect(await streams.allIds({ xt: 'user/-/state/com.google/read' })).toHaveLength(210_000)
  })

  it('gives the articles and marks of a feed that it leaves out of the reading list', async () => {
    const server = serverInMemory('FreshRSS')
    server.follow('Harbour', ['Tides']).shownApart = true
    const here = await device(server).connect()
    server.publish('Harbour', ['Boats'])
    server.account.mark(server.account.entry('Tides'), { read: true })
    await here.sync()
    expect(await here.marks()).toEqual(['Boats', 'Tides read'])
  })

  it('does not lose a hidden feed that has no articles', async () => {
    const server = serverInMemory('FreshRSS')
    const feed = server.follow('Quiet', [])
    server.follow('Garden', ['Roses'])
    const here = await device(server).connect()
    feed.archived = true
    await here.sync()
    expect(await here.tree()).toEqual(['Garden', 'Quiet'])
  })

  it('has a rule follow a tag that another device renames', async () => {
    const server = serverInMemory('FreshRSS')
    server.follow('Harbour', ['Tides', 'Boats'])
    const [a, b] = [await device(server).connect(), await device(server).connect()]
    for (const title of ['Tides', 'Boats']) await a.tag(title, 'Sea')
    await syncAll(a, b)
    await b.library.saveRule({ query: 'rope', action: 'tag', tag: 'Sea', scope: { kind: 'all' } })
    await a.library.renameTag({ from: 'Sea', to: 'Ocean' })
    await syncAll(a, b, b)
    expect((await b.library.launch({ welcomeUrl: '' })).settings.rules).toMatchObject([{ tag: 'Ocean' }])
  })
})

describe('Miniflux', () => {
  async function connected() {
    const server = serverInMemory('Miniflux')
    server.follow('Harbour', ['Tides', 'Boats'])
    return { server, account: server.account, here: await device(server).connect() }
  }

  it('has no mark that something before it answered with 200', async () => {
    const { server, account, here } = await connected()
    await here.mark('Tides', 'read')
    const headers = { 'Access-Control-Allow-Origin': '*' }
    server.intercept = when(/^PUT/, () => ({ status: 200, body: 'Please log in', headers }))
    expect(await here.trySync()).toMatchObject({ kind: 'login-page' })
    server.intercept = undefined
    await here.sync()
    expect(account.entry('Tides').read).toBe(true)
  })

  it('may give an old id to a new entry', async () => {
    const { server, account, here } = await connected()
    await here.mark('Tides', 'starred')
    await here.sync()
    const old = account.entry('Tides')
    account.purge(old)
    server.publish('Harbour', ['Storm'])
    account.entry('Storm').id = old.id
    await here.sync()
    expect(await here.marks()).toEqual(['Boats', 'Storm', 'Tides starred'])
  })
})

describe('what format 2 stored while it was connected', () => {
  const read = (name) =>
    readFileSync(join(import.meta.dirname, '../library/fixtures/format-2-synced', name), 'utf8')
  const MARKS = ['Boats read', 'Episode', 'Fern read', 'Moss #Plants', 'Nets read', 'Oak', 'Tides starred']

  async function expectWhole({ library, marks, titles, mark }) {
    expect([await marks(), await titles({ kind: 'hidden' })]).toEqual([MARKS, ['Advert for rope']])
    await library.renameFolder({ path: ['Sea'], name: 'Ocean' })
    await library.renameTag({ from: 'Plants', to: 'Flora' })
    const { id } = await library.find({ url: 'https://woods.example/feed' })
    await library.edit({
      edits: [{ id, patch: { customTitle: 'Forest', url: 'https://forest.example/rss' } }],
    })
    expect((await library.launch({ welcomeUrl: '' })).settings).toMatchObject({
      rules: [
        { scope: { path: ['Ocean'] } },
        { tag: 'Flora' },
        { scope: { url: 'https://forest.example/rss' } },
      ],
      // `feed:` also finds a feed by its own title.
      searches: ['text folder:"Ocean"', 'tag:"Flora"', 'text feed:"Woods"'],
    })
    // A rule's mark gives way to any choice, even an earlier one.
    const earlier = testLibrary(undefined, { now: 1e12 })
    await earlier.publish('Woods', ['Moss', 'Fern'])
    for (const value of [true, false]) await earlier.mark('Fern', 'read', value)
    await library.restore({ file: await earlier.library.backup({ welcomeUrl: '' }), welcomeUrl: '' })
    expect(await mark('Fern', 'read')).toHaveLength(1)
  }

  it('opens whole, and sends what was waiting', async () => {
    const server = serverInMemory('Miniflux')
    const extra = '<enclosure url="https://a.example/1.mp3" type="audio/mpeg"/>'
    server.follow(
      'Harbour',
      ['Tides', 'Boats', 'Nets', 'Advert for rope', { title: 'Episode', extra }],
      'Sea',
    )
    server.account.addFeed({ url: 'newsletter:42', title: 'Letters' })
    server.account.mark(server.account.entry('Boats'), { read: true })
    const store = mapStore(new Map(Object.entries(JSON.parse(read('records.json')))))
    const here = device(server, { store, clock: { now: Date.UTC(2024, 1, 2) } })
    expect((await here.status()).waiting).toEqual({ articles: 3, feeds: 0 })
    await here.sync()
    expect(['Tides', 'Nets', 'Episode'].map(server.account.entry)).toMatchObject([
      { starred: true },
      { read: true },
      { position: 65 },
    ])
    expect((await here.feed('Woods')).health.error.message).toBe('woods.example could not be reached.')
    await expectWhole(here)
  })

  it('restores whole from its backup, which that release refused', async () => {
    const here = device(serverInMemory('Miniflux'), { clock: { now: Date.UTC(2024, 1, 2) } })
    const restored = await here.library.restore({
      file: new Blob([read('backup.json')]),
      welcomeUrl: WELCOME,
    })
    expect(restored).toMatchObject({ feeds: 3, articles: 8, dropped: { length: 1 } })
    await expectWhole(here)
  })
})
