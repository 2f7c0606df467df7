import { describe, expect, it } from 'vitest'
import { numbered } from '../support/feeds.ts'
import { DAY, mapStore } from '../support/library.ts'
import { household, settle, WELCOME } from './household.ts'

const BLOCKED = { kind: 'blocked', code: 'net.blocked' }
const feedOf = async ({ library }) => (await library.catalog()).feeds[0]

describe.each(['s3', 'webdav'])('through %s', (kind) => {
  it('merges two libraries, and shares all that a backup holds but settings and passwords', async () => {
    const home = await household(kind)
    const [laptop, phone] = [home.device('Laptop'), home.device('Phone')]
    const sea = await laptop.publish('Sea', ['Tides', 'Gulls', 'Fog'], { folder: ['Nature'] })
    const login = { origin: 'https://sea.example', user: 'ann', password: 'hunter2' }
    await laptop.library.edit({ edits: [{ id: sea.id, patch: { customTitle: 'The Sea', login } }] })
    await laptop.library.updateSettings({ theme: 'dark' })
    await laptop.library.saveRule({ query: 'advert', action: 'hidden', scope: { kind: 'all' } })
    await laptop.library.setFullText({
      id: await laptop.idOf('Fog'),
      fullText: { html: '<p>All of it</p>', baseUrl: '' },
    })
    await laptop.mark('Tides', 'starred')
    await phone.publish('Sea', ['Tides', 'Gulls'])
    await phone.publish('Hills', ['Moss'])
    await phone.mark('Gulls', 'read')
    await phone.library.saveSearch({ query: 'moss', saved: true })
    await phone.library.setPosition({ id: await phone.idOf('Moss'), seconds: 42 })
    await phone.library.tag({ ids: [await phone.idOf('Tides')], tag: 'Work', value: true })

    await settle(await home.connect(laptop), await home.connect(phone))

    const shared = await phone.shared()
    expect(shared).toEqual(await laptop.shared())
    expect(shared).toMatchObject({
      feeds: ['https://hills.example/feed Hills', 'https://sea.example/feed The Sea Nature'],
      rules: [{ query: 'advert' }],
      searches: ['moss'],
      articles: [
        { title: 'Fog', fullText: '<p>All of it</p>' },
        { title: 'Gulls', read: true },
        { title: 'Moss', position: 42 },
        { title: 'Tides', starred: true, tags: ['Work'] },
      ],
    })
    expect((await phone.library.launch({ welcomeUrl: '' })).settings.theme).toBe('system')
    expect([...phone.store.records.values()].join()).not.toContain('hunter2')
    const seen = [...home.store.files].map(([name, bytes]) => name + bytes.toString('latin1')).join()
    expect(seen).not.toMatch(/Tides|sea\.example|starred|Laptop/)
    expect(await laptop.status()).toMatchObject({
      others: [{ name: 'Phone' }],
      waiting: 0,
      used: home.store.used(),
    })
    const backup = await (await laptop.library.backup({ welcomeUrl: '' })).text()
    expect(backup).not.toContain(home.store.settings.secret)
    expect(backup).not.toContain(JSON.parse(laptop.store.records.get('devices-pairing')).key)
  })

  it('makes one request where nothing is new, and sends a star in a small file', async () => {
    const home = await household(kind)
    const [laptop, phone] = [await home.add('Laptop'), await home.add('Phone')]
    await laptop.publish('Sea', numbered(300))
    await settle(laptop, phone)
    home.store.resetCounts()
    await laptop.publish('Sea', numbered(300))
    await laptop.sync()
    expect(home.store.counts).toMatchObject({ requests: 1, list: 1 })
    await phone.mark('Story 7', 'starred')
    await phone.sync()
    expect(home.store.counts.write).toBe(1)
    expect(home.store.counts.bytesUp).toBeLessThan(5000)
  })
})

