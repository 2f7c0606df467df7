import type { FeedChoice, Mark, Subscription } from '../../model/index.ts'
import { CHOICES, valid } from '../../model/schema.ts'
import { presenceAt, uidsOf } from '../../model/subscription.ts'
import { saveFeed, type LibraryState } from '../state/state.ts'
import { moveLayout } from './layouts.ts'

/** A feed's fields are its choices and `presence`, which is whether it is followed. */
export function feedMark(feed: Omit<Subscription, 'id'>, field: string): Mark {
  if (field === 'presence') return { value: !feed.removedAt, at: presenceAt(feed) }
  return { value: feed[field as FeedChoice], at: feed.changedAt?.[field as FeedChoice] ?? 0 }
}

/** Makes the next check start afresh, with no validators. */
export function resetHealth(feed: Subscription): void {
  feed.health = { succeededAt: feed.health.succeededAt }
}

export function putFeedMark(
  state: LibraryState,
  feed: Subscription,
  field: string,
  { value, at }: Mark,
): void {
  if (field === 'presence') {
    if (feed.removedAt && value) resetHealth(feed)
    // The day in which a removal can be undone begins when this library hears of it.
    feed.removedAt = value ? undefined : (feed.removedAt ?? state.records.now)
  } else {
    const checked = valid(CHOICES[field as FeedChoice], value, field)
    if (field === 'url' && checked !== feed.url) {
      moveLayout(state, 'feed', [feed.url], [checked as string])
      Object.assign(feed, {
        uids: uidsOf(feed),
        announcedUrl: undefined,
        expired: undefined,
        carried: undefined,
      })
      resetHealth(feed)
    }
    Object.assign(feed, { [field]: checked })
  }
  feed.changedAt = { ...feed.changedAt, [field]: at }
  saveFeed(state, feed)
}
