import { isSameValue, supersedes } from '../../model/change.ts'
import { addTo, group } from '../../model/group.ts'
import type { ArticleMarks, NewChange, SeenItem, Subscription } from '../../model/index.ts'
import { fingerprintIn, keptAtOf, marksIn, mergeMarks } from '../../model/marks.ts'
import { applyChanges, noteNews } from '../changes/apply.ts'
import type { Content, Stored } from '../content/content.ts'
import { combine } from '../content/kept-text.ts'
import { isUnedited, matchItems } from '../identity/match.ts'
import type { LibraryState } from '../state/state.ts'
import { confirmClock } from '../store/clock.ts'
import { SEEN } from '../store/kinds.ts'
import { bodyPages, rowPages } from '../store/pages.ts'
import { markArrivals } from './automatic.ts'
import { POLICIES, type Arrival, type Meeting } from './policies.ts'
import { linkOf, toStored, writeArticles } from './write.ts'

export interface Batch {
  by: keyof typeof POLICIES
  /** All distinct, and newest first. */
  arrivals: Arrival[]
  /** They are all that their feeds now list. */
  whole?: boolean
  /** Articles that the source knows to be other than these. */
  isTaken?(article: number): boolean
  /** More are to come, so one that is only like an article here is deferred: a later one may be that very article. */
  more?: boolean
}

export interface Receipt {
  /** 0 unless it is `added`, `returned` or `matched`. */
  article: number
  outcome: 'added' | 'returned' | 'matched' | 'tombstone' | 'deferred' | 'skipped'
  /** Its entry among its feed's items. */
  item?: SeenItem
}

/** An article whose stored text has to be read and joined with the one that arrived. */
interface Revision {
  id: number
  content: Content
  replaces: boolean
  takesFullText: boolean
  keptAt: number
}

/** The door for every article, whichever source brings it. It never removes one. */
export async function receive(state: LibraryState, batch: Batch): Promise<Receipt[]> {
  const { records, allFeeds } = state
  const { by, arrivals } = batch
  const { seenByFeed, matches } = await match(state, batch)
  const receipts: Receipt[] = new Array(arrivals.length)
  const added: Stored[] = []
  const revisions: Revision[] = []
  const news = new Map<Subscription, Stored[]>()

  // Oldest first: among equal times the higher id lists first, which keeps the source's own order.
  for (let i = arrivals.length - 1; i >= 0; i--) {
    const [arrival, found] = [arrivals[i]!, matches[i]]
    const [feed, seen] = [allFeeds.get(arrival.feed), seenByFeed.get(arrival.feed)!]
    if (!feed || (batch.more && found && !isUnedited(found, arrival.fingerprint))) {
      receipts[i] = { article: 0, outcome: feed ? 'deferred' : 'skipped' }
      continue
    }
    const returns = !!arrival.body || arrival.returns
    const item = found ?? { ...fingerprintIn(arrival.fingerprint), article: 0, gone: arrival.gone, returns }
    const meeting = { arrival, item, feed, now: records.now }
    const save = (): void => records.put(SEEN, feed.id, seen)
    if (!found) {
      seen.push(item)
      save()
    }
    if (item.article) {
      const revision = revise(state, by, meeting, save)
      if (revision) revisions.push(revision)
      receipts[i] = { article: item.article, outcome: 'matched', item }
      continue
    }
    const stored = admit(state, by, meeting, !found, save)
    receipts[i] = {
      article: item.article,
      outcome: !stored ? 'tombstone' : found ? 'returned' : 'added',
      item,
    }
    if (!stored) continue
    added.push(stored)
    // Rules pass over what the person has already picked out elsewhere.
    if (POLICIES[by].isNews && !isPickedOut(arrival.marks)) addTo(news, feed, stored)
  }

  if (POLICIES[by].isNews)
    confirmClock(
      records,
      arrivals.map(({ fingerprint }) => fingerprint.published),
    )
  await writeArticles(state, added, await combineTexts(state, by, revisions))
  for (const [feed, articles] of news) await markArrivals(state, feed, articles)
  return receipts
}

const isPickedOut = (marks?: ArticleMarks): boolean =>
  !!marks && (keptAtOf(marks) > 0 || (marks.read ?? 0) < 0)

async function match(
  { records }: LibraryState,
  { arrivals, whole, isTaken }: Batch,
): Promise<{ seenByFeed: Map<number, SeenItem[]>; matches: (SeenItem | undefined)[] }> {
  const byFeed = group(arrivals.keys(), (i) => arrivals[i]!.feed)
  const stored = await records.load(SEEN, byFeed.keys())
  const seenByFeed = new Map([...byFeed.keys()].map((feed) => [feed, stored.get(feed) ?? []]))
  const matches: (SeenItem | undefined)[] = []
  for (const [feed, indexes] of byFeed) {
    const seen = seenByFeed.get(feed)!
    const named = new Map(indexes.flatMap((i) => (arrivals[i]!.article ? [[arrivals[i]!.article, i]] : [])))
    for (const item of named.size > 0 ? seen : [])
      if (named.has(item.article)) matches[named.get(item.article)!] = item
    const open = indexes.filter((i) => !matches[i])
    const isSpent = ({ article }: SeenItem): boolean =>
      named.has(article) || (article !== 0 && !!isTaken?.(article))
    const found =
      open.length > 0
        ? await matchItems(
            records,
            seen,
            open.map((i) => arrivals[i]!),
            isSpent,
          )
        : []
    open.forEach((i, at) => (matches[i] = found[at]))
    if (!whole) continue
    const listed = new Set(indexes.map((i) => matches[i]))
    for (const item of seen.filter((each) => !!each.gone === listed.has(each))) {
      item.gone = item.gone ? undefined : true
      records.put(SEEN, feed, seen)
    }
  }
  return { seenByFeed, matches }
}

