// Turns things in the library into a file. It always has their present state, whichever change they were picked for.
import { byParts, portableFeed, tombstoneOf } from '../../library/arrivals.ts'
import type { PortableFeed, SeenItem, Subscription, Tombstone } from '../../library/index.ts'
import { group } from '../../model/group.ts'
import { packMarks } from '../../model/marks.ts'
import { VERSION, type Contents } from '../files/contents.ts'
import type { SyncState } from './session.ts'

/** An article, with or without its text, or a tombstone by its fingerprint's id. */
export type Entry = { feed: number } & (
  | { article: number; withText: boolean; id?: undefined }
  | { id: number; returns?: boolean; asks?: boolean; article?: undefined }
)

export interface Parcel {
  entries: Entry[]
  /** Besides those of the entries. */
  feeds: number[]
  definitions: string[]
  unreadable?: string[]
}

export interface Packed {
  text: string
  /** How many of the entries it took. */
  count: number
  /** A few of the articles whose text it has. */
  sample: number[]
}

const ENTRIES_AT_ONCE = 64
const TOMBSTONE_LENGTH = 200
const SAMPLE = 12
const MOST_LOOKALIKES = 4

/** Others must not take these articles for ones that look like them, so those go along, as marks alone. */
function lookalikesOf(items: Iterable<SeenItem>, seen: SeenItem[]): SeenItem[] {
  const sharingParts = byParts(seen)
  return [...items].flatMap(sharingParts).flatMap((alike) => alike.slice(-MOST_LOOKALIKES - 1))
}

/** A few of a file's articles, evenly spread. */
export function sampleOf(ids: number[]): number[] {
  const step = Math.ceil(ids.length / SAMPLE)
  return ids.filter((_, i) => i % step === 0)
}

function sharedFeed(feed: Subscription, pruned: Tombstone[]): PortableFeed {
  const { health, typed } = feed
  return {
    ...portableFeed(feed, pruned),
    ...{ direct: undefined, syncedWith: undefined, typed: typed?.replace(/[^/]*:[^/]*@/, '') },
    // Only a check that this device made itself.
    health: { succeededAt: health.hash && !health.failures ? health.succeededAt : undefined },
  }
}

/** It takes no more entries once it has `limit` characters. */
export async function pack(state: SyncState, parcel: Parcel, limit: number): Promise<Packed> {
  const { allFeeds, marks, account, now } = state
  const { entries } = parcel
  /** By feed, the items that are in the file, with the tombstone of each that goes without its text. */
  const chosen = new Map(parcel.feeds.map((feed) => [feed, new Map<SeenItem, Tombstone | null>()]))
  const marksOnly = (item: SeenItem, returns?: boolean): Tombstone =>
    item.article
      ? { ...tombstoneOf(item), ...packMarks(marks.all(item.article)), returns: true }
      : { ...tombstoneOf(item), returns }
  const indexes = new Map<number, { byArticle: Map<number, SeenItem>; byId: Map<number, SeenItem[]> }>()
  const lines: string[] = []
  const texts: number[] = []
  let [count, length] = [0, 0]

  while (count < entries.length && length < limit) {
    const some = entries.slice(count, (count = Math.min(entries.length, count + ENTRIES_AT_ONCE)))
    const seen = await state.seenItems(new Set(some.map(({ feed }) => feed)))
    const withText = new Map<number, SeenItem>()
    for (const entry of some) {
      const { feed } = entry
      if (!indexes.has(feed)) {
        const all = seen.get(feed) ?? []
        const byArticle = new Map(all.map((item) => [item.article, item]))
        indexes.set(feed, { byArticle, byId: group(all, ({ id }) => id) })
      }
      const { byArticle, byId } = indexes.get(feed)!
      const found = entry.id === undefined ? [byArticle.get(entry.article)] : (byId.get(entry.id) ?? [])
      for (const item of found) {
        if (!item || (entry.id !== undefined && entry.asks && item.article)) continue
        const items = chosen.get(feed) ?? chosen.set(feed, new Map()).get(feed)!
        if (items.get(item) === null) continue
        if (entry.id === undefined && entry.withText) withText.set(item.article, item)
        items.set(item, marksOnly(item, entry.id !== undefined && entry.returns ? true : undefined))
        length += TOMBSTONE_LENGTH
      }
    }
    for (const [id, article] of await state.portable([...withText.keys()], withText)) {
      chosen.get(article.feed)!.set(withText.get(id)!, null)
      length += lines[lines.push(JSON.stringify(article)) - 1]!.length
      texts.push(id)
    }
  }

  const seen = await state.seenItems(indexes.keys())
  const feeds = [...chosen].flatMap(([id, items]) => {
    for (const item of items.size > 0 ? lookalikesOf(items.keys(), seen.get(id)!) : [])
      if (!items.has(item)) items.set(item, marksOnly(item))
    const pruned = [...items.values()].filter((each) => each !== null)
    return allFeeds.has(id) ? sharedFeed(allFeeds.get(id)!, pruned) : []
  })
  const { name, headless, left } = account.device
  const head: Omit<Contents, 'articles'> = {
    version: VERSION,
    writer: { name, headless, left, seenAt: now },
    feeds,
    definitions: Object.fromEntries(
      parcel.definitions.flatMap((key) => (state.definitions[key] ? [[key, state.definitions[key]]] : [])),
    ),
    unreadable: parcel.unreadable,
  }
  return {
    text: `${JSON.stringify(head).slice(0, -1)},"articles":[${lines.join(',')}]}`,
    count,
    sample: sampleOf(texts),
  }
}
