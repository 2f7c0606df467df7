import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { refreshByHand } from '../../src/app/refresh/refreshing.ts'
import { scheduleRefreshes } from '../../src/app/refresh/scheduler.ts'
import { changeAddress } from '../../src/app/subscriptions/subscriptions.ts'
import { rss } from '../support/feeds.ts'
import { mapStore } from '../support/library.ts'
import { closed, reaching } from './reaching.ts'

const MINUTE = 60_000

describe('as time passes', () => {
  // The stand-in store and streams need the other timers to be real.
  beforeEach(() => vi.useFakeTimers({ toFake: ['Date', 'setInterval'] }))
  afterEach(() => vi.useRealTimers())

  async function pass(parts, minutes) {
    for (const end = Date.now() + minutes * MINUTE; Date.now() < end;) {
      await vi.advanceTimersToNextTimerAsync()
      await parts.idle()
    }
  }

  /** A host that allows one request in a while, and four feeds on it. */
  async function strictHost(minutes, headers) {
    const served = []
    let last = -Infinity
    const answer = ({ pathname }) => {
      if (Date.now() - last < minutes * MINUTE) return new Response('', { status: 429, headers })
      last = Date.now()
      served.push(pathname.slice(1))
      return rss(pathname, ['Tides'])
    }
    const store = mapStore()
    const parts = await reaching(answer, { store })
    await parts.subscribe(...[...'abcd'].map((name) => ({ url: `https://strict.test/${name}` })))
    return { parts, served, reload: () => reaching(answer, { store }) }
  }

  it.each([{ 'Retry-After': '60' }, {}])(
    'every feed of a strict host gets its turn, given %j',
    async (headers) => {
      const { parts, served } = await strictHost(1, headers)
      await scheduleRefreshes(parts)
      await pass(parts, 3.5)
      expect(served.join('')).toBe('abcd')
      expect(parts.asked).toHaveLength(7)
      expect(
        parts.feeds().filter(({ health }) => health.error || health.failures || health.waitingSince),
      ).toEqual([])
    },
  )

  it('a pause that proves too short is doubled', async () => {
    const { parts, served } = await strictHost(5, {})
    await scheduleRefreshes(parts)
    await pass(parts, 7.5)
    expect(served.join('')).toBe('ab')
    // At minutes 0 (two), 1, 3 and 7 (two).
    expect(parts.asked).toHaveLength(6)
  })

  it('a pause outlasts a reload, and the longest waiting then goes first', async () => {
    const { parts, served, reload } = await strictHost(1, {})
    await parts.refresher.refresh(parts.feeds())
    const later = await reload()
    vi.setSystemTime(Date.now() + 1000)
    expect((await later.refresher.refresh(later.feeds().slice(0, 1))).waiting).toHaveLength(1)
    expect(later.asked).toEqual([])
    vi.setSystemTime(Date.now() + MINUTE)
    await later.refresher.refresh(later.feeds())
    expect(served.join('')).toBe('ab')
  })

  it('only the welcome feed is checked unasked while the browser calls itself offline', async () => {
    const parts = await reaching(() => rss('Feed', ['Tides']), { online: false })
    await parts.subscribe({ url: parts.platform.welcomeUrl }, { url: 'https://a.test/feed' })
    await scheduleRefreshes(parts)
    expect(parts.asked).toEqual([parts.platform.welcomeUrl])
    expect((await parts.refresher.refresh(parts.feeds())).added).toHaveLength(1)
  })
})

it('loses none of 25 new WordPress posts, and asks for no page that it does not need', async () => {
  let total = 40
  const post = (n) => ({ guid: { rendered: `https://quay.test/?p=${n}` }, title: { rendered: `Post ${n}` } })
  const parts = await reaching(({ searchParams }, init) => {
    if (!searchParams.has('rest_route')) return closed(init)
    if (searchParams.get('rest_route') === '/') return Response.json({ home: 'https://quay.test' })
    const first = total - ((searchParams.get('page') ?? 1) - 1) * 10
    return Response.json(Array.from({ length: 10 }, (_, i) => post(first - i)))
  })
  await parts.subscribe({ url: 'https://quay.test/feed/' })
  for (const [published, added, pages] of [
    [0, 10, 1],
    [25, 25, 3],
    [0, 0, 1],
  ]) {
    total += published
    parts.asked.length = 0
    expect((await parts.refresher.refresh(parts.feeds())).added).toHaveLength(added)
    expect(parts.asked.filter((url) => url.includes('/posts'))).toHaveLength(pages)
  }
})

