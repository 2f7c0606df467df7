import { describe, expect, it } from 'vitest'
import { LONG_AGO, numbered } from '../support/feeds.ts'
import { DAY } from '../support/library.ts'
import { device, syncAll, WELCOME } from './device.ts'
import { FAULTS, when } from './faults.ts'
import { addressOf, serverInMemory, VERSIONS } from './servers.ts'

const WRITES = /edit|PUT|DELETE/
const BODIES = /contents|order=id/

describe.each(VERSIONS)('%s %s', (kind, version) => {
  async function connected() {
    const server = serverInMemory(kind, { version })
    server.follow('Harbour', ['Tides', 'Boats', 'Nets'])
    server.follow('Garden', ['Roses'])
    return { server, account: server.account, here: await device(server).connect() }
  }

  it.each(['unreachable', 'lostReply', 'error500', 'expiredLogin'])(
    'keeps a star queued through %s and a restart',
    async (fault) => {
      const { server, account, here } = await connected()
      await here.mark('Tides', 'starred')
      server.intercept = when(WRITES, FAULTS[fault])
      expect(await here.trySync()).toBeDefined()
      server.intercept = undefined
      const again = device(server, here)
      expect(await again.status()).toMatchObject({ waiting: { articles: 1 }, error: {} })
      await again.sync()
      expect(account.entry('Tides').starred).toBe(true)
      expect(await again.status()).toMatchObject({ waiting: { articles: 0 }, error: undefined })
    },
  )

  it('stores a mark and its place in the queue in one write', async () => {
    const { here } = await connected()
    const { write } = here.store
    const writes = []
    here.store.write = (keys, guard) => (
      writes.push([...keys.keys()].sort()),
      write.call(here.store, keys, guard)
    )
    await here.mark('Tides', 'read')
    expect(writes).toEqual([['changes:0000001', 'head', 'marks:0000000']])
  })

  it('keeps the queue through a new login, and refuses another account’s', async () => {
    const { server, account, here } = await connected()
    await here.mark('Tides', 'read')
    account.keys.clear()
    account.password = 'changed'
    expect(await here.trySync()).toMatchObject({ kind: 'login' })
    Object.assign(account, { user: 'bob', id: 2 })
    expect(await here.tryConnect({ ...server, ...account })).toMatchObject({ kind: 'wrong-account' })
    Object.assign(account, { user: 'ann', id: 1 })
    await here.tryConnect({ ...server, password: 'changed' })
    await here.sync()
    expect(account.entry('Tides').read).toBe(true)
  })

  it('matches articles anew at another address, where the ids may differ', async () => {
    const { server, here } = await connected()
    await here.mark('Tides', 'starred')
    const moved = serverInMemory(kind, { version })
    moved.follow(
      'Harbour',
      ['Later', 'Tides', 'Boats', 'Nets', 'Earlier'].map((title, i) => ({
        title,
        date: LONG_AGO - (i - 1) * 3_600_000,
      })),
    )
    moved.follow('Garden', ['Roses'])
    server.address = 'https://new.example'
    server.intercept = (request) => moved.answer(request)
    await here.connect()
    expect(moved.account.entries.filter(({ starred }) => starred)).toMatchObject([{ title: 'Tides' }])
    expect(await here.marks()).toEqual(['Boats', 'Earlier', 'Later', 'Nets', 'Roses', 'Tides starred'])
  })

  it('lets a queued change win, and otherwise the server', async () => {
    const { account, here } = await connected()
    await here.mark('Tides', 'read')
    await here.mark('Tides', 'read', false)
    await here.edit('Harbour', { customTitle: 'Mine' })
    account.mark(account.entry('Tides'), { read: true, starred: true })
    Object.assign(account.feed('Harbour'), { title: 'Theirs', folder: 'Sea' })
    await here.sync()
    expect(await here.marks()).toContain('Tides starred')
    expect(await here.tree()).toEqual(['Garden', 'Sea>Mine'])
    expect(account.entry('Tides').read).toBe(false)
  })

  it('sends a mark without a whole sync, when the last was recent', async () => {
    const { server, account, here } = await connected()
    await here.mark('Tides', 'read')
    server.log.length = 0
    await here.syncing.run({ unlessWithin: 60_000 })
    expect(account.entry('Tides').read).toBe(true)
    expect(server.log.filter(({ url }) => /list|ids|feeds|order/.test(url.href))).toEqual([])
  })

  it('forgets a refused feed once it is removed, though the server has no other', async () => {
    const here = await device(serverInMemory(kind, { version })).connect()
    await here.library.subscribe({ feeds: [{ url: addressOf('None'), title: 'None' }] })
    await here.sync()
    expect((await here.feed('None')).health.error.message).toBe(
      `${kind} could not add it: The website returned 404.`,
    )
    await here.unsubscribe('None')
    await here.sync()
    expect((await here.status()).waiting.feeds).toBe(0)
  })

  it('marks nothing that it has not seen', async () => {
    const { server, here } = await connected()
    server.publish('Harbour', ['Unseen'])
    await here.library.markView({ view: { kind: 'all' }, nextId: Infinity })
    await here.sync()
    expect(await here.titles({ kind: 'unread' })).toEqual(['Unseen'])
  })

  it('leaves what the server has purged as it is, and stops asking for it', async () => {
    const { server, account, here } = await connected()
    await here.mark('Boats', 'starred')
    await here.mark('Roses', 'read')
    await here.sync()
    const before = await here.marks()
    account.purge(account.entry('Boats'))
    if (version === '2.2.5') account.mark(account.entry('Tides'), { read: true, removed: true })
    else account.purge(account.entry('Tides'))
    for (let i = 0; i < 4; i++) await here.sync()
    await here.library.tidy({})
    expect(await here.marks()).toEqual(before)
    server.log.length = 0
    await here.sync()
    expect(server.log.length).toBeLessThanOrEqual(4)
  })

  it.each(['empty', 'partial', 'cutOff'])(
    'deletes and unmarks nothing for replies that are %s',
    async (fault) => {
      const { server, here } = await connected()
      await here.mark('Boats', 'starred')
      await here.tag('Nets', 'later')
      await here.sync()
      const before = [await here.tree(), await here.marks()]
      server.intercept = FAULTS[fault]
      for (let i = 0; i < 4; i++) await here.trySync()
      expect([await here.tree(), await here.marks()]).toEqual(before)
      server.intercept = undefined
      await here.sync()
      expect([await here.tree(), await here.marks()]).toEqual(before)
      expect((await here.feeds()).filter(({ health }) => health.error)).toEqual([])
    },
  )

  it.each([
    ['another account', { user: 'bob', id: 2 }, 'wrong-account'],
    ['a new installation', {}, 'unfamiliar'],
  ])('changes nothing on either side when %s answers', async (_, who, failure) => {
    const { server, account, here } = await connected()
    await here.mark('Tides', 'starred')
    const before = [await here.tree(), await here.marks()]
    const other = serverInMemory(kind, { version, ...who })
    Object.assign(other.account, { keys: account.keys, ...(version === '2.2.5' && { user: account.user }) })
    other.follow('Kitchen', ['Bread', 'Soup', 'Jam'])
    server.intercept = (request) => other.answer(request)
    for (let i = 0; i < 2; i++) expect(await here.trySync()).toMatchObject({ kind: failure })
    expect([await here.tree(), await here.marks()]).toEqual(before)
    expect(other.account.entries.filter(({ starred }) => starred)).toEqual([])
  })

  it('asks before it follows a server that has lost every feed', async () => {
    const { account, here } = await connected()
    await here.mark('Tides', 'starred')
    await here.sync()
    for (const feed of account.feeds) account.removeFeed(feed)
    await here.sync()
    expect((await here.feeds()).map(({ health }) => health.error.kind)).toEqual(['unlisted', 'unlisted'])
    await here.syncing.move({ ids: [(await here.feed('Harbour')).id] })
    await here.syncing.checkDirectly({ ids: [(await here.feed('Garden')).id] })
    await here.sync()
    expect(account.feeds.map(({ title }) => title)).toEqual(['Harbour'])
    expect(account.entry('Tides').starred).toBe(true)
    expect(await here.marks()).toEqual(['Boats', 'Nets', 'Roses', 'Tides starred'])
  })

  it('holds an unsubscribe back while Undo is likely, and subscribes again if its reply is lost', async () => {
    const { server, account, here } = await connected()
    const undo = await here.unsubscribe('Harbour', 0)
    const { dueAt } = await here.syncing.run({ byHand: true })
    expect(account.feeds).toHaveLength(2)
    here.clock.now = dueAt
    server.intercept = when(WRITES, FAULTS.lostReply, 1)
    await here.syncing.run({})
    expect(account.feeds).toHaveLength(1)
    await undo()
    await here.sync()
    expect(account.feeds).toHaveLength(2)
    expect(await here.marks()).toEqual(['Boats', 'Nets', 'Roses', 'Tides'])
  })

  it('leaves the library’s own feeds direct until they are moved, and sends new ones', async () => {
    const server = serverInMemory(kind, { version })
    const here = device(server)
    for (const name of ['Old', 'Older', 'New', 'Private', 'Locked']) server.publish(name, [`${name} story`])
    const { id } = await here.publish('Old', ['Old story'], { folder: ['Home'] })
    await here.publish('Older', ['Older story'])
    await here.mark('Old story', 'starred')
    await here.connect()
    const login = { origin: 'https://locked.example', user: 'u', password: 'p' }
    const feeds = [
      { url: addressOf('New') },
      { url: addressOf('Private'), direct: true },
      { url: addressOf('Locked'), login },
    ]
    await here.library.subscribe({ feeds: [...feeds, { url: WELCOME }] })
    await here.syncing.move({ ids: [id] })
    await here.sync()
    expect(server.account.feeds.map(({ title, folder }) => `${folder}>${title}`)).toEqual([
      'Home>Old',
      '>New',
    ])
    expect(server.account.entry('Old story').starred).toBe(true)
    expect(await here.marks()).toEqual(['New story', 'Old story starred', 'Older story'])
  })

  it('keeps nested folders that an OPML import flattened, and otherwise takes the server’s', async () => {
    const server = serverInMemory(kind, { version })
    const here = device(server)
    for (const [name, folder] of [
      ['A', 'Web'],
      ['B', 'Other'],
      ['C', ''],
    ]) {
      server.follow(name, [name], folder)
      await here.publish(name, [name], { folder: ['Tech', 'Web'] })
    }
    await here.connect()
    expect(await (await device(server).connect()).tree()).toEqual(['Other>B', 'Tech>Web>A', 'Tech>Web>C'])
  })

  it('runs rules on new articles, but never over a choice made elsewhere', async () => {
    const { server, account, here } = await connected()
    const there = await device(server).connect()
    for (const action of ['read', 'hidden'])
      await here.library.saveRule({ query: 'advert', action, scope: { kind: 'all' } })
    server.publish('Garden', ['Advert one', 'Advert two', 'Advert three'])
    await there.sync()
    await there.mark('Advert one', 'starred')
    await syncAll(there, here, here, there)
    expect(await here.marks({ kind: 'hidden' })).toEqual(['Advert three read', 'Advert two read'])
    expect(account.entries.filter(({ read }) => read)).toEqual([])
    await there.mark('Advert two', 'read')
    await syncAll(there, here)
    await there.mark('Advert two', 'read', false)
    await syncAll(there, here)
    expect(await here.marks()).toEqual(expect.arrayContaining(['Advert one starred', 'Advert two']))
  })

  it('does not fetch again what retention removed, until it is starred elsewhere', async () => {
    const { account, here } = await connected()
    await here.mark('Tides', 'read')
    for (let day = 0; day < 100; day += 5) {
      here.clock.now += 5 * DAY
      await here.sync()
    }
    expect(await here.library.tidy({})).toBe(1)
    await here.sync()
    expect(await here.marks()).toEqual(['Boats', 'Nets', 'Roses'])
    account.mark(account.entry('Tides'), { starred: true })
    await here.sync()
    expect(await here.marks()).toEqual(['Boats', 'Nets', 'Roses', 'Tides read starred'])
  })

  it('fetches the newest unread first, and resumes where it stopped', async () => {
    const server = serverInMemory(kind, { version })
    server.follow('Flood', numbered(1400))
    for (const entry of server.account.entries.slice(700, 1399)) server.account.mark(entry, { read: true })
    const here = device(server)
    await here.tryConnect()
    let pages = 0
    server.intercept = when(BODIES, (request, answer) => (++pages > 2 ? undefined : answer(request)))
    await here.trySync()
    const rows = await here.rows()
    expect(rows[0].title).toBe('Story 1')
    expect(rows.filter(({ read }) => read)).toEqual([])
    expect((await here.status()).progress.done).toBeGreaterThanOrEqual(300)

    server.intercept = undefined
    server.log.length = 0
    await device(server, here).sync()
    const fetched = server.log.flatMap(({ reply }) => reply.body.match(/The text of/g) ?? [])
    expect(fetched).toHaveLength(1400 - rows.length)
    expect(await here.ids({ kind: 'all' })).toHaveLength(1400)
  })

  it('has one tab sync at a time', async () => {
    const { server, here } = await connected()
    let [open, most] = [0, 0]
    server.intercept = async (request, answer) => {
      most = Math.max(most, ++open)
      await new Promise((resolve) => setTimeout(resolve, 2))
      open--
      return answer(request)
    }
    server.publish('Garden', ['Tulips'])
    await Promise.all([here.sync(), device(server, here).sync()])
    expect(most).toBe(1)
    expect(await here.marks()).toEqual(['Boats', 'Nets', 'Roses', 'Tides', 'Tulips'])
  })

  it('keeps the credential out of backups, addresses and messages, and forgets it', async () => {
    const { server, here } = await connected()
    const secret = /[^ /]+$/.exec(JSON.parse(here.store.records.get('sync-credential')).value)[0]
    const backup = await here.library.backup({ welcomeUrl: WELCOME })
    server.intercept = async (request, answer) => ({
      ...(await answer(request)),
      status: 403,
      body: JSON.stringify({ error_message: `bad key ${secret}` }),
    })
    const { message } = await here.trySync()
    expect(message).toContain('bad key')
    expect(
      JSON.stringify([await backup.text(), message, here.changes, here.requests.map(({ url }) => url)]),
    ).not.toContain(secret)
    expect([...here.store.records.values()].join()).not.toMatch(/api secret|own password/)
    await here.syncing.disconnect()
    expect([...here.store.records.keys()].filter((key) => key.startsWith('sync'))).toEqual([])
    expect(await here.marks()).toHaveLength(4)
  })

  it('restores a backup of either kind of library into the other, doubling nothing', async () => {
    const { server, here } = await connected()
    const direct = device(server)
    await direct.publish('Harbour', ['Tides', 'Boats', 'Nets'])
    await direct.mark('Nets', 'starred')
    const backups = await Promise.all(
      [here, direct].map(({ library }) => library.backup({ welcomeUrl: WELCOME })),
    )
    await direct.library.restore({ file: backups[0], welcomeUrl: WELCOME })
    await here.library.restore({ file: backups[1], welcomeUrl: WELCOME })
    await here.sync()
    for (const each of [here, direct])
      expect(await each.marks()).toEqual(['Boats', 'Nets starred', 'Roses', 'Tides'])
    expect((await direct.feeds()).filter((feed) => feed.server)).toEqual([])
    expect(server.account.entry('Nets').starred).toBe(true)
  })

  it.each([
    'rows:0000000',
    'bodies:0000000',
    'sync-links:0000000',
    'sync-place',
    'sync-account',
    'sync-credential',
  ])('recovers from damage to %s', async (key) => {
    const { server, account, here } = await connected()
    here.store.records.set(key, here.store.records.get(key).slice(0, -2))
    const again = device(server, here)
    await again.library.article({ id: 1 })
    await again.trySync()
    if (/account|credential/.test(key)) await again.connect()
    await again.mark('Tides', 'read')
    await again.sync()
    expect(await again.marks()).toEqual(['Boats', 'Nets', 'Roses', 'Tides read'])
    expect(account.entry('Tides').read).toBe(true)
    expect((await again.library.article({ id: await again.idOf('Nets') })).body.html).toContain('Nets')
    expect(JSON.stringify(await again.library.damaged())).not.toMatch(/auth=|Basic|made-/)
  })
})

