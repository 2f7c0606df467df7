import { describe, expect, it, vi } from 'vitest'
import { createServer, ErrorCode, RpcError, scope } from '../../src/rpc/index.ts'

const call = (method, params?, id = 1) => ({ jsonrpc: '2.0', method, params, id })
const fails = (thrown) => ({ fail: () => Promise.reject(thrown) })
const server = createServer({ add: ({ a, b }) => a + b, nothing: async () => {}, big: () => 1n })

describe('process', () => {
  it.each([0, 'a', null])('answers a request with the id %j', async (id) => {
    expect(await server.process(call('add', { a: 1, b: 2 }, id))).toEqual({ jsonrpc: '2.0', id, result: 3 })
  })

  it('gives null for a handler that returns nothing', async () => {
    expect((await server.process(call('nothing'))).result).toBeNull()
  })

  it('runs notifications and answers none, not even a failing one', async () => {
    const ping = vi.fn()
    const notifications = ['ping', 'absent'].map((method) => ({ jsonrpc: '2.0', method }))
    expect(await createServer({ ping }).process(notifications)).toBeUndefined()
    expect(ping).toHaveBeenCalledOnce()
  })

  it('answers each request of a batch', async () => {
    const batch = [
      call('add', { a: 1, b: 1 }),
      { jsonrpc: '2.0', method: 'nothing' },
      5,
      call('absent', {}, 2),
    ]
    expect(await server.process(batch)).toMatchObject([
      { id: 1, result: 2 },
      { id: null, error: { code: -32600 } },
      { id: 2, error: { code: -32601 } },
    ])
  })

  it.each([
    [null, null],
    [[], null],
    [{ method: 'add', id: 1 }, 1],
    [call(7), 1],
    [call('add', 'text'), 1],
    [call('add', {}, {}), null],
  ])('calls %j an invalid request', async (message, id) => {
    expect(await server.process(message)).toMatchObject({ id, error: { code: ErrorCode.InvalidRequest } })
  })

  it.each(['toString', 'constructor', '__proto__'])('does not find the inherited %s', async (method) => {
    expect((await server.process(call(method))).error.code).toBe(ErrorCode.MethodNotFound)
  })

  it('finds methods in nested scopes', async () => {
    const scoped = createServer(scope('library', scope('feeds', { count: () => 4 })))
    expect((await scoped.process(call('library/feeds/count'))).result).toBe(4)
  })
})

describe('what a handler throws', () => {
  const toError = (thrown) => (thrown.cause.known ? new RpcError(7, 'Known') : undefined)

  it.each([
    [
      'an RpcError',
      new RpcError(ErrorCode.InvalidParams, 'No', [1]),
      { code: -32602, message: 'No', data: [1] },
    ],
    ['one that toError knows', new Error('', { cause: { known: true } }), { code: 7, message: 'Known' }],
    ['one that toError passes over', new Error('Odd', { cause: {} }), { code: -32603, message: 'Odd' }],
    ['one that breaks toError', null, { code: -32603, message: 'Internal error' }],
  ])('becomes an error response: %s', async (_, thrown, error) => {
    const response = await createServer(fails(thrown), { toError }).process(call('fail'))
    expect(response).toStrictEqual({ jsonrpc: '2.0', id: 1, error })
  })
})

describe('processString', () => {
  it('answers text with text, and a notification with nothing', async () => {
    const text = JSON.stringify(call('add', { a: 1, b: 2 }))
    expect(await server.processString(text)).toBe('{"jsonrpc":"2.0","id":1,"result":3}')
    expect(await server.processString('{"jsonrpc":"2.0","method":"nothing"}')).toBeUndefined()
  })

  it('gives a parse error with its line', async () => {
    const response = JSON.parse(await server.processString('{\n?'))
    expect(response).toMatchObject({ id: null, error: { code: -32700, data: { line: 2 } } })
  })

  it('fails only the call whose result cannot be written', async () => {
    const text = await server.processString(JSON.stringify([call('big'), call('nothing', {}, 2)]))
    expect(JSON.parse(text)).toMatchObject([{ error: { code: -32603 } }, { result: null }])
  })
})