it('counts a blocked feed as healthy while another device carries it, and no longer after Disconnect', async () => {
  const home = await household()
  const [laptop, phone] = [await home.add('Laptop'), await home.add('Phone')]
  const [{ feed }] = await phone.library.subscribe({ feeds: [{ url: 'https://sea.example/feed' }] })
  const fail = () => phone.library.record({ feed: feed.id, address: feed.url, failure: BLOCKED })
  await fail()
  expect((await feedOf(phone)).health.error).toEqual(BLOCKED)
  await settle(phone, laptop)
  await laptop.publish('Sea', ['Tides'])
  await laptop.sync()
  expect(await phone.sync()).toBe(1)
  expect((await fail()).failure).toBeUndefined()
  expect(await feedOf(phone)).toMatchObject({
    title: 'Sea',
    carried: { by: 'Laptop' },
    health: { blocked: true },
  })
  expect((await feedOf(phone)).health.error).toBeUndefined()

  await phone.mark('Tides', 'starred')
  await phone.devices.disconnect()
  await laptop.sync()
  expect(await laptop.titles({ kind: 'starred' })).toEqual(['Tides'])
  expect((await laptop.status()).others).toEqual([])
  expect(await phone.status()).toBeNull()
  expect(await phone.titles({ kind: 'starred' })).toEqual(['Tides'])
  expect([...phone.store.records.keys()].filter((key) => /^(devices|changes)/.test(key))).toEqual([])
  expect((await fail()).failure).toEqual(BLOCKED)
})

it('does not upload a text that another device has already', async () => {
  const home = await household()
  const [laptop, phone] = [await home.add('Laptop'), await home.add('Phone')]
  const items = numbered(100).map((title) => ({ title, html: crypto.randomUUID().repeat(3) + Math.random() }))
  for (const each of [laptop, phone]) await each.publish('Sea', items)
  await laptop.sync()
  home.store.resetCounts()
  await phone.sync()
  expect(home.store.counts.bytesUp).toBeLessThan(1000)
  expect(await phone.titles()).toHaveLength(100)
})

it('keeps apart articles that the fetching device knows to be two', async () => {
  const home = await household()
  const [laptop, phone] = [await home.add('Laptop'), await home.add('Phone')]
  const post = (n) => ({
    title: 'Good morning',
    html: '<p>Hello</p>',
    guid: `p${n}`,
    link: 'https://sea.example/',
    date: 1.7e12 + n * 3.6e6,
  })
  for (const count of [1, 2, 3]) {
    await laptop.publish('Sea', [3, 2, 1].slice(-count).map(post))
    await settle(laptop, phone)
  }
  expect(await phone.titles()).toHaveLength(3)
  expect(await (await home.add('Tablet')).titles()).toHaveLength(3)
})

it('brings an edit, in whichever order its files are read, and keeps the starred text', async () => {
  const home = await household()
  const [laptop, phone] = [await home.add('Laptop'), await home.add('Phone')]
  await laptop.publish('Sea', [{ title: 'Tides', html: '<p>A long first account of the tides.</p>' }])
  await laptop.mark('Tides', 'starred')
  await settle(laptop, phone)
  await laptop.publish('Sea', [{ title: 'Tides', html: '<p>Withdrawn.</p>' }])
  await settle(laptop, phone)
  for (const each of [phone, await home.add('Tablet')]) {
    const { body } = await each.library.article({ id: await each.idOf('Tides') })
    expect([body.html, ...body.kept.map(({ html }) => html)]).toEqual([
      '<p>Withdrawn.</p>',
      '<p>A long first account of the tides.</p>',
    ])
  }
})

it('works though a sync begins at the moment of connecting', async () => {
  const { device, store } = await household()
  const laptop = device('Laptop')
  let begun
  laptop.changes.push = () => (begun ??= laptop.trySync())
  await laptop.devices.start({ store: store.settings, ...laptop.me })
  await begun
  expect(store.files.size).toBe(1)
})

it('leaves the welcome feed on its device', async () => {
  const home = await household()
  const [laptop, phone] = [home.device('Laptop'), home.device('Phone')]
  for (const { library } of [laptop, phone]) await library.subscribe({ feeds: [{ url: WELCOME }] })
  await laptop.publish('Sea', ['Tides'])
  await settle(await home.connect(laptop), await home.connect(phone))
  expect((await phone.shared()).feeds).toEqual(['https://sea.example/feed Sea'])
  expect((await laptop.shared()).feeds).toHaveLength(2)
})

