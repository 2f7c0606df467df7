import { describe, expect, it, vi } from 'vitest'
import { originOf } from '../../src/extension/origin.ts'
import { MAX_FILE_BYTES, requestOf } from '../../src/extension/params.ts'
import { follow } from '../../src/extension/redirects.ts'
import { PROTOCOL } from '../../src/net/extension/protocol.ts'
import { LIMITS } from '../../src/net/http/model.ts'

const url = 'https://a.example/feed'

describe('requestOf', () => {
  const asked = (params) => requestOf({ protocol: PROTOCOL, job: 1, url, ...params })

  it('lets only a file be larger than the usual limit', () => {
    expect(asked({ maxBytes: 2 ** 40 }).maxBytes).toBe(LIMITS.maxBytes)
    expect(asked({ maxBytes: 2 ** 40, expect: 'file' }).maxBytes).toBe(MAX_FILE_BYTES)
  })

  it.each([
    { protocol: 0 },
    { job: 'a' },
    { url: 1 },
    { expect: 'all' },
    { maxBytes: NaN },
    { maxBytes: '9' },
    { etag: {} },
  ])('refuses %o', (params) => expect(() => asked(params)).toThrow(expect.objectContaining({ code: -32602 })))
})

describe('follow', () => {
  const hops = (...answers) => vi.fn(async () => answers.shift() ?? new Response())

  it.each([
    [[], undefined],
    [[301, 308], 'permanent'],
    [[301, 302], 'unknown'],
    [[307, 301], 'unknown'],
  ])('calls the statuses %j %s', async (statuses, redirect) => {
    const fetchHop = hops(...statuses.map((status) => ({ status, location: 'next' })))
    expect((await follow(fetchHop, url, {})).redirect).toBe(redirect)
  })

  it.each([
    ['//127.1/', 'private-address'],
    ['ftp://b.example/', 'bad-address'],
    ['https://name:word@b.example/', 'bad-address'],
    ['http://[', 'bad-address'],
  ])('makes no request for a redirect to %s', async (location, kind) => {
    const fetchHop = hops({ status: 302, location })
    await expect(follow(fetchHop, url, {}, 'a.example')).rejects.toMatchObject({ kind })
    expect(fetchHop).toHaveBeenCalledOnce()
  })

  it('gives up on a loop', async () => {
    await expect(follow(async () => ({ status: 301, location: url }), url, {})).rejects.toThrow('too many')
  })
})

describe('originOf', () => {
  it.each([
    [' reader.example/app/#/ ', 'https://reader.example'],
    ['http://localhost:8080/', 'http://localhost:8080'],
    ['https://*.example', undefined],
    ['file:///index.html', undefined],
    ['two words', undefined],
  ])('reads %s as %s', (typed, origin) => expect(originOf(typed)).toBe(origin))
})
