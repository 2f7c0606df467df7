// A device's clock can be years out in either direction. Nothing is deleted on its word alone: the
// library has a trusted time, which follows the clock through ordinary use, and across a long jump
// only once a publisher's dates agree with it.
import type { Row } from '../../model/index.ts'
import { EARLY, type Clock } from './kinds.ts'
import type { Records } from './records.ts'

export const DAY = 86_400_000
/** A longer pause in use might be a clock that has jumped. */
const ORDINARY_GAP = 7 * DAY
/** Clocks are adjusted by this much all the time. */
const DRIFT = 5000

const clockOf = ({ head, now }: Records): Clock => (head.clock ??= { seen: now, trusted: now })

/** Called as each transaction begins. What it notes is stored with the next write. */
export function watchClock(records: Records): void {
  const { now } = records
  const clock = clockOf(records)
  const gap = now - clock.seen
  if (gap < -DRIFT) clock.wasAhead = true
  if (gap > DAY) clock.gap = [clock.gap?.[0] ?? clock.seen, now]
  if (gap > 0 && gap <= ORDINARY_GAP && now > clock.trusted)
    clock.trusted = Math.min(now, clock.trusted + gap)
  if (isBehind(records))
    clock.behind = [Math.min(clock.behind?.[0] ?? now, now), Math.max(clock.behind?.[1] ?? now, now)]
  clock.seen = now
}

/** The clock shows a time long before one that the library has reason to believe. */
export const isBehind = (records: Records): boolean => records.now < clockOf(records).trusted - ORDINARY_GAP

/** The time that ages are counted to. */
export const trustedNow = (records: Records): number => Math.min(records.now, clockOf(records).trusted)

/** A feed whose newest article is of these days shows that the clock is about right. */
export function confirmClock(records: Records, dates: number[]): void {
  const { now } = records
  const newest = dates.reduce((a, b) => Math.max(a, b), 0)
  if (newest < now - ORDINARY_GAP || newest > now + DAY) return
  Object.assign(clockOf(records), {
    trusted: now,
    behind: isBehind(records) ? undefined : clockOf(records).behind,
  })
}

/** Notes new articles that are dated long after now. Either the publisher or the clock is wrong, and time will tell. */
export async function noteDates(records: Records, added: { id: number; row: Row }[]): Promise<void> {
  const early = added.filter(
    ({ row }) => (row.published ?? 0) > row.time + DAY && row.published! > records.now,
  )
  if (early.length === 0) return
  const dates = Object.fromEntries(early.map(({ id, row }) => [id, row.published!]))
  records.put(EARLY, 0, { ...(await records.get(EARLY)), ...dates })
}
