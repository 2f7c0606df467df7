import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { supervise, WORKER_DIED } from '../../src/rpc/index.ts'

class FakeWorker extends EventTarget {
  postMessage = vi.fn()
  terminate = vi.fn()

  emit(type, fields = {}) {
    this.dispatchEvent(Object.assign(new Event(type), fields))
  }
}

function start({ doomed = false } = {}) {
  const workers = []
  const onRestart = vi.fn()
  const spawn = () => {
    const worker = new FakeWorker()
    if (doomed) setTimeout(() => worker.emit('error'), 1)
    workers.push(worker)
    return worker
  }
  return { workers, onRestart, client: supervise(spawn, { onRestart }) }
}

const outcome = (call) => call.catch((error) => error)

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers().unstubAllGlobals())

it('fails pending calls on an uncaught error, and gives later ones to a new worker', async () => {
  const { client, workers, onRestart } = start()
  const lost = outcome(client.call('first'))
  workers[0].emit('error', { message: 'Boom' })
  const later = client.call('second')
  expect(await lost).toMatchObject({ code: WORKER_DIED, message: 'The background worker stopped: Boom' })
  await vi.runAllTimersAsync()
  expect(workers[0].terminate).toHaveBeenCalled()
  expect(onRestart).toHaveBeenCalledOnce()
  const sent = workers[1].postMessage.mock.calls.map(([message]) => message)
  expect(sent).toMatchObject([{ method: 'second' }])
  workers[1].emit('message', { data: { jsonrpc: '2.0', id: sent[0].id, result: 2 } })
  expect(await later).toBe(2)
})

it('notices a silent death by the release of its lock', async () => {
  let release
  vi.stubGlobal('navigator', { locks: { request: async (_, granted) => (release = granted) } })
  const { client, workers } = start()
  const lost = outcome(client.call('work'))
  workers[0].emit('message', { data: { jsonrpc: '2.0', method: 'rpc.alive', params: { lock: 'a' } } })
  release()
  expect((await lost).message).toMatch('closed or killed')
})

it('keeps listeners across a restart, and ignores the dead worker', async () => {
  const { client, workers } = start()
  const listener = vi.fn()
  client.on('changed', listener)
  workers[0].emit('error')
  await vi.runAllTimersAsync()
  workers[0].emit('error')
  workers.forEach((worker, n) =>
    worker.emit('message', { data: { jsonrpc: '2.0', method: 'changed', params: [n] } }),
  )
  expect(listener.mock.calls).toEqual([[[1]]])
})

it('stops restarting a worker that always dies, until there is a call to make', async () => {
  const { client, workers } = start({ doomed: true })
  await vi.runAllTimersAsync()
  expect(workers).toHaveLength(5)
  const call = outcome(client.call('work'))
  await vi.runAllTimersAsync()
  expect(workers).toHaveLength(6)
  expect((await call).message).toMatch('could not be loaded')
})

it('restarts at once after each long life', async () => {
  const { workers } = start()
  for (let n = 0; n < 8; n++) {
    await vi.advanceTimersByTimeAsync(60_000)
    workers[n].emit('error')
    await vi.advanceTimersByTimeAsync(0)
    expect(workers).toHaveLength(n + 2)
  }
})

it('fails calls when no worker can be made', async () => {
  const client = supervise(() => {
    throw new Error('Blocked')
  })
  const call = outcome(client.call('work'))
  await vi.runAllTimersAsync()
  expect(await call).toMatchObject({ code: WORKER_DIED, message: expect.stringContaining('Blocked') })
})

it('starts no worker after close', async () => {
  const { client, workers } = start()
  workers[0].emit('error')
  client.close()
  await vi.runAllTimersAsync()
  expect(workers).toHaveLength(1)
})
