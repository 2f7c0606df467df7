import { describe, expect, it } from 'vitest'
import { createFetcher, FetchFailure, LIMITS } from '../../src/net/index.ts'
import { anySignal } from '../../src/net/http/signals.ts'

const url = 'https://a.test/posts.xml'
const refuse = () => Promise.reject(new TypeError('Failed to fetch'))
const noCors = async (_, { mode }) => (mode === 'no-cors' ? new Response() : refuse())

/** A fetcher in a browser whose requests all fail, unless `browser` says otherwise. */
function fetcherIn({ fetch = refuse, state = 'absent', companion, ...browser } = {}) {
  const sent = []
  const network = {
    fetch: (url, init) => (sent.push({ url, ...init }), fetch(url, init)),
    online: () => true,
    isWithheld: async () => false,
    now: Date.now,
    limits: LIMITS,
    ...browser,
  }
  const link = { state: () => state, fetch: companion ?? (async () => ({ route: state })) }
  const route = createFetcher(network, link)
  const outcome = (request) =>
    route({ url, ...request }).then(
      ({ route }) => route,
      ({ kind }) => kind,
    )
  return { sent, route, outcome }
}

describe('the cause of a failure', () => {
  const offline = { online: () => false }

  it.each([
    ['a dead site', {}, 'unreachable'],
    ['a site without CORS', { fetch: noCors }, 'blocked'],
    ['a site with a resource policy', { isWithheld: async () => true }, 'blocked'],
    ['either, in a browser that does not tell', { isWithheld: undefined }, 'blocked-or-down'],
    ['no network', offline, 'offline'],
    [
      'an open site, in a browser that calls itself offline',
      { ...offline, fetch: async () => new Response() },
      'direct',
    ],
    ['a closed site, in a browser that calls itself offline', { ...offline, fetch: noCors }, 'blocked'],
  ])('of %s', async (_, browser, outcome) => expect(await fetcherIn(browser).outcome()).toBe(outcome))

  it('is taken from the route that can tell', async () => {
    const companion = () => Promise.reject(new FetchFailure('unreachable', ''))
    const { outcome } = fetcherIn({ isWithheld: undefined, state: 'ready', companion })
    expect([await outcome(), await outcome({ route: 'extension' })]).toEqual(['unreachable', 'unreachable'])
  })

  it('lets the WordPress API be tried where it is not known', async () => {
    const fetch = async (url) =>
      url.includes('rest_route')
        ? Response.json(url.includes('posts') ? [] : { home: 'https://a.test' })
        : refuse()
    const { outcome } = fetcherIn({ fetch, isWithheld: undefined })
    expect(await outcome({ url: 'https://a.test/feed/' })).toBe('wordpress')
  })
})

describe('plain http from an https page', () => {
  const lan = { url: 'http://192.168.1.9/posts.xml', chosen: true }
  const fetch = async (_, init) => (init.targetAddressSpace === 'local' ? new Response() : refuse())

  it('is tried on the local network', async () => {
    const { outcome, sent } = fetcherIn({ secure: true, fetch })
    expect(await outcome(lan)).toBe('direct')
    expect(sent.map(({ url }) => url)).toEqual([lan.url])
    expect(await outcome({ ...lan, url: 'http://nas.example.org/posts.xml' })).toBe('direct')
  })

  it('is not tried for an address that a feed names', async () => {
    expect(await fetcherIn({ secure: true, fetch }).outcome({ url: lan.url })).toBe('mixed-content')
  })

  it.each([
    ['denied', 'local-network'],
    ['granted', 'unreachable'],
    [undefined, 'mixed-content'],
  ])('with the permission %s fails as %s', async (state, kind) => {
    expect(await fetcherIn({ secure: true, localNetwork: async () => state }).outcome(lan)).toBe(kind)
  })
})

describe('a login', () => {
  const login = { origin: 'https://a.test', user: 'mé', password: 'a:b' }

  it.each([
    [url, `Basic ${Buffer.from('mé:a:b').toString('base64')}`],
    ['http://a.test/posts.xml', undefined],
    ['https://a.test:8443/posts.xml', undefined],
    ['https://www.a.test/posts.xml', undefined],
  ])('goes to its own origin only: %s', async (url, header) => {
    const { route, sent } = fetcherIn({ fetch: async () => new Response() })
    await route({ url, login })
    expect(sent[0].headers.Authorization).toBe(header)
  })

  it('is called wrong after a 401', async () => {
    const { route } = fetcherIn({ fetch: async () => new Response('', { status: 401 }) })
    await expect(route({ url })).rejects.toThrow('asks for a password')
    await expect(route({ url, login })).rejects.toThrow('did not accept')
  })
})

it.each([
  [{ chosen: true }, 'userscript'],
  [{ chosen: true, expect: 'page' }, 'userscript'],
  [{ expect: 'page' }, 'blocked'],
  [{ route: 'userscript' }, 'blocked'],
  [{ chosen: true, expect: 'file' }, 'blocked'],
])('the userscript fetches only what the person chose: %j', async (request, outcome) => {
  expect(await fetcherIn({ fetch: noCors, state: 'userscript' }).outcome(request)).toBe(outcome)
})

it('joins signals, with the reason of the first to abort', () => {
  const control = new AbortController()
  const joined = anySignal([undefined, new AbortController().signal, control.signal])
  expect(joined.aborted).toBe(false)
  control.abort('why')
  expect([joined.reason, anySignal([control.signal]).reason]).toEqual(['why', 'why'])
})
