// That sync loses and contradicts nothing. It runs against the fakes, or against the server that TIDINGS_SYNC_SERVER names.
import { describe, expect, it } from 'vitest'
import { LONG_AGO, numbered } from '../support/feeds.ts'
import { DAY, testLibrary } from '../support/library.ts'
import { syncAll, WELCOME } from './device.ts'
import { stage, SUBJECTS } from './stage.ts'

const backUp = ({ library }) => library.backup({ welcomeUrl: WELCOME })
const restore = ({ library }, file) => library.restore({ file, welcomeUrl: WELCOME })
const settingsOf = async ({ library }) => (await library.launch({ welcomeUrl: '' })).settings

describe.each(SUBJECTS)('%s %s', (name, version) => {
  const { at, other, newDevice, publish, follow, twoDevices, fetchDirectly } = stage(name, version)

  it('restores a backup of an episode whose length is -1', async () => {
    const extra = `<enclosure url="${at.site}e.mp3" type="audio/mpeg" length="-1"/>`
    await follow('Radio', [{ title: 'Episode', extra }])
    const to = testLibrary()
    expect(await restore(to, await backUp(await newDevice().connect()))).toMatchObject({
      articles: 1,
      dropped: undefined,
    })
    expect((await to.library.article({ id: 1 })).episodes).toMatchObject([{ url: `${at.site}e.mp3` }])
  })

  it.each(['connected first', 'restored first'])(
    'lets no old backup beat a later change, %s',
    async (order) => {
      const [a, b] = await twoDevices()
      for (const title of ['Tides', 'Boats']) await a.mark(title, 'starred')
      await a.mark('Nets', 'read')
      await a.sync()
      await a.mark('Roses', 'starred')
      const file = await backUp(a)
      await b.sync()
      await b.mark('Tides', 'starred', false)
      await b.mark('Nets', 'read', false)
      await b.sync()

      const fresh = newDevice()
      if (order === 'connected first') await fresh.connect()
      await restore(fresh, file)
      await fresh.connect()
      await b.sync()
      // The star on Roses was never sent, so the server says nothing against it.
      for (const each of [fresh, b])
        expect(await each.marks()).toEqual(['Boats starred', 'Nets', 'Roses starred', 'Tides'])
    },
  )

  it('gives a backup’s marks to a feed that the server has followed anew', async () => {
    const id = await follow('Harbour', ['Tides', 'Boats'])
    const a = await newDevice().connect()
    await a.mark('Tides', 'starred')
    await a.sync()
    const text = await (await backUp(a)).text()
    await other().unsubscribe(id)
    await follow('Harbour', ['Tides', 'Boats'])
    const fresh = await newDevice().connect()
    const dayOld = text.replace(/"starred":(\d+)/, (_, stamp) => `"starred":${stamp - DAY}`)
    await restore(fresh, new Blob([dayOld]))
    await fresh.sync()
    expect(await (await newDevice().connect()).marks()).toEqual(['Boats', 'Tides starred'])
  })

  it('deletes no feed while Undo is on offer, though the person syncs', async () => {
    const [a] = await twoDevices()
    await a.mark('Tides', 'starred')
    await a.sync()
    const before = await other().feeds()
    const undo = await a.unsubscribe('Harbour', 11_000)
    await a.sync()
    await undo()
    a.clock.now += DAY
    await a.sync()
    expect(await other().feeds()).toEqual(before)
    expect(await (await newDevice().connect()).marks()).toContain('Tides starred')
  })

  const forecast = (day, html) => ({
    title: 'Shipping forecast',
    link: `${at.site}forecast`,
    guid: `f${day}`,
    date: LONG_AGO + day * DAY,
    html,
  })
  const [MONDAY, TUESDAY] = [
    () => forecast(0, 'Gales in Viking, rain later.'),
    () => forecast(1, 'Calm in Dover, fog at first.'),
  ]

  it('takes a new forecast under the old title and link for another article, on moving to the server', async () => {
    const here = newDevice()
    const id = await fetchDirectly(here, publish('Weather', [MONDAY()]))
    await here.mark('Shipping forecast', 'read')
    publish('Weather', [TUESDAY()])
    await here.connect()
    await here.syncing.move({ ids: [id] })
    await here.sync()
    expect(await here.marks()).toEqual(['Shipping forecast', 'Shipping forecast read'])
    expect(await (await newDevice().connect()).marks()).toEqual(['Shipping forecast'])
  })

  it('does so on leaving the server too', async () => {
    await follow('Weather', [MONDAY()])
    const here = await newDevice().connect()
    await here.mark('Shipping forecast', 'read')
    await here.syncing.disconnect()
    await fetchDirectly(here, publish('Weather', [TUESDAY()]))
    expect(await here.marks()).toEqual(['Shipping forecast', 'Shipping forecast read'])
  })

  it('sends the opening of an article that a rule had marked read', async () => {
    await follow('Harbour', ['Advert one', 'Advert two'])
    const here = newDevice()
    await here.library.saveRule({ query: 'advert', action: 'read', scope: { kind: 'all' } })
    await here.connect()
    await here.mark('Advert one', 'read')
    await here.sync()
    expect(await (await newDevice().connect()).marks()).toEqual(['Advert one read', 'Advert two'])
  })

  it('has a rule and a saved search follow a folder that another device renames', async () => {
    const [a, b] = await twoDevices()
    for (const feed of ['Harbour', 'Garden']) await a.edit(feed, { folder: ['Coast', 'Bay'] })
    await syncAll(a, b)
    await b.library.saveRule({
      query: 'rope',
      action: 'hidden',
      scope: { kind: 'folder', path: ['Coast', 'Bay'] },
    })
    await b.library.saveSearch({ query: 'text folder:coast', saved: true })
    await a.library.renameFolder({ path: ['Coast'], name: 'Shore' })
    await syncAll(a, b)
    expect(await settingsOf(b)).toMatchObject({
      rules: [{ scope: { path: ['Shore', 'Bay'] } }],
      searches: ['text folder:"Shore"'],
    })
  })

  it('sends a folder that is renamed only in case', async () => {
    const [a, b] = await twoDevices()
    await a.edit('Harbour', { folder: [`reef${at.round}`] })
    await a.sync()
    await a.library.renameFolder({ path: [`reef${at.round}`], name: `Reef${at.round}` })
    await syncAll(a, b)
    expect(await b.tree()).toEqual(['Garden', `Reef${at.round}>Harbour`])
  })

  it('says why it cannot send a folder, and leaves the feed where it was', async () => {
    const [a, b] = await twoDevices()
    const taken = `gear${at.round}`
    await a.edit('Harbour', { folder: ['Home'] })
    await (at.kind === 'FreshRSS'
      ? a.tag('Tides', taken)
      : a.edit('Garden', { folder: [taken.toUpperCase()] }))
    await a.sync()
    await a.edit('Harbour', { folder: [taken] })
    await syncAll(a, b)
    expect((await a.feed('Harbour')).server.refusal.message).toMatch(
      /label there has that name|differ only in case/,
    )
    expect((await a.status()).waiting.feeds).toBe(1)
    expect([await a.tree(), await b.tree()]).toEqual([
      expect.arrayContaining([`${taken}>Harbour`]),
      expect.arrayContaining(['Home>Harbour']),
    ])
  })

  it('swaps no feed for another of its site, if it is Miniflux', async ({ skip }) => {
    if (at.kind !== 'Miniflux') skip()
    const here = newDevice()
    const id = await fetchDirectly(here, publish('Science only', ['Atoms']))
    const body = `<html><head><link rel="alternate" type="application/rss+xml" href="${publish('Whole site', ['Gossip'])}"></head></html>`
    at.publisher.serve(`127.0.0.1/${at.round}/Scie.xml`, { body, type: 'text/html' })
    await here.connect()
    await here.syncing.move({ ids: [id] })
    await here.sync()
    expect(await other().feeds()).toEqual([])
    expect((await here.feed('Science only')).server.refusal.message).toMatch(/could not add it/)
  })

  it.each(['Recipes', '0'])('erases no tag “%s” that FreshRSS will not store, and says so', async (tag) => {
    const id = await follow('Kitchen', numbered(8))
    for (const folder of ['Recipes', '']) await other().editFeed(id, { folder })
    const here = await newDevice().connect()
    await here.library.tag({ ids: await here.ids({ kind: 'all' }), tag, value: true })
    await syncAll(here, here, here)
    expect((await here.counts()).tags).toEqual({ [tag]: 8 })
    expect((await here.status()).refusedTags).toEqual(at.kind === 'FreshRSS' ? [tag] : undefined)
  })
})
