import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import { bucketsAt, checkSettings, regionOf } from '../../src/devices/stores/address.ts'
import { checkStore, corsRule, openStore } from '../../src/devices/stores/index.ts'
import { fakeStore } from './fakes/index.js'

const X = Uint8Array.of(1, 2, 3)
const LOGIN_PAGE = { status: 200, headers: { 'Content-Type': 'text/html' }, body: '<!doctype html><form>' }
const R2 = `${'0f'.repeat(16)}.r2.cloudflarestorage.com`
const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    ({ kind, values }) => `${kind} at ${values.step}`,
  )
let fake
const open = (network, changes) =>
  openStore({ ...fake.settings, ...changes }, { fetch, sleep: async () => {}, ...network })

describe.each(['s3', 'webdav'])('a failing %s store', (kind) => {
  beforeEach(async () => void (fake = await fakeStore(kind)))
  afterEach(() => fake.close())

  it.each([
    [{ denied: ['list'] }, 'permission at list'],
    [{ denied: ['write'] }, 'permission at write'],
    [{ denied: ['read'] }, 'permission at read'],
    [{ revoked: true }, 'key at list'],
    [{ capacity: 10 }, 'full at write'],
    [{ instead: LOGIN_PAGE }, 'web-page at list'],
    [{ instead: { status: 302, headers: { Location: '/login' } } }, 'redirect at list'],
    [{ instead: { status: 200, body: '{}' } }, `not-${kind} at list`],
    [{ busy: 3 }, 'store-error at list'],
    [{ loseReplies: 3 }, 'unreachable at list'],
    [{ cutReplies: 3 }, 'bad-reply at list'],
    [{ busy: 2 }, 'no failure'],
    [{ loseReplies: 2 }, 'no failure'],
    [{ cutReplies: 2 }, 'no failure'],
  ])('with %j gives %s, and no file stays', async (faults, expected) => {
    Object.assign(fake.faults, faults)
    expect(await failureOf(checkStore(open()))).toBe(expected)
    expect(fake.files.size).toBe(0)
  })

  it('names a key that cannot delete', async () => {
    fake.faults.denied = ['delete']
    expect(await failureOf(checkStore(open()))).toBe('permission at delete')
  })

  it('never takes a login page for a file, or for a write that succeeded', async () => {
    fake.faults.instead = LOGIN_PAGE
    expect(await failureOf(open().get('a'))).toBe('web-page at read')
    expect(await failureOf(open().put('a', X))).toBe('web-page at write')
  })

  it('refuses a listing that ends early', async () => {
    fake.faults.instead = { status: 200, body: kind === 's3' ? '<ListBucketResult><Name/>' : '<multistatus>' }
    expect(await failureOf(open().list())).toBe('bad-reply at list')
  })

  it('lists in pages, without the files of others, and as stale as the store is', async () => {
    fake.faults.pageSize = 2
    const store = open()
    for (const name of 'edcba') await store.put(name, X)
    fake.files.set('tidings/.DS_Store', X).set('tidings/a (copy)', X).set('holiday.jpg', X)
    fake.freezeListing()
    await store.put('f', X)
    expect((await store.list()).map(({ name }) => name).join('')).toBe('abcde')
  })

  it('gives up on silence, and stops when told', async () => {
    fake.faults.silent = true
    expect(await failureOf(open({ stallMs: 20 }).list())).toBe('timeout at list')
    expect(await failureOf(open({ signal: AbortSignal.timeout(20) }).list())).toBe('cancelled at list')
  })

  it('takes no name that leaves its folder', () => expect(open().put('../a', X)).rejects.toThrow(RangeError))
})

describe('S3', () => {
  beforeEach(async () => void (fake = await fakeStore('s3')))
  afterEach(() => fake.close())

  it('names the clock where the store’s time cannot be read', async () => {
    fake.faults.clockMs = 86_400_000
    async function withoutDate(...args) {
      const response = await fetch(...args)
      return new Response(response.body, { status: response.status })
    }
    expect(await failureOf(open({ fetch: withoutDate }).list())).toBe('clock at list')
  })

  it('corrects the clock for requests that were made together', async () => {
    fake.faults.clockMs = 86_400_000
    const store = open()
    await Promise.all([...'abc'].map((name) => store.put(name, X)))
    expect(fake.files.size).toBe(3)
  })

  it('finds that an unfamiliar host names the bucket', async () => {
    const replies = [
      new Response('<Error><Code>NoSuchKey</Code></Error>', { status: 404 }),
      new Response(
        '<ListBucketResult><Contents><Key>f/tidings/a</Key><Size>3</Size></Contents></ListBucketResult>',
      ),
    ]
    const store = open({ fetch: async () => replies.shift() }, { address: 'https://mine.store.test/f' })
    expect(await store.list()).toEqual([{ name: 'a', size: 3 }])
  })

  it('does not follow a listing that never ends', async () => {
    const body = '<IsTruncated>true</IsTruncated><NextContinuationToken>a</NextContinuationToken>'
    fake.faults.instead = { status: 200, body: `<ListBucketResult>${body}</ListBucketResult>` }
    expect(await failureOf(open().list())).toBe('bad-reply at list')
  })

  it('keeps the secret out of the store’s own words', async () => {
    fake.faults.instead = {
      status: 400,
      body: `<Error><Code>Odd</Code><Message>${fake.settings.secret}</Message></Error>`,
    }
    await expect(open().list()).rejects.toMatchObject({ values: { status: 400, reason: 'Odd …' } })
  })
})

