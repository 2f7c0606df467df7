import { addressKey } from '../../model/address.ts'
import type { NewChange, Origin, PortableFeed, Subscription } from '../../model/index.ts'
import { FEED_CHOICES, presenceAt, uidsOf } from '../../model/subscription.ts'
import { applyChanges, noteNews } from '../changes/apply.ts'
import { feedMark } from '../changes/feed-fields.ts'
import { saveFeed, type LibraryState } from '../state/state.ts'
import { FEED, SEEN } from '../store/kinds.ts'
import { articleArrival, portableArticles, tombstoneArrival } from './portable.ts'
import { receive } from './receive.ts'
import { removeArticles } from './write.ts'

type Theirs = Omit<PortableFeed, 'pruned'>

function mergeFeed(
  state: LibraryState,
  ours: Subscription,
  theirs: Theirs,
  by: Origin,
  withChoices: boolean,
): void {
  const { id, url } = ours
  const uids = [...new Set([...uidsOf(ours), ...uidsOf(theirs)])].sort()
  const fields = [...(withChoices ? FEED_CHOICES : []), 'presence']
  applyChanges(
    state,
    fields.map((field): NewChange => ({ subject: 'feed', id, field, ...feedMark(theirs, field), by })),
  )
  if (ours.url !== url) ours.approvedHost = theirs.approvedHost
  const syncedWith = theirs.syncedWith ?? ours.syncedWith
  if (uids.join() !== uidsOf(ours).join()) saveFeed(state, Object.assign(ours, { uids }))
  if (syncedWith !== ours.syncedWith) saveFeed(state, Object.assign(ours, { syncedWith }))
}

/** Two subscriptions that are one: they have an id in common, or have come to the same address. */
function findDouble(feeds: Iterable<Subscription>): [Subscription, Subscription] | undefined {
  const owners = new Map<string, Subscription>()
  for (const feed of feeds) {
    for (const key of [...uidsOf(feed), `at ${addressKey(feed.url)}`]) {
      const other = owners.get(key)
      if (other && other !== feed) return other.id < feed.id ? [other, feed] : [feed, other]
      owners.set(key, feed)
    }
  }
  return undefined
}

/** Moves a double's articles to the feed that stays, as if they came from a backup. */
async function absorb(state: LibraryState, stays: Subscription, double: Subscription): Promise<void> {
  const { records, timeline } = state
  const seen = (await records.get(SEEN, double.id)) ?? []
  const ids = timeline.filter((_, feed) => feed === double.id)
  const articles = await portableArticles(state, ids, new Map(seen.map((item) => [item.article, item])))
  await removeArticles(state, ids)
  const arrivals = [
    ...[...articles.values()].reverse().map((article) => articleArrival(article, stays.id)),
    ...seen.filter(({ article }) => article === 0).map((item) => tombstoneArrival(item, stays.id)),
  ]
  await receive(state, { by: 'backup', arrivals })
  stays.login ??= double.login
  stays.server ??= double.server
  saveFeed(state, stays)
  state.feeds.delete(double.id)
  records.delete(FEED, double.id)
  records.delete(SEEN, double.id)
}

/**
 * Merges another library's subscriptions into this one's, and gives this one's for each of their ids.
 * Without `withChoices`, as for a backup that has no times of change, only new feeds get their names and folders.
 */
export async function receiveFeeds(
  state: LibraryState,
  feeds: Theirs[],
  by: Origin,
  withChoices = true,
): Promise<Map<number, Subscription>> {
  const { records, allFeeds } = state
  const byUid = new Map([...allFeeds.values()].flatMap((feed) => uidsOf(feed).map((uid) => [uid, feed])))
  const local = new Map<number, Subscription>()
  const firstNew = records.head.nextFeed
  for (const theirs of feeds) {
    let ours = uidsOf(theirs)
      .map((uid) => byUid.get(uid))
      .find(Boolean)
    if (ours) mergeFeed(state, ours, theirs, by, withChoices)
    else {
      saveFeed(state, (ours = { ...theirs, id: records.head.nextFeed++ }))
      noteNews(state, 'feed', ours.id, by)
    }
    local.set(theirs.id, ours)
  }

  for (let pair; (pair = findDouble(allFeeds.values()));) {
    const [stays, double] = pair
    // Moving a feed to an address is following it there, whatever was removed from it earlier.
    const moved = uidsOf(stays).some((uid) => uidsOf(double).includes(uid)) ? [] : pair
    for (const feed of moved.filter(({ removedAt }) => !removedAt)) {
      const at = Math.max(presenceAt(feed), feed.changedAt?.url ?? 0)
      applyChanges(state, [{ subject: 'feed', id: feed.id, field: 'presence', value: true, at, by }])
    }
    mergeFeed(state, stays, double, by, withChoices || double.id < firstNew)
    await absorb(state, stays, double)
    for (const [id, feed] of local) if (feed === double) local.set(id, stays)
  }
  return local
}
