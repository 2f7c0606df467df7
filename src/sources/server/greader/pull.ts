// The API reports no changes, so whole lists of ids are compared with what this device holds. A list is
// believed for what it names. What it lacks may be read, purged or lost on the way, and is looked into.
import { inBatches, MOST_MARKS, MOST_MISSES, type Held, type Page, type State } from '../api/server.ts'
import { LABEL, READ, STARRED } from './items.ts'
import type { Streams, Summary } from './streams.ts'

export interface GreaderCursor {
  /** Every article up to this id has been fetched. */
  newest?: string
  /** Each label's summary when it was last listed, the longest ago first. */
  labels: [name: string, summary: string][]
}

/** Small, so that there is something to read at once. */
const FIRST_PAGE = 50
/** Feeds that are refreshed together are numbered first and stored later. */
const LATE_SECONDS = 3600
const MOST_LABELS = 20

/** An id is the time of arrival in microseconds. */
const secondOf = (id: string): number => Number(id.slice(0, -6))
const newerFirst = (a: string, b: string): number => b.length - a.length || (a < b ? 1 : a > b ? -1 : 0)
const since = (second: number): Record<string, string> => (second > 0 ? { ot: `${second}` } : {})

async function* download(streams: Streams, ids: string[], later = 0): AsyncGenerator<Page<GreaderCursor>> {
  let left = ids.length + later
  for (const batch of inBatches(ids, MOST_MARKS)) {
    yield { entries: await streams.entries(batch), left: (left -= batch.length) }
  }
}

/** Those that were missed before are looked for again only with a request to spare. */
function worthAsking(doubtful: State[], { http }: Streams): State[] {
  const open = doubtful.filter(({ misses = 0 }) => misses < MOST_MISSES)
  return http.spare > 0 || open.some(({ misses }) => !misses) ? open : []
}

const missed = ({ id, misses = 0 }: State): State => ({ id, misses: misses + 1 })

async function findRead(streams: Streams, doubtful: State[]): Promise<State[]> {
  if (doubtful.length === 0) return []
  const oldest = doubtful.reduce((least, { id }) => Math.min(least, secondOf(id)), Infinity)
  const read = new Set(await streams.allIds({ it: READ, ...since(oldest - 1) }))
  if (read.size === 0) return doubtful.filter(({ misses }) => !misses).map(missed)
  return doubtful.map((state) => (read.has(state.id) ? { id: state.id, read: true } : missed(state)))
}

/** No list names what is not starred or not labelled, so only the article itself can tell. */
async function* inspect(streams: Streams, doubtful: State[]): AsyncGenerator<Page<GreaderCursor>> {
  for (const batch of inBatches(doubtful, MOST_MARKS)) {
    const entries = await streams.entries(batch.map(({ id }) => id))
    const found = new Set(entries.map(({ id }) => id))
    yield { entries, states: batch.filter(({ id }) => !found.has(id)).map(missed) }
  }
}

/** Each label costs a request. Those whose summary has changed are listed, and `turns` of the others. */
function labelsToList(summary: Summary, before: GreaderCursor['labels'], turns: number): string[] {
  const same = before.filter(([name, text]) => summary.labels.get(name) === text).map(([name]) => name)
  const changed = [...summary.labels.keys()].filter((name) => !same.includes(name))
  return [...changed, ...same.slice(0, turns)]
}

async function* pullLabels(
  streams: Streams,
  held: Held<GreaderCursor>,
  linked: State[],
  summary: Summary,
  names: string[],
): AsyncGenerator<Page<GreaderCursor>> {
  const lists = new Map<string, Set<string>>()
  for (const name of names) lists.set(name, new Set(await streams.ids({ s: LABEL + name })))
  const lost = ({ id, labels = [] }: State): boolean =>
    labels.some((name) => !summary.labels.has(name) || lists.get(name)?.has(id) === false)
  const doubtful = new Map(worthAsking(linked.filter(lost), streams).map((state) => [state.id, state]))
  // A label that was deleted a moment ago lists every article, so a gain is checked too.
  for (const [name, ids] of lists) {
    for (const id of ids) {
      const state = held.states.get(id)
      if (state && !state.labels?.includes(name)) doubtful.set(id, state)
    }
  }
  yield* inspect(streams, [...doubtful.values()])
}

export async function* pull(
  streams: Streams,
  held: Held<GreaderCursor>,
): AsyncGenerator<Page<GreaderCursor>> {
  const linked = [...held.states.values()].map((state) => ({ ...state }))
  const before = held.cursor?.labels ?? []
  const from = held.freshFeeds.length > 0 ? undefined : held.cursor?.newest
  if (from !== held.cursor?.newest || held.freshFeeds.length > 0) yield { cursor: { labels: before } }

  const summary = await streams.summary()
  const unread = new Set(await streams.allIds({ xt: READ }))
  const newUnread = [...unread].filter((id) => !held.has(id)).sort(newerFirst)
  const first = newUnread.slice(0, FIRST_PAGE)
  yield* download(streams, first, newUnread.length - first.length)

  const starred = new Set(await streams.ids({ s: STARRED }))
  const states: State[] = []
  for (const { id, misses, ...was } of linked) {
    const [isUnread, isStarred] = [unread.has(id), starred.has(id)]
    const reappeared =
      misses && (was.read || isUnread) && (!was.starred || isStarred) && (isUnread || isStarred)
    if ((isUnread && was.read) || (isStarred && !was.starred) || reappeared)
      states.push({ id, read: isUnread ? false : undefined, starred: isStarred || undefined })
  }
  const notUnread = linked.filter(({ id, read }) => !read && !unread.has(id))
  const marks = states.concat(await findRead(streams, worthAsking(notUnread, streams)))
  if (marks.length > 0) yield { states: marks }
  const notStarred = linked.filter((state) => state.starred && !starred.has(state.id))
  yield* inspect(streams, worthAsking(notStarred, streams))

  const upToDate = from && summary.newest && summary.newest !== '0' && newerFirst(summary.newest, from) >= 0
  const window = since(from ? secondOf(from) - LATE_SECONDS : 0)
  const arrived = upToDate ? [] : (await streams.allIds(window)).sort(newerFirst)
  const rest = new Set([...newUnread.slice(FIRST_PAGE), ...starred, ...arrived])
  for (const id of first) rest.delete(id)
  const wanted = [...rest].filter((id) => !held.has(id))
  yield* download(streams, wanted)

  const news = first.length + wanted.length > 0 || marks.some(({ misses }) => !misses)
  const names = labelsToList(summary, before, Math.min(MOST_LABELS, news ? Infinity : streams.http.spare))
  yield* pullLabels(streams, held, linked, summary, names)
  const labels = [
    ...before.filter(([name]) => summary.labels.has(name) && !names.includes(name)),
    ...names.map((name): [string, string] => [name, summary.labels.get(name)!]),
  ]
  yield { cursor: { newest: arrived[0] ?? from, labels } }
}