describe('FreshRSS', () => {
  it('keeps a feed that is archived there', async () => {
    const server = serverInMemory('FreshRSS')
    const feed = server.follow('Harbour', ['Tides'])
    server.follow('Garden', ['Roses'])
    const here = await device(server).connect()
    feed.archived = true
    await here.sync()
    expect((await here.feed('Harbour')).health.error.message).toMatch(/archived/)
    expect(await here.marks()).toEqual(['Roses', 'Tides'])
  })

  async function withLabels(count) {
    const server = serverInMemory('FreshRSS')
    server.follow('Harbour', ['Tides', 'Boats'])
    const { account } = server
    account.mark(account.entry('Tides'), { read: true, labels: numbered(count, 'Label') })
    account.mark(account.entry('Boats'), { read: true })
    const here = await device(server).connect()
    server.log.length = 0
    await here.sync()
    return { account, here, requests: server.log.length }
  }

  it('makes no more requests for more labels, when nothing is new', async () => {
    const [few, many] = [await withLabels(6), await withLabels(18)]
    expect(many.requests).toBe(few.requests)
  })

  it.each(numbered(6, 'Label'))('finds a read article’s new %s within a few syncs', async (label) => {
    const { account, here } = await withLabels(6)
    account.mark(account.entry('Boats'), { labels: [label] })
    for (let i = 0; i < 3; i++) await here.sync()
    expect(await here.marks()).toContain(`Boats read #${label}`)
  })
})

describe('Miniflux', () => {
  it('learns of a bulk mark from ids, without fetching every body again', async () => {
    const server = serverInMemory('Miniflux')
    server.follow('Flood', numbered(1200))
    const here = await device(server).connect()
    for (const entry of server.account.entries) server.account.mark(entry, { read: true })
    server.log.length = 0
    await here.sync()
    expect((await here.counts()).unread).toBe(0)
    expect(server.log.filter(({ url }) => BODIES.test(url.href))).toHaveLength(1)
  })

  it('takes in an edited text along with a change of marks', async () => {
    const server = serverInMemory('Miniflux')
    server.follow('Harbour', ['Tides'])
    const here = await device(server).connect()
    server.account.mark(server.account.entry('Tides'), { read: true, title: 'Tides, corrected' })
    await here.sync()
    expect(await here.marks()).toEqual(['Tides, corrected read'])
  })
})
