import { describe, expect, it } from 'vitest'
import { discover } from '../../src/app/discovery/discovery.ts'
import { rss } from '../support/feeds.ts'
import { closed, reaching } from './reaching.ts'

const FEED = rss('Pilot', ['Tides'])
const pageWith = (href) =>
  `<!doctype html><html><link rel="alternate" type="application/rss+xml" href="${href}">`
const missing = () => new Response('', { status: 404 })
const siteOf = (pages) => (url) => pages[url.origin + url.pathname] ?? missing()

async function find(typed, answer) {
  const parts = await reaching(answer)
  const { feeds, failed } = await discover(parts.worker, parts.fetchPolitely, typed)
  return { urls: feeds.map(({ url }) => url), failed, asked: parts.asked }
}

describe('a handle', () => {
  const account = (rel, href) => ({
    'https://name.test/.well-known/webfinger': JSON.stringify({ links: [{ rel, href }] }),
  })
  const profile = (href) => account('http://webfinger.net/rel/profile-page', href)

  it.each([
    [profile('https://social.test/@pilot'), 'https://social.test/@pilot.rss'],
    [profile('https://social.test/users/pilot'), 'https://social.test/users/pilot.rss'],
    [
      { ...profile('https://tube.test/a/pilot'), 'https://tube.test/a/pilot': pageWith('/v') },
      'https://tube.test/v',
    ],
    [account('http://schemas.google.com/g/2010#updates-from', 'https://old.test/1'), 'https://old.test/1'],
    [{ 'https://name.test/.well-known/webfinger': '{"links":7}' }, 'https://name.test/@pilot.rss'],
  ])('is looked up with WebFinger: %#', async (pages, feed) => {
    const { urls, asked } = await find('@pilot@name.test', siteOf({ ...pages, [feed]: FEED }))
    expect(urls).toEqual([feed])
    expect(asked[0]).toBe('https://name.test/.well-known/webfinger?resource=acct%3Apilot%40name.test')
  })
})

it('reports a blocked "/@name" as it was typed, not as a guess', async () => {
  const { failed } = await find('a.test/@pilot', (_, init) => closed(init))
  expect(failed).toMatchObject({
    url: 'https://a.test/@pilot',
    typed: 'a.test/@pilot',
    failure: { kind: 'blocked' },
  })
})

describe('YouTube’s consent page', () => {
  const consent = () =>
    Object.defineProperty(new Response(pageWith('')), 'url', { value: 'https://consent.youtube.com/m' })

  it('is passed by declining cookies', async () => {
    const answer = ({ pathname, search }) =>
      pathname === '/videos' ? FEED : search ? pageWith('/videos') : consent()
    expect((await find('https://www.youtube.com/@pilot', answer)).urls).toEqual([
      'https://www.youtube.com/videos',
    ])
  })

  it('is named as the cause where it stays, and is not searched', async () => {
    const { failed, asked } = await find('https://www.youtube.com/@pilot', consent)
    expect([failed.failure.kind, asked.length]).toEqual(['consent', 2])
  })
})

it('does not send a password over plain http unasked', async () => {
  const { failed, asked } = await find('me:word@a.test/feed', () => Promise.reject(new TypeError('down')))
  expect(asked.filter((url) => url.startsWith('http:'))).toEqual([])
  expect(failed).toMatchObject({
    typed: 'a.test/feed',
    login: { origin: 'https://a.test', password: 'word' },
  })
})

describe('a kept address, once it can be read', () => {
  const site = siteOf({ 'https://a.test/@pilot': pageWith('/posts'), 'https://a.test/posts': FEED })

  it.each([
    { url: 'https://a.test/@pilot', typed: 'a.test/@pilot' },
    { url: 'https://a.test/@pilot.rss', approvedHost: 'a.test' },
  ])('becomes its feed: %j', async (kept) => {
    const parts = await reaching(site)
    await parts.subscribe(kept)
    expect(await parts.refresher.refresh(parts.feeds())).toMatchObject({
      added: [expect.any(Number)],
      failed: [],
    })
    expect(parts.feeds().map(({ url, typed }) => [url, typed])).toEqual([['https://a.test/posts', undefined]])
  })

  it('gives way to the same feed where that is followed already', async () => {
    const parts = await reaching(site)
    await parts.subscribe(
      { url: 'https://a.test/posts' },
      { url: 'https://a.test/@pilot', typed: 'a.test/@pilot' },
    )
    await parts.refresher.refresh(parts.feeds())
    expect(parts.feeds().map(({ url }) => url)).toEqual(['https://a.test/posts'])
  })

  it('stays as it is where it was imported, not typed', async () => {
    const parts = await reaching(site)
    await parts.subscribe({ url: 'https://a.test/@pilot' })
    expect((await parts.refresher.refresh(parts.feeds())).failed).toMatchObject([
      { failure: { kind: 'web-page' } },
    ])
  })
})

it.each([
  ['r/sailing', 'https://www.reddit.com/r/sailing/.rss'],
  [' /R/Sailing/ ', 'https://www.reddit.com/r/Sailing/.rss'],
  ['u/pilot', 'https://www.reddit.com/user/pilot/.rss'],
  ['pilot.bsky.social', 'https://bsky.app/profile/pilot.bsky.social/rss'],
  ['\u202a@Pilot.test\u202c', 'https://bsky.app/profile/pilot.test/rss'],
  ['bsky.app/profile/did:plc:abc/post/1', 'https://bsky.app/profile/did:plc:abc/rss'],
])('takes %j as an address', async (typed, feed) => {
  expect((await find(typed, siteOf({ [feed]: FEED }))).urls).toEqual([feed])
})

describe('an email address', () => {
  it.each(['pilot@gmail.com', 'mailto:pilot@name.test', 'pilot+news@name.test'])(
    '%s is sent nowhere',
    async (typed) => {
      const { failed, asked } = await find(typed, missing)
      expect([failed.failure.kind, asked]).toEqual(['email', []])
    },
  )

  it('is told from an account by its host', async () => {
    const dead = () => Promise.reject(new TypeError('dead'))
    expect((await find('pilot@name.test', dead)).failed.failure.message).toContain('newsletters')
    expect((await find('@pilot@name.test', dead)).failed.failure.kind).toBe('unreachable')
    expect(
      (await find('pilot@name.test', siteOf({ 'https://name.test/@pilot.rss': FEED }))).urls,
    ).toHaveLength(1)
  })
})
