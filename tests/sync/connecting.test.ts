import { describe, expect, it, onTestFinished } from 'vitest'
import { placesFor } from '../../src/sources/server/connecting/addresses.ts'
import { startPublisher } from '../e2e/support/publisher.ts'
import { refusalOf } from '../support/library.ts'
import { device } from './device.ts'
import { fakeServer } from './fakes/index.js'

describe('an address', () => {
  it.each([
    ['https://a.example/FreshRSS/p/i/?a=normal&get=c_2', 'https://a.example/FreshRSS/p'],
    ['https://a.example/api/greader.php', 'https://a.example'],
    [' <https://a.example/mf/unread/entry/12> ', 'https://a.example/mf'],
    ['https://a.example/feeds/i/', 'https://a.example/feeds'],
    ['https://ann:secret@a.example/v1/#x', 'https://a.example'],
    ['nas.local:8080', 'http://nas.local:8080'],
  ])('%s may mean %s', (typed, place) => expect(placesFor(typed)).toContain(place))

  it.each(['', 'my secret', 'ftp://a.example', 'javascript:alert(1)'])('“%s” is refused', (typed) =>
    expect(refusalOf(() => placesFor(typed))).toMatch(/^That is not a web address/),
  )
})

describe('connecting', () => {
  const CORS = { 'Access-Control-Allow-Origin': '*' }

  it.each([
    ['the web password', 'FreshRSS', {}, { password: 'web secret' }, /API password/],
    ['no user name', 'FreshRSS', {}, { user: '' }, /needs your user name/],
    ['a malformed user name', 'FreshRSS', {}, { user: 'a b' }, /user name or password is wrong/],
    ['an API that is off', 'FreshRSS', { apiOff: true }, {}, /switched off.*Allow API access/],
    ['a version without CORS', 'FreshRSS', { version: '1.24.1' }, {}, /no CORS.*1\.24\.2/],
    ['an API that is off', 'Miniflux', { apiOff: true }, {}, /DISABLE_API/],
    ['a wrong key', 'Miniflux', {}, { user: '', password: 'clé' }, /API key is wrong/],
    ['an old version', 'Miniflux', { version: '2.0.45' }, {}, /2\.0\.49 or later/],
    ['a dead server', 'Miniflux', {}, { address: 'other.example' }, /could not be reached/],
  ])('names %s (%s)', async (_, kind, options, typed, message) => {
    const server = fakeServer(kind, options)
    const here = device(server)
    expect((await here.tryConnect({ ...server, ...typed })).message).toMatch(message)
    expect(await here.status()).toBeNull()
  })

  it.each([
    [{ status: 200, body: '<!DOCTYPE html><form>' }, 'login-page'],
    [{ status: 401, body: 'Authorization Required' }, 'login-page'],
    [{ status: 404, body: 'Not found' }, 'not-a-server'],
    [{ status: 502, body: '<html>' }, 'server-error'],
  ])('sends no credential to what answers %j', async (reply, kind) => {
    const server = fakeServer('FreshRSS')
    server.intercept = async () => ({ ...reply, headers: CORS })
    const here = device(server)
    expect(await here.tryConnect()).toMatchObject({ kind })
    expect(here.requests.filter(({ headers, body }) => headers || body)).toEqual([])
  })

  it('names plain http from a secure page, unless the server has https too', async () => {
    const server = fakeServer('Miniflux')
    const from = (address) => device(server).tryConnect({ ...server, address }, { secure: true })
    expect(await from('http://other.example')).toMatchObject({ kind: 'mixed-content' })
    expect(await from('http://rss.example')).toBeUndefined()
  })

  it('names a web server that drops the Authorization header', async () => {
    const server = fakeServer('FreshRSS')
    server.intercept = (request, answer) => answer({ ...request, headers: {} })
    expect((await device(server).tryConnect()).message).toMatch(/drops the Authorization header/)
  })

  it.each(['', 'ann'])('takes an API key with the user name “%s”, under a sub-path', async (user) => {
    const server = fakeServer('Miniflux', { base: '/reader' })
    const here = device(server)
    await here.tryConnect({ address: `${server.address}/keys`, user, password: ' key-of-ann\n' })
    expect(await here.status()).toMatchObject({ server: 'Miniflux', user: 'ann', address: server.address })
    await here.syncing.disconnect()
    expect([...server.account.keys.keys()]).toEqual(['key-of-ann'])
  })

  it.each([
    ['2.3.3', undefined, 2],
    ['2.2.5', true, 1],
  ])(
    'trades the password of Miniflux %s for a key if it can, and deletes that on leaving',
    async (version, keepsPassword, keys) => {
      const server = fakeServer('Miniflux', { version })
      const here = await device(server).connect()
      expect([(await here.status()).keepsPassword, server.account.keys.size]).toEqual([keepsPassword, keys])
      await here.syncing.disconnect()
      expect(server.account.keys.size).toBe(1)
    },
  )

  it.each(['FreshRSS', 'Miniflux'])('follows no redirect of %s with a credential', async (kind) => {
    const [server, elsewhere] = await Promise.all([fakeServer(kind).listen(), startPublisher()])
    onTestFinished(() => Promise.all([server.close(), elsewhere.close()]))
    const here = await device({ ...server, fetch }).connect()
    server.intercept = async () => ({
      status: 307,
      headers: { ...CORS, Location: elsewhere.address('127.0.0.1/') },
    })
    expect(await here.trySync()).toMatchObject({ kind: 'login-page' })
    expect(elsewhere.requests).toEqual([])
  })
})
