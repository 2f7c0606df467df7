import { expect, it } from 'vitest'
import { isDue, isDueOnReturn, nextCheck } from '../../src/app/refresh/schedule.ts'

const MINUTE = 60_000
const feed = (health, more) => ({
  url: 'https://a.example/feed',
  health: { checkedAt: 0, ...health },
  ...more,
})

it('doubles the wait with each failure, up to a day', () => {
  const waits = [0, 1, 2, 3, 6, 2000].map((failures) => nextCheck(feed({ failures }), 30) / MINUTE)
  expect(waits).toEqual([30, 60, 120, 240, 1440, 1440])
})

it('waits as long as the server asked', () => {
  expect(nextCheck(feed({ failures: 1, retryAt: 500 * MINUTE }), 30)).toBe(500 * MINUTE)
})

it('never checks a paused feed, a file, a server’s, or one left to the hand', () => {
  const never = [{ paused: true }, { url: 'file:Harbour' }, { server: { id: '1' } }, { interval: 0 }].map(
    (more) => nextCheck(feed({}, more), 30),
  )
  expect(never).toEqual([undefined, undefined, undefined, undefined])
})

it('checks a new feed once even when checks are by hand', () => {
  expect(isDue(feed({ checkedAt: undefined }), 0, MINUTE)).toBe(true)
})

it('is not silenced by a clock that was put back', () => {
  expect(isDue(feed({ checkedAt: 9000 * MINUTE }), 30, 0)).toBe(true)
})

it('at launch skips only feeds that are backing off or have their own interval', () => {
  const feeds = [feed({}), feed({ failures: 1 }), feed({}, { interval: 60 })]
  expect(feeds.map((each) => isDueOnReturn(each, 30, MINUTE, 3))).toEqual([true, false, false])
})

it('does not check a large library again at a reload moments later', () => {
  expect([1, 6].map((minutes) => isDueOnReturn(feed({}), 30, minutes * MINUTE, 300))).toEqual([false, true])
})
