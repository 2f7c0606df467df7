// What Tidings needs of a server. It runs against the fakes, or against the one that TIDINGS_SYNC_SERVER names.
import { describe, expect, it } from 'vitest'
import { numbered } from '../support/feeds.ts'
import { syncAll } from './device.ts'
import { stage, SUBJECTS } from './stage.ts'

describe.each(SUBJECTS)('%s %s', (name, version) => {
  const { at, other, newDevice, publish, follow, twoDevices, fetchDirectly } = stage(name, version)

  const odd = () => [
    { title: 'AT&T: 1 > 0, "so"', link: `${at.site}a?x=1&utm_source=feed`, author: 'Ann & Bo' },
    { title: 'Undated', date: 0, link: `${at.site}b?utm_medium=rss` },
    { title: 'No link', link: '' },
    { title: 'Neither', link: '', date: 0 },
    { guid: 'note', html: '<p>A note with no title</p>' },
    { title: 'Accent', link: `${at.site}é 6`, html: `<p><img src="${at.site}p.png?a=1&amp;b=2"></p>` },
    {
      title: 'Episode',
      extra: `<enclosure url="${at.site}e.mp3?a=1&amp;b=2" type="audio/mpeg" length="12"/>`,
    },
    { title: 'Same page', guid: 'one', link: `${at.site}status` },
    { title: 'Same page', guid: 'two', link: `${at.site}status` },
  ]

  it('is found from the address of one of its pages, and names a wrong password', async () => {
    const page = `${at.server.address.replace(/\/$/, '')}${at.kind === 'FreshRSS' ? '/i/?a=normal&get=f_2' : '/feed/2/entries'}`
    const here = newDevice()
    const failure = await here.tryConnect({ ...at.server, address: page, password: 'not-this' })
    expect(failure).toMatchObject({ kind: 'login', message: expect.stringMatching(/password is wrong/) })
    expect(await here.tryConnect({ ...at.server, address: page })).toBeUndefined()
    expect(await here.status()).toMatchObject({ server: at.kind, user: at.server.user })
  })

  it('gives articles as the publisher wrote them', async () => {
    await follow('Quay, A/B & C?', odd())
    const here = await newDevice().connect()
    const article = async (title) => here.library.article({ id: await here.idOf(title) })
    expect(await here.tree()).toEqual(['Quay, A/B & C?'])
    expect(await here.titles({ kind: 'unread' })).toHaveLength(9)
    expect(await article('AT&T: 1 > 0, "so"')).toMatchObject({
      author: 'Ann & Bo',
      published: Date.UTC(2024, 0, 31),
    })
    expect((await article('Accent')).body.html).toContain(`src="${at.site}p.png?a=1&amp;b=2"`)
    const { episodes, body } = await article('Episode')
    expect(episodes).toMatchObject([{ url: `${at.site}e.mp3?a=1&b=2`, kind: 'audio' }])
    expect(body.html).not.toContain('<audio')
  })

  it('merges a feed that both sides have, and doubles nothing on leaving', async () => {
    const url = publish('Quay', odd())
    await other().subscribe(url, '')
    const [here, there] = [newDevice(), await newDevice().connect()]
    await there.mark('No link', 'starred')
    await there.mark('Accent', 'read')
    await there.sync()
    await fetchDirectly(here, url)
    await here.mark('Undated', 'starred')
    await here.mark('Neither', 'read')
    await here.connect()
    await there.sync()
    const marked = ['Accent read', 'Neither read', 'No link starred', 'Undated starred']
    for (const each of [here, there]) {
      await each.syncing.disconnect()
      await fetchDirectly(each, url)
      expect(await each.feeds()).toHaveLength(1)
      expect(await each.marks()).toHaveLength(9)
      expect(await each.marks()).toEqual(expect.arrayContaining(marked))
    }
  })

  it('carries marks both ways, and then has nothing to fetch', async () => {
    const [a, b] = await twoDevices()
    await a.mark('Tides', 'read')
    await a.mark('Boats', 'starred')
    await b.mark('Nets', 'starred')
    await syncAll(a, b, a)
    expect(await a.marks()).toEqual(['Boats starred', 'Nets starred', 'Roses', 'Tides read'])
    await b.mark('Tides', 'read', false)
    await b.mark('Boats', 'starred', false)
    await syncAll(b, a)
    expect(await a.marks()).toEqual(['Boats', 'Nets starred', 'Roses', 'Tides'])

    a.requests.length = a.store.writes.length = 0
    await a.sync()
    expect(a.requests.length).toBeLessThanOrEqual(6)
    expect(a.requests.filter(({ url }) => /contents|order=id/.test(url))).toEqual([])
    expect(a.store.writes.filter((key) => !/^(head|sync-(account|lease|place))$/.test(key))).toEqual([])
  })

  it('sets a star to the same value twice without flipping it', async () => {
    const feed = await follow('Harbour', ['Tides'])
    const here = await newDevice().connect()
    await here.mark('Tides', 'starred')
    await here.sync()
    const [{ id }] = await other().starredIn(feed)
    await other().mark([id, '999999999'], 'starred', true)
    expect(await other().entries([id, '999999999'])).toMatchObject([{ id, starred: true }])
  })

  it('marks more articles than fit in a form or a page, and only those', async () => {
    await follow('Flood', numbered(1100))
    const [a, b] = [await newDevice().connect(), await newDevice().connect()]
    await a.library.mark({ ids: (await a.ids({ kind: 'all' })).slice(1), flag: 'read', value: true })
    await syncAll(a, b)
    expect(await b.titles({ kind: 'unread' })).toEqual(['Story 1'])
    expect(await b.ids({ kind: 'all' })).toHaveLength(1100)
  }, 240_000)

  it('carries subscriptions, names and nested folders both ways', async () => {
    const [a, b] = await twoDevices()
    const url = publish('Kitchen', ['Bread'])
    await a.library.subscribe({
      feeds: [{ url, folder: ['Home', 'R&D / x', 'a/b'], customTitle: 'Food, drink & more' }],
    })
    await b.edit('Garden', { customTitle: '庭，花', folder: ['Home'] })
    await syncAll(a, b, a)
    for (const each of [a, b])
      expect(await each.tree()).toEqual(['Harbour', 'Home>R&D / x>a/b>Food, drink & more', 'Home>庭，花'])
    expect(await b.titles({ kind: 'all' })).toContain('Bread')

    await b.library.renameFolder({ path: ['Home'], name: 'House' })
    await b.edit('庭，花', { folder: [] })
    await b.unsubscribe('Harbour')
    await syncAll(b, a)
    expect(await a.tree()).toEqual(['House>R&D / x>a/b>Food, drink & more', '庭，花'])
    expect((await a.status()).waiting).toEqual({ articles: 0, feeds: 0 })
  })

  it('finds the feed of a site that the page could not read, and says why it refuses another', async () => {
    const feed = publish('Kitchen', ['Bread'])
    const body = `<html><head><link rel="alternate" type="application/rss+xml" href="${feed}"></head></html>`
    const home = at.publisher.serve(`127.0.0.1/${at.round}/home`, { body, type: 'text/html' })
    const here = await newDevice().connect()
    await here.library.subscribe({ feeds: [{ url: home }, { url: `${at.site}none.xml`, title: 'None' }] })
    await here.sync()
    expect(await here.tree()).toEqual(['Kitchen', 'None'])
    expect((await here.feed('Kitchen')).url).toBe(feed)
    expect((await here.feed('None')).server.refusal.message).not.toBe('')
    expect((await here.status()).waiting.feeds).toBe(1)
  })

  it('has a feed’s stars before it unsubscribes, and gives them back on Undo', async () => {
    const [a, b] = await twoDevices()
    await b.mark('Boats', 'starred')
    await b.mark('Nets', 'read')
    await b.sync()
    const undo = await a.unsubscribe('Harbour')
    await a.sync()
    expect(await other().feeds()).toHaveLength(1)
    expect(await a.titles({ kind: 'starred' })).toEqual(['Boats'])
    await undo()
    await syncAll(a, b)
    for (const each of [a, b, await newDevice().connect()])
      expect(await each.marks()).toEqual(['Boats starred', 'Nets read', 'Roses', 'Tides'])
  })

  it('carries tags as labels, where it has them', async () => {
    const [a, b] = await twoDevices()
    await a.edit('Garden', { folder: ['Sea'] })
    await a.sync()
    for (const tag of ['R&D/é', 'later', 'Sea']) await a.tag('Tides', tag)
    await syncAll(a, b)
    if (at.kind === 'Miniflux') expect(await b.marks()).toContain('Tides')
    else {
      // A folder has the third's name, so it stays on the one device.
      expect(await b.marks()).toContain('Tides #R&D/é #later')
      await b.tag('Tides', 'later', false)
      await syncAll(b, a)
    }
    expect(await a.marks()).toContain(
      at.kind === 'Miniflux' ? 'Tides #R&D/é #Sea #later' : 'Tides #R&D/é #Sea',
    )
    expect((await a.status()).waiting.articles).toBe(0)
  })

  it('gives positions, full text, new articles and a feed’s error, if it is Miniflux', async ({ skip }) => {
    if (at.kind !== 'Miniflux') skip()
    const text = `<p>${'The whole story, told at length. '.repeat(30)}</p>`
    const link = at.publisher.serve(`127.0.0.1/${at.round}/story`, {
      body: `<html><body><article>${text}</article></body></html>`,
      type: 'text/html',
    })
    const episode = {
      title: 'Episode',
      link,
      extra: `<enclosure url="${at.site}e.mp3" type="audio/mpeg" length="12"/>`,
    }
    await follow('Radio', [episode])
    const [a, b] = [await newDevice().connect(), await newDevice().connect()]
    await a.library.setPosition({ id: await a.idOf('Episode'), seconds: 61.4 })
    await syncAll(a, b)
    const id = await b.idOf('Episode')
    expect((await b.library.article({ id })).position).toBe(61)
    expect(await b.syncing.fullText({ id })).toContain('told at length')

    const check = async () => b.syncing.run({ byHand: true, check: (await b.feed('Radio')).id })
    publish('Radio', ['Sequel', episode])
    expect(await check()).toMatchObject({ added: 1 })
    at.publisher.serve(`127.0.0.1/${at.round}/Radi.xml`, { status: 404 })
    await check()
    expect((await b.feed('Radio')).health.error.message).toMatch(
      /^Miniflux could not check it: .*(404|not found)/,
    )
  })
})