it('tells once that a podcast has moved, and remembers it through an unchanged reply', async () => {
  const moved = `<itunes:new-feed-url xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd">https://b.test/feed</itunes:new-feed-url></channel>`
  const parts = await reaching(() => rss('Harbour', ['Tides']).replace('</channel>', moved))
  await parts.subscribe({ url: 'https://a.test/feed' })
  await parts.refresher.refresh(parts.feeds())
  expect(parts.notices.shown).toMatchObject([{ text: '“Harbour” has moved to a new address.' }])
  parts.notices.dismiss('moved')
  await parts.refresher.refresh(parts.feeds())
  expect(parts.notices.shown).toEqual([])
  expect(parts.feeds()).toMatchObject([{ url: 'https://a.test/feed', announcedUrl: 'https://b.test/feed' }])
})

it.each([
  [undefined, 'www.gone.test says this address was not found (HTTP 404).'],
  ['Harbour', '“Harbour”: www.gone.test says this address was not found (HTTP 404).'],
])('names a failed feed called %s, and its host once', async (title, told) => {
  const parts = await reaching(() => new Response('', { status: 404 }))
  await parts.subscribe({ url: 'https://www.gone.test/feed', title })
  await refreshByHand({ ...parts, sync: { refresh: async () => ({ added: 0 }) } })
  expect(parts.notices.shown).toMatchObject([{ text: `No new articles. ${told}` }])
})

describe('when several hosts give no answer', () => {
  const DEAD = [...'abcd'].map((host) => ({ url: `https://${host}.test/feed` }))
  const codes = (parts) => parts.feeds().map(({ health }) => health.error?.code)
  async function reachingOnly(hosts, feeds) {
    const parts = await reaching(({ host }) =>
      hosts.has(host[0]) ? rss(host, ['Tides']) : Promise.reject(new TypeError('dead')),
    )
    parts.sync = { refresh: async () => ({ added: 0 }) }
    await parts.subscribe(...feeds)
    await refreshByHand(parts)
    return parts
  }

  it('blames feeds that have never worked', async () => {
    const parts = await reachingOnly(new Set(), DEAD)
    expect(parts.notices.shown[0].text).toContain('4 feeds could not be checked')
    expect(codes(parts)).toEqual(Array(4).fill('net.unreachable'))
  })

  it.each([
    ['e', 'could not be checked', 'net.unreachable'],
    ['', 'offline', undefined],
  ])('asks another host that worked: with %j up, says %j', async (up, text, code) => {
    const hosts = new Set('abcde')
    const parts = await reachingOnly(hosts, [...DEAD, { url: 'https://e.test/feed' }])
    for (const host of hosts) if (host !== up) hosts.delete(host)
    await refreshByHand(parts, parts.feeds().slice(0, 4))
    expect(parts.notices.shown[0].text).toContain(text)
    expect(codes(parts)).toEqual([code, code, code, code, undefined])
  })
})

it('finds the feed of a site that replaced a working address while it was unreachable', async () => {
  const page = '<!doctype html><html><link rel="alternate" type="application/rss+xml" href="/new">'
  const parts = await reaching(({ pathname }) => (pathname === '/' ? page : rss('Harbour', ['Tides'])))
  await parts.subscribe({ url: 'https://a.test/old' })
  await parts.refresher.refresh(parts.feeds())
  const url = 'https://b.test/'
  await changeAddress(parts, parts.feeds()[0], { url, typed: url, failure: { kind: 'offline' } })
  await parts.refresher.refresh(parts.feeds())
  expect(parts.feeds().map(({ url, health }) => [url, health.error])).toEqual([
    ['https://b.test/new', undefined],
  ])
})
