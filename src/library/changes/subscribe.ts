import { addressKey } from '../../model/address.ts'
import type { FeedChoice, NewChange, Origin, Subscription } from '../../model/index.ts'
import { CHOICES, valid } from '../../model/schema.ts'
import { titleFromAddress, uidFor } from '../../model/subscription.ts'
import { saveFeed, type LibraryState } from '../state/state.ts'
import { applyChanges } from './apply.ts'

export type FeedPatch = Partial<
  Pick<Subscription, FeedChoice | 'approvedHost' | 'typed' | 'login' | 'loginLeftOut' | 'direct'>
>

export type NewFeed = FeedPatch & Pick<Subscription, 'url'> & Partial<Pick<Subscription, 'title' | 'siteUrl'>>

export interface Subscribed {
  feed: Subscription
  /** False when the library had it already, perhaps under a slightly different address. */
  added: boolean
}

/** A choice becomes a change. The rest, such as a password, is this device's own business. */
export function patchFeed(state: LibraryState, feed: Subscription, patch: object, by: Origin): void {
  const entries = Object.entries(patch)
  const isShared = ([field]: [string, unknown]): boolean => field in CHOICES || field === 'presence'
  applyChanges(
    state,
    entries
      .filter(isShared)
      .map(([field, value]): NewChange => ({ subject: 'feed', id: feed.id, field, value, by })),
  )
  saveFeed(state, Object.assign(feed, Object.fromEntries(entries.filter((entry) => !isShared(entry)))))
}

/** By `addressKey`. Of several with one address it is the one that is followed, or else the one removed last. */
export function feedsByAddress({ allFeeds }: LibraryState): Map<string, Subscription> {
  const lastUse = ({ removedAt = Number.MAX_VALUE }: Subscription): number => removedAt
  const feeds = [...allFeeds.values()].sort((a, b) => lastUse(a) - lastUse(b))
  return new Map(feeds.map((feed) => [addressKey(feed.url), feed]))
}

/** Stores a feed that has never been followed, which outweighs no subscription in another library. */
export function addFeed(
  state: LibraryState,
  about: Pick<NewFeed, 'url' | 'title' | 'siteUrl'>,
): Subscription {
  const { head, now } = state.records
  const feed: Subscription = {
    id: head.nextFeed++,
    url: valid(CHOICES.url, about.url, 'url'),
    title: about.title || titleFromAddress(about.url),
    siteUrl: about.siteUrl,
    folder: [],
    addedAt: now,
    removedAt: now,
    changedAt: { presence: 0 },
    health: {},
  }
  saveFeed(state, feed)
  return feed
}

/** A feed that was removed is revived with its articles, marks and name, but not its pause or its folder. */
export function subscribe(state: LibraryState, wanted: NewFeed[], by: Origin): Subscribed[] {
  const byAddress = feedsByAddress(state)
  const movedFrom = new Set([...state.allFeeds.values()].flatMap((feed) => feed.uids ?? []))
  return wanted.map(({ title, folder = [], paused, direct, ...given }) => {
    const existing = byAddress.get(addressKey(given.url))
    if (existing && !existing.removedAt) return { feed: existing, added: false }
    const feed = existing ?? addFeed(state, { ...given, title })
    if (!existing && movedFrom.has(uidFor(feed.url)))
      feed.uids = [uidFor(feed.url, String(state.records.now))]
    const rest = Object.fromEntries(
      Object.entries(given).filter(([, value]) => value !== undefined && value !== ''),
    )
    patchFeed(state, feed, { ...rest, folder, paused, direct, presence: true }, by)
    byAddress.set(addressKey(feed.url), feed)
    return { feed, added: true }
  })
}