describe('compaction and retention', () => {
  it('keeps the files few, and a device that is up to date does not read them again', async () => {
    const home = await household()
    const [laptop, phone] = [await home.add('Laptop'), await home.add('Phone')]
    await laptop.publish('Sea', ['Tides'])
    const id = await laptop.idOf('Tides')
    let reads = 0
    for (let seconds = 1; seconds <= 60; seconds++) {
      await laptop.library.setPosition({ id, seconds })
      await laptop.sync()
      home.store.resetCounts()
      await phone.sync()
      reads += home.store.counts.read
    }
    expect(reads).toBe(60)
    expect(home.store.files.size).toBeLessThan(20)
    expect((await (await home.add('Tablet')).shared()).articles).toMatchObject([{ position: 60 }])
  })

  it('frees the store, loses nothing of a device that was away, and brings nothing back', async () => {
    const home = await household()
    const [laptop, phone] = [await home.add('Laptop'), await home.add('Phone')]
    const items = numbered(60).map((title) => ({
      title,
      html: Array.from({ length: 40 }, () => crypto.randomUUID()).join(' '),
    }))
    const { view } = await laptop.publish('Sea', items)
    await settle(laptop, phone)
    const full = home.store.used()
    await laptop.library.markView({ view, nextId: Infinity })
    home.time.now += DAY
    await phone.mark('Story 3', 'starred')
    await laptop.library.tidy({ everythingRead: true })
    await settle(laptop)
    expect(await laptop.titles()).toEqual([])
    expect(home.store.used()).toBeLessThan(full / 4)

    await settle(phone, laptop)
    expect(await laptop.titles()).toEqual(['Story 3'])
    expect(await phone.titles({ kind: 'unread' })).toEqual([])
    // The store lacks this one's text, and the phone knows that.
    await phone.mark('Story 9', 'starred')
    await phone.sync()
    expect(await (await home.add('Tablet')).titles({ kind: 'starred' })).toEqual(['Story 3', 'Story 9'])
  })

  it('lets retention work on a feed that this device never reads', async () => {
    const home = await household()
    const [laptop, phone] = [await home.add('Laptop'), await home.add('Phone')]
    await laptop.publish('Sea', ['Tides', 'Gulls'])
    await settle(laptop, phone)
    const feed = await feedOf(phone)
    await phone.library.record({ feed: feed.id, address: feed.url, failure: BLOCKED })
    await phone.mark('Gulls', 'read')
    await phone.pass(100)
    await phone.sync()
    await phone.library.tidy({})
    expect(await phone.titles()).toEqual(['Tides'])
  })
})

