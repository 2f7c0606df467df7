import type { PortableArticle, PortableFeed, SeenItem, Subscription, Tombstone } from '../../model/index.ts'
import { fingerprintIn, mergeMarks, packMarks } from '../../model/marks.ts'
import { fromPortable, textOf } from '../content/content.ts'
import type { LibraryState } from '../state/state.ts'
import { bodyPages, rowPages } from '../store/pages.ts'
import type { Arrival } from './policies.ts'

/** Stored articles as they leave the library. `items` has what their feeds' records add, by article id. */
export async function portableArticles(
  { records, marks }: LibraryState,
  ids: number[],
  items: ReadonlyMap<number, SeenItem> = new Map(),
): Promise<Map<number, PortableArticle>> {
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  const articles = new Map<number, PortableArticle>()
  ids.forEach((id, i) => {
    if (!rows[i]) return
    const { gone, stem, anonymous } = items.get(id) ?? {}
    const row = { ...rows[i], excerpt: undefined, thumbnail: undefined }
    const body = bodies[i] ?? { html: '', baseUrl: '' }
    articles.set(id, { ...row, ...body, marks: packMarks(marks.all(id)), gone, stem, anonymous })
  })
  return articles
}

export const tombstoneOf = (item: SeenItem): Tombstone => ({
  ...fingerprintIn(item),
  ...mergeMarks(item, {}),
  returns: item.returns,
})

/** Without its password, and without what a feed server said of it. */
export const portableFeed = (
  { login, server, carried, ...feed }: Subscription,
  pruned: Tombstone[],
): PortableFeed => ({
  ...feed,
  loginLeftOut: !!login || feed.loginLeftOut,
  health: server || (carried && feed.health.blocked) ? { succeededAt: feed.health.succeededAt } : feed.health,
  pruned,
})

/** This needs no transaction, so it can be done while the last batch is written. */
export function articleArrival(article: PortableArticle, feed: number): Arrival {
  const { marks, time, gone } = article
  return { ...fromPortable(article), text: textOf(article), feed, marks, time, gone }
}

export const tombstoneArrival = (tombstone: Tombstone, feed: number): Arrival => ({
  feed,
  fingerprint: tombstone,
  marks: tombstone,
  returns: tombstone.returns,
})
