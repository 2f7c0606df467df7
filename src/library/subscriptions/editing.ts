import { LibraryError } from '../errors.ts'
import type { FeedChoice, Subscription } from '../model.ts'
import { liveFeeds } from '../reading/state.ts'
import { readSettings, updateSettings } from '../settings.ts'
import { saveRule } from '../settings/lists.ts'
import { FEED } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { addressKey, findByAddress } from './address.ts'
import { isWithin } from './folders.ts'
import { change, uidFor } from './identity.ts'
import { displayTitle, titleFromAddress } from './names.ts'

export type FeedPatch = Partial<
  Pick<Subscription, FeedChoice | 'approvedHost' | 'typed' | 'login' | 'loginLeftOut' | 'direct'>
>

export type NewFeed = FeedPatch & Pick<Subscription, 'url'> & Partial<Pick<Subscription, 'title' | 'siteUrl'>>

export interface Subscribed {
  feed: Subscription
  /** False when the library had it already, perhaps under a slightly different address. */
  added: boolean
}

/** A feed that was removed is revived, with its articles and marks, and its name and folder unless others are given. */
export async function subscribe(records: Records, wanted: NewFeed[]): Promise<Subscribed[]> {
  const stored = [...(await records.all(FEED)).values()]
  const byAddress = new Map(inOrderOfClaim(stored).map((feed) => [addressKey(feed.url), feed]))
  const taken = new Set(stored.flatMap((feed) => feed.uids ?? []))
  return wanted.map(({ url, title, ...given }) => {
    const key = addressKey(url)
    const existing = byAddress.get(key)
    if (existing && !existing.removedAt) return { feed: existing, added: false }
    const feed = existing ?? newFeed(records, url, title)
    // The feed that was first followed at this address has moved to another.
    if (!existing && taken.has(uidFor(url))) feed.uids = [uidFor(url, String(records.now))]
    const chosen = Object.entries(given).filter(([, value]) => value !== undefined && String(value) !== '')
    change(
      feed,
      { ...Object.fromEntries(chosen), url, ...(existing && { removedAt: undefined, direct: given.direct }) },
      records.now,
    )
    if (existing) feed.health = { succeededAt: feed.health.succeededAt }
    records.put(FEED, feed.id, feed)
    byAddress.set(key, feed)
    return { feed, added: true }
  })
}

/** Of several feeds with one address, the last has the best claim to it: the one that is followed, or else the one removed last. */
export const inOrderOfClaim = (feeds: Subscription[]): Subscription[] =>
  feeds.toSorted((a, b) => (a.removedAt ?? Number.MAX_VALUE) - (b.removedAt ?? Number.MAX_VALUE))

export function newFeed(records: Records, url: string, title?: string): Subscription {
  const id = records.head.nextFeed++
  return { id, url, title: title || titleFromAddress(url), folder: [], addedAt: records.now, health: {} }
}

export async function editFeeds(records: Records, edits: { id: number; patch: FeedPatch }[]): Promise<void> {
  const feeds = await liveFeeds(records)
  for (const { id, patch } of edits) {
    const feed = feeds.get(id)
    if (!feed) throw new LibraryError('not-found', 'That feed is no longer in the library.')
    if (patch.url && patch.url !== feed.url) {
      const other = findByAddress(feeds.values(), patch.url)
      if (other && other !== feed) {
        throw new LibraryError('duplicate', `You already follow that address as “${displayTitle(other)}”.`)
      }
      await moveFeed(records, feed, patch.url)
      feed.health = { succeededAt: feed.health.succeededAt }
    }
    records.put(FEED, id, change(feed, patch, records.now))
  }
}

/** Gives a feed a new address, and with it the settings that name the feed by address. */
export async function moveFeed(records: Records, feed: Subscription, url: string): Promise<void> {
  const { defaultFeedUrl, rules, layouts } = await readSettings(records)
  const layout = layouts[`feed:${feed.url}`]
  if (layout) await updateSettings(records, { layouts: { ...layouts, [`feed:${url}`]: layout } })
  if (findByAddress([feed], defaultFeedUrl)) await updateSettings(records, { defaultFeedUrl: url })
  const scopes = rules.flatMap(({ scope }) =>
    scope.kind === 'feed' && scope.url === feed.url ? [scope] : [],
  )
  for (const scope of scopes) scope.url = url
  if (scopes.length > 0) await updateSettings(records, { rules })
  change(feed, { url, announcedUrl: undefined, expired: undefined }, records.now)
}

/** Renaming a folder to its neighbour's name merges the two. */
export async function renameFolder(records: Records, path: string[], name: string): Promise<void> {
  const renamed = (folder: string[]): string[] =>
    isWithin(folder, path) ? folder.with(path.length - 1, name) : folder
  for (const feed of (await records.all(FEED)).values()) {
    if (isWithin(feed.folder, path))
      records.put(FEED, feed.id, change(feed, { folder: renamed(feed.folder) }, records.now))
  }
  const { rules, layouts } = await readSettings(records)
  const moved = Object.entries(layouts).map(([key, layout]) => [
    key.startsWith('folder:')
      ? `folder:${JSON.stringify(renamed(JSON.parse(key.slice('folder:'.length))))}`
      : key,
    layout,
  ])
  if (moved.length > 0) await updateSettings(records, { layouts: Object.fromEntries(moved) })
  for (const rule of rules) {
    if (rule.scope.kind === 'folder')
      await saveRule(records, { ...rule, scope: { kind: 'folder', path: renamed(rule.scope.path) } })
  }
}

export interface Removal {
  ids: number[]
  /** The default feed URL, if it named one of them. It is cleared, or launch would subscribe again. */
  defaultFeedUrl?: string
}

/** Hides feeds and their articles; housekeeping deletes those that are not kept once an undo is no longer likely. */
export async function unsubscribe(records: Records, ids: number[]): Promise<Removal> {
  const feeds = await liveFeeds(records)
  const removed = ids.flatMap((id) => feeds.get(id) ?? [])
  for (const feed of removed)
    records.put(FEED, feed.id, change(feed, { removedAt: records.now }, records.now))
  const { defaultFeedUrl } = await readSettings(records)
  if (!findByAddress(removed, defaultFeedUrl)) return { ids }
  await updateSettings(records, { defaultFeedUrl: '' })
  return { ids, defaultFeedUrl }
}

export async function undoRemoval(records: Records, { ids, defaultFeedUrl }: Removal): Promise<void> {
  const stored = await records.all(FEED)
  const taken = new Set([...(await liveFeeds(records)).values()].map((feed) => addressKey(feed.url)))
  for (const id of ids) {
    const feed = stored.get(id)
    if (!feed) throw new LibraryError('not-found', 'That feed has already been deleted for good.')
    if (taken.has(addressKey(feed.url))) continue
    records.put(FEED, id, change(feed, { removedAt: undefined }, records.now))
  }
  if (defaultFeedUrl) await updateSettings(records, { defaultFeedUrl })
}