function applyMarks(state: LibraryState, id: number, marks: ArticleMarks | undefined, by: Batch['by']): void {
  if (!marks) return
  applyChanges(
    state,
    marksIn(marks).map(([field, mark]): NewChange => ({ subject: 'article', id, field, ...mark, by })),
  )
}

/** Takes the arrival's fingerprint as the item's own, and tells whether it differed. */
function adopt({ item, arrival: { fingerprint } }: Meeting): boolean {
  const differs = (['id', 'rest', 'stem', 'anonymous'] as const).some(
    (part) => item[part] !== fingerprint[part],
  )
  if (!differs && isUnedited(item, fingerprint)) return false
  return !!Object.assign(item, fingerprintIn(fingerprint))
}

/** For an arrival that the library lacks: stores it, or else leaves its marks on the tombstone. */
function admit(
  state: LibraryState,
  by: Batch['by'],
  meeting: Meeting,
  isNew: boolean,
  save: () => void,
): Stored | undefined {
  const { arrival, item, feed, now } = meeting
  // A server's marks have no times to be merged by. Its engine weighs them against what the library had.
  if (arrival.marks && (isNew || by !== 'server')) {
    const merged = mergeMarks(item, arrival.marks)
    if (isNew || !isSameValue(merged, mergeMarks(item, {}))) save()
    Object.assign(item, { how: undefined }, merged)
  }
  const admitted = !!arrival.body && POLICIES[by].admits(meeting)
  if (((admitted || by === 'publisher') && adopt(meeting)) || admitted) save()
  if (!admitted) return undefined

  const id = state.records.head.nextArticle++
  const time = arrival.time ?? Math.min(arrival.row!.published ?? Infinity, now)
  state.timeline.add(id, feed.id, time, linkOf(state, feed, arrival as Content))
  noteNews(state, 'article', id, by)
  applyMarks(state, id, item, by)
  for (const part of ['read', 'starred', 'hidden', 'tags', 'position', 'fields', 'how', 'returns'] as const)
    if (item[part] !== undefined) item[part] = undefined
  item.article = id
  return toStored(state, id, arrival as Content)
}

/** For an arrival that the library has: merges its marks, and tells what is to become of its text. */
function revise(
  state: LibraryState,
  by: Batch['by'],
  meeting: Meeting,
  save: () => void,
): Revision | undefined {
  const { marks } = state
  const { arrival, item, feed } = meeting
  const { body, marks: theirs } = arrival
  const id = item.article
  const [value, at] = theirs?.fields?.fullText ?? []
  const takesFullText =
    at !== undefined && supersedes({ value, at, how: 'automatic' }, marks.get(id, 'fullText'))
  const replaces = !!body && POLICIES[by].replaces({ ...meeting, edit: theirs && marks.get(id, 'edited') })
  const adds =
    !POLICIES[by].isNews &&
    !!body &&
    !!(body.fullText || body.kept || item.rest === -1 || item.html !== arrival.fingerprint.html)
  const keptAt = replaces ? marks.keptAt(id) : adds ? keptAtOf(theirs ?? {}) : 0
  if (by !== 'server') applyMarks(state, id, theirs, by)
  if ((replaces || by === 'publisher') && adopt(meeting)) save()
  if (replaces) state.timeline.setLink(id, linkOf(state, feed, arrival as Content))
  if (replaces && by !== 'device') {
    const value = `${item.id} ${item.title} ${item.html} ${item.rest}`
    applyChanges(state, [{ subject: 'article', id, field: 'edited', value, how: 'automatic', by }])
  }
  return replaces || adds ? { id, content: arrival as Content, replaces, takesFullText, keptAt } : undefined
}

async function combineTexts(state: LibraryState, by: Batch['by'], revisions: Revision[]): Promise<Stored[]> {
  if (revisions.length === 0) return []
  const { records } = state
  const ids = revisions.map(({ id }) => id)
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  return revisions.flatMap(({ id, content, ...meeting }, i) => {
    const ours = { row: rows[i] ?? content.row, body: bodies[i] ?? content.body }
    const stored = toStored(state, id, combine(ours, content, { ...meeting, now: records.now }))
    if (!meeting.replaces && rows[i] && isSameValue(stored.body, bodies[i])) return []
    noteNews(state, 'article', id, by)
    return stored
  })
}