describe('faults', () => {
  async function filled() {
    const home = await household()
    const [laptop, phone] = [await home.add('Laptop'), await home.add('Phone')]
    await settle(laptop, phone)
    const before = new Set(home.store.files.keys())
    await laptop.publish('Sea', ['Tides', 'Gulls'])
    await laptop.mark('Tides', 'starred')
    await laptop.sync()
    const name = [...home.store.files.keys()].find((each) => !before.has(each))
    return { ...home, laptop, phone, name, whole: await laptop.shared() }
  }

  it.each([
    ['cut', (bytes) => bytes.subarray(0, bytes.length >> 1)],
    ['damaged', (bytes) => bytes.with(60, bytes[60] ^ 1)],
    ['overwritten', () => Buffer.from('<html>')],
  ])('names a %s file, and its writer replaces it', async (_, harm) => {
    const { store, laptop, phone, name, whole } = await filled()
    store.files.set(name, Buffer.from(harm(store.files.get(name))))
    await settle(phone)
    expect((await phone.status()).damaged).toEqual([name.replace('tidings/', '')])
    await settle(laptop, phone)
    expect(await phone.shared()).toEqual(whole)
    expect((await phone.status()).damaged).toEqual([])
  })

  it.each([
    ['a missing file', ({ store, name }) => store.files.delete(name)],
    ['an emptied bucket', ({ store }) => store.files.clear()],
    ['foreign files', ({ store }) => store.files.set('tidings/notes.txt', Buffer.from('x'))],
  ])('loses nothing to %s', async (_, harm) => {
    const home = await filled()
    harm(home)
    await settle(home.phone, home.laptop)
    for (const each of [home.laptop, home.phone, await home.add('Tablet')])
      expect(await each.shared()).toEqual(home.whole)
  })

  it.each([
    ['full', { capacity: 1 }],
    ['key', { revoked: true }],
    ['unreachable', { loseReplies: 99 }],
  ])('says %s, and sends what waited once that is over', async (kind, faults) => {
    const { store, laptop, phone } = await filled()
    const healthy = { ...store.faults }
    Object.assign(store.faults, faults)
    await laptop.mark('Gulls', 'starred')
    await laptop.trySync()
    expect(await laptop.status()).toMatchObject({ error: { kind }, waiting: 1 })
    Object.assign(store.faults, healthy)
    await settle(laptop, phone)
    expect(await phone.titles({ kind: 'starred' })).toEqual(['Tides', 'Gulls'])
    expect((await laptop.status()).error).toBeUndefined()
  })

  it('refuses a newer file, and writes nothing', async () => {
    const { store, phone, name } = await filled()
    store.files.set(name, Buffer.from(store.files.get(name).with(4, 9).with(60, 0).with(61, 0)))
    await phone.publish('Hills', ['Moss'])
    store.resetCounts()
    expect((await phone.trySync()).failure.kind).toBe('newer-file')
    expect(store.counts.write).toBe(0)
  })

  it('does not upload the library again for a stale listing', async () => {
    const { store, laptop } = await filled()
    store.freezeListing()
    await laptop.mark('Gulls', 'read')
    await laptop.sync()
    store.resetCounts()
    await laptop.sync()
    expect(store.counts.write).toBe(0)
  })

  it('lets a later change win over one from a clock that is a day ahead', async () => {
    const { add, laptop } = await filled()
    const fast = await add('Fast', { skew: DAY })
    await fast.mark('Gulls', 'starred')
    await settle(fast, laptop)
    await laptop.mark('Gulls', 'starred', false)
    await settle(laptop, fast)
    expect(await fast.titles({ kind: 'starred' })).toEqual(['Tides'])
  })

  it('makes two devices of a copied browser profile', async () => {
    const { device, laptop, phone } = await filled()
    const copy = device('Laptop', { store: mapStore(new Map(laptop.store.records)) })
    await copy.mark('Gulls', 'starred')
    await laptop.mark('Tides', 'read')
    await settle(copy, laptop, phone)
    for (const each of [copy, laptop]) expect(await each.shared()).toEqual(await phone.shared())
    expect((await phone.shared()).articles).toMatchObject([{ starred: true }, { read: true }])
    expect((await phone.status()).others).toHaveLength(2)
  })

  it('does not start on another library’s files unasked', async () => {
    const { store, device } = await filled()
    const other = device('Other')
    const start = (afresh) => other.devices.start({ store: store.settings, afresh, ...other.me })
    await expect(start()).rejects.toMatchObject({ kind: 'wrong-key' })
    await start(true)
    await other.sync()
    expect(await other.titles()).toEqual([])
  })

  it('shuts a lost device out with a new key, and loses nothing of one that is paired again', async () => {
    const { store, laptop, phone, device } = await filled()
    await phone.sync()
    const [oldCode, oldFiles] = [await laptop.devices.pairingCode(), [...store.files.keys()]]
    await phone.mark('Gulls', 'starred')
    await laptop.devices.changeKey()
    await laptop.sync()
    expect(oldFiles.filter((name) => store.files.has(name))).toEqual([])
    expect((await phone.trySync()).failure.kind).toBe('key-changed')
    const thief = device('Thief')
    await expect(thief.devices.join({ code: oldCode, ...thief.me })).rejects.toMatchObject({
      kind: 'key-changed',
    })
    await phone.devices.join({ code: await laptop.devices.pairingCode(), ...phone.me })
    await settle(phone, laptop)
    expect(await laptop.titles({ kind: 'starred' })).toEqual(['Tides', 'Gulls'])
  })
})
