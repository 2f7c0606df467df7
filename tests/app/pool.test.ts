import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { HostPool } from '../../src/app/fetching/pool.ts'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

function hangingPool() {
  const pool = new HostPool()
  const started = []
  const hang = (host, urgent) =>
    pool.run(`https://${host}.example/`, () => new Promise(() => started.push(host)), urgent)
  return { pool, started, hang }
}

it('lets any number of hanging hosts hold up no other', async () => {
  const { started, hang } = hangingPool()
  for (let i = 0; i < 40; i++) for (const host of [`slow${i}`, `slow${i}`, `slow${i}`]) hang(host)
  hang('quick')
  await vi.advanceTimersByTimeAsync(6000)
  expect(started).toContain('quick')
  expect(started).toHaveLength(81)
})

it('starts only urgent requests while paused', async () => {
  const { pool, started, hang } = hangingPool()
  pool.pause(true)
  hang('later')
  hang('now', true)
  await vi.advanceTimersByTimeAsync(0)
  expect(started).toEqual(['now'])
  pool.pause(false)
  await vi.advanceTimersByTimeAsync(0)
  expect(started).toEqual(['now', 'later'])
})

it('holds requests for a moment while the person reads, but never an urgent one, nor twice in a row', async () => {
  const { pool, started, hang } = hangingPool()
  pool.makeWay()
  hang('later')
  hang('now', true)
  await vi.advanceTimersByTimeAsync(50)
  expect(started).toEqual(['now'])
  pool.makeWay()
  await vi.advanceTimersByTimeAsync(50)
  expect(started).toEqual(['now', 'later'])
  pool.makeWay()
  hang('free')
  await vi.advanceTimersByTimeAsync(0)
  expect(started).toContain('free')
})

it('starts one request to a task while the person reads, and all that fit once they have stopped', async () => {
  const { pool, started, hang } = hangingPool()
  pool.makeWay()
  await vi.advanceTimersByTimeAsync(200)
  for (const host of 'abc') hang(host)
  await Promise.resolve()
  expect(started).toEqual(['a'])
  await vi.advanceTimersByTimeAsync(1000)
  expect(started).toEqual([...'abc'])
  for (const host of 'def') hang(host)
  await Promise.resolve()
  expect(started).toEqual([...'abcdef'])
})
