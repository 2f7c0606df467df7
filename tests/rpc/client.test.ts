import { expect, it, onTestFinished, vi } from 'vitest'
import { CLOSED, connect, ErrorCode, RpcError, serve } from '../../src/rpc/index.ts'

function link(table = {}) {
  const { port1, port2 } = new MessageChannel()
  onTestFinished(() => port1.close())
  const server = serve(port1, { echo: (params) => params, hang: () => new Promise(() => {}), ...table })
  return { server, client: connect(port2), port: port2 }
}

it('matches answers to calls when they come out of order', async () => {
  let release
  const { client } = link({ slow: () => new Promise((resolve) => (release = resolve)) })
  const slow = client.call('slow')
  expect(await client.call('echo', { n: 1 })).toEqual({ n: 1 })
  release('late')
  expect(await slow).toBe('late')
})

it('rejects with the RpcError that the handler threw', async () => {
  const { client } = link({ fail: () => Promise.reject(new RpcError(9, 'No', { why: 'test' })) })
  const error = await client.call('fail').catch((thrown) => thrown)
  expect(error).toBeInstanceOf(RpcError)
  expect(error).toMatchObject({ code: 9, message: 'No', data: { why: 'test' } })
})

it('transfers bytes instead of copying them', async () => {
  const bytes = new Uint8Array([1, 2, 3])
  const result = await link().client.call('echo', { bytes }, { transfer: [bytes.buffer] })
  expect([...result.bytes]).toEqual([1, 2, 3])
  expect(bytes).toHaveLength(0)
})

it('sends a batch as one message and settles each call', async () => {
  const { client, port } = link()
  const post = vi.spyOn(port, 'postMessage')
  expect(await client.batch([])).toEqual([])
  expect(await client.batch([{ method: 'echo', params: [1] }, { method: 'absent' }])).toMatchObject([
    { value: [1] },
    { reason: { code: ErrorCode.MethodNotFound } },
  ])
  expect(post).toHaveBeenCalledOnce()
})

it('carries notifications both ways, until unsubscribed', async () => {
  const { client, server } = link({ touch: (params) => server.notify('changed', params) })
  const listener = vi.fn()
  const unsubscribe = client.on('changed', listener)
  client.notify('touch', { n: 1 })
  await client.call('echo')
  unsubscribe()
  await client.call('touch', { n: 2 })
  expect(listener.mock.calls).toEqual([[{ n: 1 }]])
})

it('tells the other listeners when one throws', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const { client, server } = link()
  client.on('changed', () => JSON.parse('?'))
  const heard = new Promise((resolve) => client.on('changed', resolve))
  server.notify('changed', { n: 1 })
  expect(await heard).toEqual({ n: 1 })
  expect(logged).toHaveBeenCalledOnce()
})

it('stops waiting when aborted, and sends nothing if already aborted', async () => {
  const { client, port } = link()
  const post = vi.spyOn(port, 'postMessage')
  const controller = new AbortController()
  const call = client.call('hang', undefined, { signal: controller.signal })
  controller.abort('enough')
  await expect(call).rejects.toBe('enough')
  await expect(client.call('echo', {}, { signal: controller.signal })).rejects.toBe('enough')
  expect(post).toHaveBeenCalledOnce()
})

it('fails pending and later calls once closed', async () => {
  const { client } = link()
  const call = client.call('hang')
  client.close('Gone')
  await expect(call).rejects.toMatchObject({ code: CLOSED, message: 'Gone' })
  await expect(client.call('echo')).rejects.toThrow('Gone')
})

it('fails a call whose params or result cannot be cloned', async () => {
  const { client } = link({ odd: () => () => {} })
  await expect(client.call('echo', { f() {} })).rejects.toMatchObject({ name: 'DataCloneError' })
  await expect(client.call('odd')).rejects.toMatchObject({ code: ErrorCode.InternalError })
})

it('does not answer a response', async () => {
  const { client, port } = link()
  const heard = vi.fn()
  port.addEventListener('message', heard)
  port.postMessage({ jsonrpc: '2.0', id: 99, result: 1 })
  await client.call('echo')
  await vi.waitFor(() => expect(heard).toHaveBeenCalledOnce())
  expect(heard.mock.calls[0][0].data.id).toBe(1)
})
