import { contentOf, fingerprintOf, SERVER_ITEM, textOf, type Incoming } from '../../../library/arrivals.ts'
import type { SeenItem } from '../../../library/index.ts'
import { hashText } from '../../../model/hash.ts'
import type { Entry } from '../api/server.ts'
import type { Link } from '../links/records.ts'
import type { SyncState } from './session.ts'
import { firstMarks, isWantedAgain, linkOf, takeChanges, uniteMarks } from './take-marks.ts'

export interface Fetched {
  entry: Entry
  incoming: Incoming
}

export interface Taken {
  /** How many new articles there are to read. */
  unread: number
  /** Ids of the entries whose feed is not followed here. */
  strays: string[]
}

/** The work that needs no transaction, and so can overlap the previous write. */
export function prepare(entry: Entry): Fetched {
  const { item } = entry
  const content = contentOf({
    ...item,
    id: `${SERVER_ITEM}${entry.id}-${hashText(item.url ?? item.title).toString(36)}`,
  })
  const fingerprint = { ...fingerprintOf(content), ...(entry.undated && { published: 0 }) }
  return { entry, incoming: { ...content, text: textOf(content.body), fingerprint } }
}

/** A server that was restored from its own backup gives old ids to new entries. */
function isAnother({ entry, incoming: { fingerprint } }: Fetched, link: Link, item?: SeenItem): boolean {
  if (link.arrived && entry.arrived && link.arrived !== entry.arrived) return true
  return (
    !!item &&
    item.url !== fingerprint.url &&
    item.title !== fingerprint.title &&
    item.html !== fingerprint.html
  )
}

export async function takeEntries(state: SyncState, fetched: Fetched[]): Promise<Taken> {
  const { timeline, links, marks, allFeeds, now } = state
  const feeds = new Map([...allFeeds.values()].map((feed) => [feed.server?.id, feed.id]))
  const distinct = [...new Map(fetched.map((each) => [each.entry.id, each])).values()]
  const strays = distinct.flatMap(({ entry }) => (feeds.has(entry.feed) ? [] : entry.id))
  const seen = await state.seenItems(distinct.flatMap(({ entry }) => links.states.get(entry.id)?.feed ?? []))

  const wanted = distinct.flatMap((each) => {
    const { entry, incoming } = each
    const [feed, id] = [feeds.get(entry.feed), links.article(entry.id)]
    if (!feed) return []
    let was = links.states.get(entry.id)
    const item = was && seen.get(was.feed)?.find(({ article }) => article === id)
    if (was && (was.feed !== feed || isAnother(each, was, item))) was = void links.delete(id!)
    const article = was && timeline.feed(id!) ? id : undefined
    if (was && !article) {
      // Retention has removed it.
      if (!isWantedAgain(entry, was)) return (takeChanges(state, id!, was, entry), [])
      links.delete(id!)
    }
    return { entry, was, arrival: { ...incoming, feed, article, marks: firstMarks(entry, now) } }
  })

  const receipts = await state.receive({
    by: 'server',
    arrivals: wanted.map(({ arrival }) => arrival),
    isTaken: (article) => !!links.of(article) && !links.of(article)!.misses,
  })
  let unread = 0
  receipts.forEach(({ article, outcome }, i) => {
    const { entry, was, arrival } = wanted[i]!
    const link = linkOf(arrival.feed, entry)
    if (outcome === 'added') links.set(article, link)
    else if (was) {
      links.set(article, was)
      takeChanges(state, article, was, entry)
    } else uniteMarks(state, article, link)
    const isUnread =
      state.feeds.has(arrival.feed) && !marks.has(article, 'read') && !marks.has(article, 'hidden')
    if (outcome !== 'matched' && isUnread) unread++
  })
  return { unread, strays }
}
