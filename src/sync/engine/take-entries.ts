import { addTo } from '../../library/group.ts'
import { hashText } from '../../library/hash.ts'
import { markArrivals } from '../../library/intake/checks.ts'
import {
  contentOf,
  fingerprintOf,
  textOf,
  type Incoming,
  type Stored,
} from '../../library/intake/incoming.ts'
import { addArticle, merge, writeArticles } from '../../library/intake/merge.ts'
import { takeUpTrace } from '../../library/intake/traces.ts'
import type { Subscription } from '../../library/model.ts'
import { pairCopies, RELAYED } from '../../library/outbox/relayed.ts'
import { KNOWN, type Known } from '../../library/storage/kinds.ts'
import { rowPages } from '../../library/storage/pages.ts'
import { confirmClock } from '../../library/time/clock.ts'
import type { Entry } from '../server.ts'
import type { SyncState } from './session.ts'
import { isWantedAgain, linkOf, takeChanges, takeFirstMarks, uniteMarks } from './take-marks.ts'

export interface Arrival {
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
export function prepare(entry: Entry): Arrival {
  const { item } = entry
  const content = contentOf({
    ...item,
    id: `${RELAYED}${entry.id}-${hashText(item.url ?? item.title).toString(36)}`,
  })
  const print = { ...fingerprintOf(content), ...(entry.undated && { published: 0 }) }
  return { entry, incoming: { ...content, text: textOf(content.body), print } }
}

/** For each arrival, the story that the feed already has, if the server is not known to have that under another id. */
async function recognise(
  state: SyncState,
  known: Known[],
  arrivals: Arrival[],
): Promise<Map<number, number>> {
  const isFree = ({ article }: Known): boolean => {
    const link = state.links.of(article)
    return !link || !!link.misses
  }
  if (!known.some(isFree)) return new Map()
  const items = arrivals.map(({ incoming }) => incoming)
  const clues = new Set(items.flatMap(({ print }) => [print.title, Math.floor(print.published / 1000)]))
  const likely = known.filter(
    (entry) =>
      entry.article &&
      isFree(entry) &&
      (clues.has(entry.title) || clues.has(Math.floor(entry.published / 1000))),
  )
  const rows = await rowPages.read(
    state.records,
    likely.map(({ article }) => article),
  )
  const rowOf = new Map(likely.map((entry, i) => [entry, rows[i]]))
  return pairCopies(
    known.map((print) => ({ print, row: rowOf.get(print) })),
    items,
    (our) => isFree(known[our]!),
  )
}

/** The publisher's own text is better than a server's rewriting of it, so only a server's is replaced. */
async function takeEdits(state: SyncState, feed: Subscription, again: [number, Incoming][]): Promise<void> {
  const known = new Map((await state.records.get(KNOWN, feed.id))?.map((entry) => [entry.article, entry]))
  const edited = again.flatMap(([id, item]) => {
    const [was, now] = [known.get(id), item.print]
    if (!was || (was.url !== now.url && was.published !== now.published)) return []
    const lost = was.rest === -1
    const changed = was.relayed && (was.html !== now.html || was.title !== now.title)
    return lost || changed ? { ...item, print: { ...now, id: was.id } } : []
  })
  if (edited.length > 0) await merge(state, feed, edited, false)
}

export async function takeEntries(state: SyncState, arrivals: Arrival[]): Promise<Taken> {
  const { records, ledger, links, marks, sources } = state
  const feeds = new Map([...sources.values()].map((feed) => [feed.server?.id, feed]))
  const strays: string[] = []
  const unlinked = new Map<Subscription, Arrival[]>()
  const again = new Map<Subscription, [number, Incoming][]>()
  for (const arrival of new Map(arrivals.map((each) => [each.entry.id, each])).values()) {
    const { entry, incoming } = arrival
    const [feed, id, link] = [feeds.get(entry.feed), links.article(entry.id), links.states.get(entry.id)]
    if (!feed) strays.push(entry.id)
    else if (link?.feed === feed.id && (ledger.feed(id!) || !isWantedAgain(entry, link))) {
      takeChanges(state, id!, link, entry)
      addTo(again, feed, [id!, incoming])
    } else {
      if (link) links.delete(id!)
      addTo(unlinked, feed, arrival)
    }
  }

  const knownByFeed = await records.load(
    KNOWN,
    [...unlinked.keys(), ...again.keys()].map(({ id }) => id),
  )
  const added: Stored[] = []
  const forRules = new Map<Subscription, Stored[]>()
  for (const [feed, group] of unlinked) {
    const known = knownByFeed.get(feed.id) ?? []
    const pairs = await recognise(state, known, group)
    confirmClock(
      records,
      group.map(({ incoming }) => incoming.print.published),
    )
    // Last first: among equal times the higher id lists first, which keeps the server's order.
    for (let i = group.length - 1; i >= 0; i--) {
      const { entry, incoming } = group[i]!
      const link = linkOf(feed.id, entry)
      const same = known[pairs.get(i) ?? -1]
      if (same?.article) {
        await uniteMarks(state, same.article, link, entry)
        continue
      }
      const article = addArticle(
        state,
        feed,
        incoming,
        Math.min(entry.item.published ?? Infinity, records.now),
      )
      added.push(article)
      records.put(KNOWN, feed.id, known)
      // A trace has marks that the server may never have had, unless the server's own copy left it.
      if (same && (same.returns || !same.relayed)) {
        takeUpTrace(marks, Object.assign(same, incoming.print), article.id)
        await uniteMarks(state, article.id, link, entry)
        continue
      }
      known[pairs.get(i) ?? known.length] = { ...incoming.print, article: article.id }
      if (takeFirstMarks(state, article.id, link, entry)) addTo(forRules, feed, article)
    }
  }
  await writeArticles(state, { added, edited: [] })
  for (const [feed, articles] of forRules) await markArrivals(state, feed, articles)
  for (const [feed, items] of again) await takeEdits(state, feed, items)
  const isNews = ({ id, row }: Stored): boolean =>
    state.feeds.has(row.feed) && !marks.has(id, 'read') && !marks.has(id, 'hidden')
  return { unread: added.filter(isNews).length, strays }
}
