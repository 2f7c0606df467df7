import type { Feed } from '../../feed/model.ts'
import type { Failure, Health, Subscription } from '../model.ts'
import { markAutomatically } from '../reading/marking.ts'
import { liveFeeds, openState, twinsOf, type LibraryState } from '../reading/state.ts'
import { FEED } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { findByAddress } from '../subscriptions/address.ts'
import { moveFeed } from '../subscriptions/editing.ts'
import type { Incoming } from './incoming.ts'
import { merge } from './merge.ts'
import { applyOnArrival } from '../rules/rules.ts'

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
  about: Pick<Feed, 'title' | 'siteUrl' | 'icon'>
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
  const state = checks.some((check) => check.parsed) ? await openState(records) : undefined
  const feeds = state?.feeds ?? (await liveFeeds(records))
  const outcomes: Outcome[] = []
  for (const check of checks) {
    const feed = feeds.get(check.feed)
    let added: number[] = []
    if (feed?.url === check.address) {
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
  const failures = (feed.health.failures ?? 0) + 1
  feed.health = { ...feed.health, checkedAt: now, failures, error: failure, retryAt }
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
  const { added } = await merge(state, feed, items, whole)
  const { marks, settings } = state
  for (const { id } of added) {
    if (twinsOf(state, id).some((twin) => marks.has(twin, 'read'))) markAutomatically(state, id, 'read')
  }
  if (settings.rules.length > 0 && added.length > 0) applyOnArrival(state, feed, added)
  return added.map(({ id }) => id).filter((id) => !marks.has(id, 'hidden'))
}
