import type { Feed } from '../../feed/model.ts'
import type { Incoming } from '../../library/arrivals.ts'
import type { Failure, Health, Subscription, Transaction } from '../../library/index.ts'
import { findByAddress } from '../../model/address.ts'
import { isOutOfReach } from '../../model/subscription.ts'

/** What came of asking a publisher for one feed. */
export interface Check {
  feed: number
  /** The subscription's address when the check began; a check of an earlier address is dropped. */
  address: string
  failure?: Failure
  retryAt?: number
  /** What to remember of a reply. */
  reply?: Pick<Health, 'route' | 'etag' | 'lastModified' | 'hash' | 'redirectedTo'>
  /** The target of a permanent redirect. */
  movedTo?: string
  parsed?: Parsed
  /** Other checks are under way, so this one may wait a moment to be stored with them. */
  more?: boolean
}

export interface Parsed {
  about: Pick<Feed, 'title' | 'siteUrl' | 'icon' | 'newUrl' | 'expired'>
  items: Incoming[]
  /** The reply lists everything that the feed now holds. */
  whole: boolean
}

export interface Outcome {
  /** Ids of the articles that arrived, without those that a rule hid. */
  added: number[]
  failure?: Failure
}

/** The worker's half of a refresh: stores the feed's health, its new address, what it says of itself, and its articles. */
export async function recordCheck(library: Transaction, check: Check): Promise<Outcome> {
  const { failure, reply, movedTo, parsed } = check
  const { now, feeds, marks } = library
  const feed = feeds.get(check.feed)
  if (feed?.url !== check.address || feed.server?.id !== undefined) return { added: [], failure }
  if (failure) {
    noteFailure(library, feed, failure, check.retryAt)
    library.saveFeed(feed)
    return { added: [], failure: feed.health.blocked ? undefined : failure }
  }

  const moves = movedTo && (findByAddress(feeds.values(), movedTo) ?? feed) === feed
  if (moves) library.patchFeed(feed, { url: movedTo }, 'publisher')
  feed.health = { ...reply, ...(moves && { redirectedTo: undefined }), checkedAt: now, succeededAt: now }
  feed.typed = undefined
  if (parsed) describe(feed, parsed.about)
  library.saveFeed(feed, 'publisher')
  if (!parsed) return { added: [] }

  const arrivals = parsed.items.map((item) => ({ ...item, feed: feed.id }))
  const receipts = await library.receive({ by: 'publisher', arrivals, whole: parsed.whole })
  const added = receipts.filter(({ outcome }) => outcome === 'added' || outcome === 'returned')
  return { added: added.flatMap(({ article }) => (marks.has(article, 'hidden') ? [] : article)).reverse() }
}

function noteFailure(library: Transaction, feed: Subscription, failure: Failure, retryAt?: number): void {
  const { health } = feed
  // The host is busy, which says nothing of this feed.
  if (failure.kind === 'rate-limited') {
    feed.health = { ...health, retryAt, waitingSince: health.waitingSince ?? library.now }
    return
  }
  const { kind, code, values, message } = failure
  const blocked = (feed.carried && isOutOfReach(feed, failure)) || undefined
  const error = blocked ? undefined : code ? { kind, code, values } : { kind, message }
  const failures = (health.failures ?? 0) + 1
  feed.health = {
    ...health,
    checkedAt: library.now,
    failures,
    error,
    blocked,
    retryAt,
    waitingSince: undefined,
  }
  if (kind === 'gone') library.patchFeed(feed, { paused: true }, 'publisher')
}

function describe(feed: Subscription, about: Parsed['about']): void {
  feed.title = about.title || feed.title
  // An imported name that is only the feed's own should follow the feed from now on.
  if (feed.customTitle === about.title) feed.customTitle = undefined
  feed.siteUrl = about.siteUrl ?? feed.siteUrl
  feed.icon = about.icon ?? feed.icon
  feed.announcedUrl = about.newUrl && !findByAddress([feed], about.newUrl) ? about.newUrl : undefined
  feed.expired = about.expired || undefined
}
