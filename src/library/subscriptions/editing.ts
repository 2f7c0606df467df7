import { LibraryError } from '../errors.ts'
import type { Subscription } from '../model.ts'
import { liveFeeds } from '../reading/state.ts'
import { readSettings, updateSettings } from '../settings.ts'
import { FEED } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { addressKey, findByAddress } from './address.ts'
import { isWithin } from './folders.ts'
import { displayTitle, titleFromAddress } from './names.ts'

export type FeedPatch = Partial<
  Pick<Subscription, 'url' | 'customTitle' | 'folder' | 'paused' | 'interval' | 'fullText' | 'approvedHost'>
>

export type NewFeed = FeedPatch & Pick<Subscription, 'url'> & Partial<Pick<Subscription, 'title' | 'siteUrl'>>

export interface Subscribed {
  feed: Subscription
  /** False when the library had it already, perhaps under a slightly different address. */
  added: boolean
}

export async function subscribe(records: Records, wanted: NewFeed[]): Promise<Subscribed[]> {
  const present = new Map<string, Subscription>()
  for (const feed of (await liveFeeds(records)).values()) present.set(addressKey(feed.url), feed)
  return wanted.map((entry) => {
    const key = addressKey(entry.url)
    const existing = present.get(key)
    if (existing) return { feed: existing, added: false }
    const feed: Subscription = {
      ...entry,
      id: records.head.nextFeed++,
      title: entry.title || titleFromAddress(entry.url),
      folder: entry.folder ?? [],
      addedAt: records.now,
      health: {},
    }
    records.put(FEED, feed.id, feed)
    present.set(key, feed)
    return { feed, added: true }
  })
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
    records.put(FEED, id, Object.assign(feed, patch))
  }
}

/** Gives a feed a new address, and with it the settings that name the feed by address. */
export async function moveFeed(records: Records, feed: Subscription, url: string): Promise<void> {
  const { defaultFeedUrl, rules } = await readSettings(records)
  if (findByAddress([feed], defaultFeedUrl)) await updateSettings(records, { defaultFeedUrl: url })
  const scopes = rules.flatMap(({ scope }) =>
    scope.kind === 'feed' && scope.url === feed.url ? [scope] : [],
  )
  for (const scope of scopes) scope.url = url
  if (scopes.length > 0) await updateSettings(records, { rules })
  feed.url = url
}

/** Renaming a folder to its neighbour's name merges the two. */
export async function renameFolder(records: Records, path: string[], name: string): Promise<void> {
  const renamed = (folder: string[]): string[] =>
    isWithin(folder, path) ? folder.with(path.length - 1, name) : folder
  for (const feed of (await records.all(FEED)).values()) {
    if (isWithin(feed.folder, path)) records.put(FEED, feed.id, { ...feed, folder: renamed(feed.folder) })
  }
  const { rules } = await readSettings(records)
  for (const { scope } of rules) if (scope.kind === 'folder') scope.path = renamed(scope.path)
  if (rules.length > 0) await updateSettings(records, { rules })
}

export interface Removal {
  ids: number[]
  /** The default feed URL, if it named one of them. It is cleared, or launch would subscribe again. */
  defaultFeedUrl?: string
}

/** Hides feeds and their articles; housekeeping deletes them once an undo is no longer likely. */
export async function unsubscribe(records: Records, ids: number[]): Promise<Removal> {
  const feeds = await liveFeeds(records)
  const removed = ids.flatMap((id) => feeds.get(id) ?? [])
  for (const feed of removed) records.put(FEED, feed.id, { ...feed, removedAt: records.now })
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
    if (!taken.has(addressKey(feed.url))) records.put(FEED, id, { ...feed, removedAt: undefined })
  }
  if (defaultFeedUrl) await updateSettings(records, { defaultFeedUrl })
}