describe('a request that a browser refuses', () => {
  it.each([
    ['s3', 'https://store.test/b', 'up', 'cors'],
    ['s3', `https://${R2}/b`, 'up', 'cors-or-key'],
    ['webdav', 'https://store.test/remote.php/dav/files/me', 'up', 'nextcloud'],
    ['webdav', 'https://store.test', 'down', 'unreachable'],
    ['webdav', 'http://store.test', 'down', 'mixed-content'],
    ['webdav', 'localhost:8080', 'down', 'unreachable'],
    ['webdav', 'https://store.test', 'offline', 'offline'],
  ])('to %s at %s, which is %s, is named %s', async (kind, address, state, expected) => {
    const network = {
      origin: 'https://app.test',
      online: () => state !== 'offline',
      sleep: async () => {},
      fetch: async (_, { mode }) =>
        mode === 'no-cors' && state === 'up'
          ? new Response()
          : Promise.reject(new TypeError('Failed to fetch')),
    }
    const store = openStore({ kind, address, user: 'u', secret: 's' }, network)
    expect(await failureOf(store.list())).toBe(`${expected} at list`)
  })
})

describe('an address', () => {
  const s3 = (address) => ({ kind: 's3', address, user: 'u', secret: 's' })

  it.each([
    [` https://${R2}/news `, 'news', '', 'auto'],
    [`news.${R2}/a/b`, 'news', 'a/b/', 'auto'],
    [`https://${R2.replace('.r2', '.eu.r2')}/news`, 'news', '', 'auto'],
    ['s3.us-west-004.backblazeb2.com/news', 'news', '', 'us-west-004'],
    ['https://news.s3.eu-central-003.backblazeb2.com', 'news', '', 'eu-central-003'],
    ['https://my.news.s3.dualstack.ap-south-1.amazonaws.com/a b/', 'my.news', 'a b/', 'ap-south-1'],
    ['https://s3-us-gov-west-1.amazonaws.com/news', 'news', '', 'us-gov-west-1'],
    ['https://news.s3.amazonaws.com', 'news', '', 'us-east-1'],
    ['http://192.168.1.5:9000/news/?x#y', 'news', '', 'us-east-1'],
  ])('%s names the bucket %s, the folder "%s" and the region %s', (address, name, prefix, region) => {
    const settings = checkSettings(s3(address))
    expect(bucketsAt(settings.address)[0]).toMatchObject({ name, prefix })
    expect(regionOf(settings)).toBe(region)
  })

  it.each([
    [s3(''), 'bad-address'],
    [s3('my bucket'), 'bad-address'],
    [s3('s3://news'), 'bad-address'],
    [s3(R2), 'bucket-needed'],
    [s3('127.0.0.1:9000'), 'bucket-needed'],
    [{ ...s3('store.test/b'), secret: ' ' }, 'no-key'],
  ])('in %j is refused as %s before any request', (settings, kind) => {
    expect(() => openStore(settings, {})).toThrow(`devices.${kind}`)
  })

  it('has a CORS rule in the form that its store takes', () => {
    const origins = ['https://a.test', 'http://localhost:4173']
    const policy = JSON.parse(corsRule(s3(`${R2}/news`), origins).text)
    expect(policy.flatMap((rule) => rule.AllowedOrigins)).toEqual(origins)
    expect(corsRule(s3('news.s3.us-west-004.backblazeb2.com'), ['*']).text).toContain(
      `--endpoint-url https://s3.us-west-004.backblazeb2.com --region us-west-004 --bucket news --cors-configuration '{"CORSRules":[{"AllowedOrigins":["*"]`,
    )
    expect(corsRule({ kind: 'webdav', address: 'store.test' }, origins).text).toContain('Allow-Origin: *\n')
  })
})
