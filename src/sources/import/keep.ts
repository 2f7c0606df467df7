import type { Item } from '../../feed/model.ts'
import { incomingOf, linkKeyOf, type Arrival } from '../../library/arrivals.ts'
import type { ArticleMarks, Subscription, Transaction } from '../../library/index.ts'
import { addressKey } from '../../model/address.ts'

export interface KeepRequest {
  feed: Pick<Subscription, 'url' | 'siteUrl'> & { title?: string }
  /** Each needs the star or a tag, or it would not last. */
  items: (Item & { tags?: string[] })[]
  star: boolean
}

export interface Kept {
  added: number
  present: number
  ids: number[]
}

const isSaved = (feed?: Subscription): boolean => !!feed?.url.startsWith('saved:')

/** A page that was saved before is that article, whatever its title has become. The longer text stands. */
async function asSavedBefore(library: Transaction, arrival: Arrival): Promise<Arrival> {
  const { timeline, allFeeds } = library
  const sameLink = timeline.links.articlesWith(linkKeyOf(arrival.row!.url, undefined))
  const seen = (await library.seenItems([arrival.feed])).get(arrival.feed)
  const article =
    sameLink.find((id) => isSaved(allFeeds.get(timeline.feed(id)))) ??
    seen?.find(({ url, article }) => article && url === arrival.fingerprint.url)?.article
  if (!article) return arrival
  const { html = '' } = (await library.portable([article])).get(article) ?? {}
  const body = arrival.body!.html.length > html.length ? arrival.body : undefined
  return { ...arrival, body, article, feed: timeline.feed(article) }
}

/** Stores articles that the person kept elsewhere, under their feed, without subscribing to it. Starred ones count as read. */
export async function keep(library: Transaction, { feed: about, items, star }: KeepRequest): Promise<Kept> {
  const { now } = library
  const feed = library.feedsByAddress().get(addressKey(about.url)) ?? library.addFeed(about)
  const typed = new Set(items.flatMap(({ tags }) => tags ?? []))
  const names = new Map([...typed].map((name) => [name, library.tagNamed(name)]))
  const starred: ArticleMarks = star ? { starred: now, read: now, how: { read: 'automatic' } } : {}
  const arrivals: Arrival[] = []
  for (const item of items) {
    const marks: ArticleMarks = { ...starred, tags: item.tags?.map((name) => [names.get(name)!, now]) }
    const arrival = { ...incomingOf(item), feed: feed.id, marks }
    arrivals.push(isSaved(feed) ? await asSavedBefore(library, arrival) : arrival)
  }
  const receipts = await library.receive({ by: 'person', arrivals })
  const ids = receipts.flatMap(({ article }) => article || [])
  const present = receipts.filter(({ outcome }) => outcome === 'matched').length
  return { added: ids.length - present, present, ids }
}
