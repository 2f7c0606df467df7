import type { Subscription } from '../../library/index.ts'
import { isCheckedHere } from '../catalog/source.ts'

const MINUTE = 60_000
const LONGEST_BACKOFF = 24 * 60 * MINUTE

/** When a feed is next checked without being asked, if ever. Each failure in a row doubles the wait. */
export function nextCheck(feed: Subscription, generalInterval: number): number | undefined {
  const { checkedAt, failures = 0, retryAt = 0, waitingSince } = feed.health
  const interval = (feed.interval ?? generalInterval) * MINUTE
  if (feed.paused || !isCheckedHere(feed)) return undefined
  // A 429 postponed its check, which is due when the host's pause ends.
  if (waitingSince !== undefined) return retryAt
  if (checkedAt === undefined) return 0
  if (interval === 0) return undefined
  const wait = Math.min(interval * 2 ** failures, Math.max(interval, LONGEST_BACKOFF))
  return Math.max(checkedAt + wait, retryAt)
}

export function isDue(feed: Subscription, generalInterval: number, now: number): boolean {
  const next = nextCheck(feed, generalInterval)
  // A check dated in the future means that the clock was put back.
  return next !== undefined && (next <= now || feed.health.checkedAt! > now + MINUTE)
}

/** The order of a round, so that a host which serves only the first request does not always serve the same feed. */
export const longestWaitingFirst = ({ health: a }: Subscription, { health: b }: Subscription): number =>
  (a.waitingSince ?? Infinity) - (b.waitingSince ?? Infinity) || (a.succeededAt ?? 0) - (b.succeededAt ?? 0)

/** A library this small is cheap enough to check at every launch. */
const FEW_FEEDS = 20

/**
 * At launch and on reconnecting, a healthy feed on the general interval is checked early. Its last check must
 * be a second older for each feed past FEW_FEEDS, so that reloading a large library does not fetch it all again.
 */
export function isDueOnReturn(
  feed: Subscription,
  generalInterval: number,
  now: number,
  feedCount: number,
): boolean {
  const { failures, waitingSince, checkedAt = 0 } = feed.health
  const early =
    !failures &&
    !waitingSince &&
    feed.interval === undefined &&
    now - checkedAt >= (feedCount - FEW_FEEDS) * 1000
  return early ? nextCheck(feed, generalInterval) !== undefined : isDue(feed, generalInterval, now)
}
