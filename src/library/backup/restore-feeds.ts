import type { Subscription } from '../model.ts'
import type { LibraryState } from '../reading/state.ts'
import { readSettings, updateSettings } from '../settings.ts'
import { FEED, KNOWN } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { addressKey, findByAddress } from '../subscriptions/address.ts'
import { moveFeed } from '../subscriptions/editing.ts'
import { CHOICES, presenceOf, uidsOf } from '../subscriptions/identity.ts'
import { after, later, theirsWins } from '../time/stamps.ts'
import { removeArticles } from '../upkeep/removal.ts'
import { asBackedUp } from './articles.ts'
import type { BackupFeed } from './format.ts'
import { Claims, restoreArticles, restorePruned } from './restore-articles.ts'

type Theirs = Omit<BackupFeed, 'pruned'>

const signed = (feed: Theirs, at = presenceOf(feed)): number => (feed.removedAt ? -at : at)

/** Of each choice, the later. Format 1 has no times, and never overrules what is here. */
async function mergeFeed(
  records: Records,
  ours: Subscription,
  theirs: Theirs,
  withChoices: boolean,
): Promise<void> {
  const before = JSON.stringify(ours)
  const uids = [...new Set([...uidsOf(ours), ...uidsOf(theirs)])].sort()
  for (const name of withChoices ? CHOICES : []) {
    const at = theirs.changedAt?.[name] ?? 0
    if (!theirsWins([ours[name], ours.changedAt?.[name] ?? 0], [theirs[name], at])) continue
    if (name === 'url' && theirs.url !== ours.url) {
      await moveFeed(records, ours, theirs.url)
      Object.assign(ours, {
        approvedHost: theirs.approvedHost,
        health: { succeededAt: ours.health.succeededAt },
      })
    }
    Object.assign(ours, { [name]: theirs[name], changedAt: { ...ours.changedAt, [name]: at } })
  }
  if (uids.join() !== uidsOf(ours).join()) ours.uids = uids
  const presence = later(signed(ours), signed(theirs))
  if (presence !== signed(ours)) setPresence(records, ours, presence)
  if (JSON.stringify(ours) !== before) records.put(FEED, ours.id, ours)
}

function setPresence(records: Records, feed: Subscription, stamp: number): void {
  if (feed.removedAt && stamp > 0) feed.health = { succeededAt: feed.health.succeededAt }
  // The day in which a removal can be undone begins when this library hears of it.
  feed.removedAt = stamp > 0 ? undefined : (feed.removedAt ?? records.now)
  feed.changedAt = { ...feed.changedAt, presence: Math.abs(stamp) }
}

/** Two subscriptions that are one: they have a name in common, or have come to the same address. */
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
  const { records, ledger } = state
  const known = (await records.get(KNOWN, double.id)) ?? []
  const ids = ledger.filter((_, feed) => feed === double.id)
  const articles = await asBackedUp(records, ids, new Map(known.map((entry) => [entry.article, entry])))
  await removeArticles(state, ids)
  const claims = new Claims(records.head.nextArticle)
  const { matched } = await restoreArticles(
    state,
    articles.map((article) => ({ ...article, feed: stays.id })),
    claims,
  )
  claims.take(matched)
  await restorePruned(
    state,
    stays.id,
    known.filter(({ article }) => article === 0),
    claims,
  )
  stays.login ??= double.login
  stays.server ??= double.server
  records.put(FEED, stays.id, stays)
  records.delete(FEED, double.id)
  records.delete(KNOWN, double.id)
}

export interface FeedOptions {
  withChoices: boolean
  /** What the backup follows is followed here, though it was removed since. */
  revive?: boolean
}

/** Merges a backup's subscriptions into the library's, and gives the library's for each of the backup's ids. */
export async function restoreFeeds(
  state: LibraryState,
  backup: Theirs[],
  { withChoices, revive }: FeedOptions,
): Promise<Map<number, Subscription>> {
  const { records, sources } = state
  const byUid = new Map([...sources.values()].flatMap((feed) => uidsOf(feed).map((uid) => [uid, feed])))
  const local = new Map<number, Subscription>()
  const firstNew = records.head.nextFeed
  for (const theirs of backup) {
    let ours = uidsOf(theirs)
      .map((uid) => byUid.get(uid))
      .find(Boolean)
    if (ours) await mergeFeed(records, ours, theirs, withChoices)
    else records.put(FEED, records.head.nextFeed, (ours = { ...theirs, id: records.head.nextFeed++ }))
    local.set(theirs.id, ours)
  }

  for (let pair; (pair = findDouble(sources.values()));) {
    const [stays, double] = pair
    // Moving a feed to an address is following it there, whatever was removed from it earlier.
    if (!uidsOf(stays).some((uid) => uidsOf(double).includes(uid))) {
      for (const feed of pair)
        if (!feed.removedAt) setPresence(records, feed, Math.max(presenceOf(feed), feed.changedAt?.url ?? 0))
    }
    await mergeFeed(records, stays, double, withChoices || double.id < firstNew)
    await absorb(state, stays, double)
    for (const [id, feed] of local) if (feed === double) local.set(id, stays)
  }

  for (const theirs of revive ? backup : []) {
    const ours = local.get(theirs.id)!
    if (theirs.removedAt || !ours.removedAt) continue
    setPresence(records, ours, after(presenceOf(ours), records.now))
    records.put(FEED, ours.id, ours)
  }
  return local
}

/** Launch would otherwise subscribe to it again. */
export async function forgetRemovedDefault({ records, sources }: LibraryState): Promise<void> {
  const { defaultFeedUrl } = await readSettings(records)
  if (findByAddress(sources.values(), defaultFeedUrl)?.removedAt)
    await updateSettings(records, { defaultFeedUrl: '' })
}
