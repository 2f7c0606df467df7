import type { Feed } from '../../feed/model.ts'
import type { Failure, Health, Subscription } from '../model.ts'
import { markAutomatically } from '../reading/marking.ts'
import { liveFeeds, openState, twinsOf, type LibraryState } from '../reading/state.ts'
import { FEED, KNOWN } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { findByAddress } from '../subscriptions/address.ts'
import { moveFeed } from '../subscriptions/editing.ts'
import { confirmClock } from '../time/clock.ts'
import { AUTOMATIC } from '../time/stamps.ts'
import type { Incoming, Stored } from './incoming.ts'
import { merge } from './merge.ts'

/** What came of asking a publisher for one feed. */
export interface Check {
  feed: number
  /** The subscription's address when the check began; a check of an earlier address is dropped. */
  address: string
  failure?: Failure
  retryAt?: number
  /** What to remember of a reply. */
  reply?: Pick<Health, 'route' | 'etag' | 'lastModified' | 'hash' | 'redirectedTo'>
  /** The target of a redirect known to be permanent. */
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

export async function recordChecks(records: Records, checks: Check[]): Promise<Outcome[]> {
  const changed = checks.filter(({ parsed }) => parsed).map(({ feed }) => feed)
  // In one read, where each feed's merge would wait for its own.
  const [state] = await Promise.all([
    changed.length > 0 ? openState(records) : undefined,
    records.load(KNOWN, changed),
  ])
  const feeds = state?.feeds ?? (await liveFeeds(records))
  const outcomes: Outcome[] = []
  for (const check of checks) {
    const feed = feeds.get(check.feed)
    let added: number[] = []
    if (feed?.url === check.address && feed.server?.id === undefined) {
      if (check.failure) noteFailure(feed, check, records.now)
      else await noteSuccess(records, feeds, feed, check)
      if (check.parsed) added = await store(state!, feed, check.parsed)
      records.put(FEED, feed.id, feed)
    }
    outcomes.push({ added, failure: check.failure })
  }
  return outcomes
}

function noteFailure(feed: Subscription, { failure, retryAt }: Check, now: number): void {
  // The host is busy, which says nothing of this feed.
  if (failure?.kind === 'rate-limited') {
    feed.health = { ...feed.health, retryAt, waitingSince: feed.health.waitingSince ?? now }
    return
  }
  const failures = (feed.health.failures ?? 0) + 1
  feed.health = { ...feed.health, checkedAt: now, failures, error: failure, retryAt, waitingSince: undefined }
  if (failure?.kind === 'gone') feed.paused = true
}

async function noteSuccess(
  records: Records,
  feeds: Map<number, Subscription>,
  feed: Subscription,
  { reply, movedTo }: Check,
): Promise<void> {
  const now = records.now
  feed.health = { ...reply, checkedAt: now, succeededAt: now }
  feed.typed = undefined
  if (movedTo && (findByAddress(feeds.values(), movedTo) ?? feed) === feed) {
    await moveFeed(records, feed, movedTo)
    feed.health.redirectedTo = undefined
  }
}

async function store(
  state: LibraryState,
  feed: Subscription,
  { about, items, whole }: Parsed,
): Promise<number[]> {
  feed.title = about.title || feed.title
  // An imported name that is only the feed's own should follow the feed from now on.
  if (feed.customTitle === about.title) feed.customTitle = undefined
  feed.siteUrl = about.siteUrl ?? feed.siteUrl
  feed.icon = about.icon ?? feed.icon
  feed.announcedUrl = about.newUrl && !findByAddress([feed], about.newUrl) ? about.newUrl : undefined
  feed.expired = about.expired || undefined
  confirmClock(
    state.records,
    items.map(({ print }) => print.published),
  )
  return markArrivals(state, feed, (await merge(state, feed, items, whole)).added)
}

/** Gives new articles the marks of their copies in other feeds, then runs the rules. Gives the ids that are not hidden. */
export async function markArrivals(
  state: LibraryState,
  feed: Subscription,
  added: Stored[],
): Promise<number[]> {
  const { marks, settings } = state
  for (const { id } of added) {
    const twins = twinsOf(state, id)
    if (twins.some((twin) => marks.has(twin, 'read'))) markAutomatically(state, id, 'read')
    // A rule that hid a copy may have been meant for that feed alone.
    if (twins.some((twin) => marks.stamp(twin, 'hidden') > AUTOMATIC)) markAutomatically(state, id, 'hidden')
  }
  if (settings.rules.length > 0 && added.length > 0)
    (await import('../rules/rules.ts')).applyOnArrival(state, feed, added)
  return added.map(({ id }) => id).filter((id) => !marks.has(id, 'hidden'))
}
