import { ACCOUNT } from '../account/account.ts'
import type { Held, Page, State } from '../api/server.ts'
import { PULL } from '../links/records.ts'
import { transact, type Session, type SyncState } from './session.ts'
import { prepare, takeEntries, type Fetched } from './take-entries.ts'
import { isWantedAgain, takeChanges } from './take-marks.ts'

/** Articles stored in one transaction. The person's marks wait behind it, so it must stay brief. */
const BATCH = 3000
/** How long a page waits for company. Each transaction rewrites the fingerprints of every feed that it touches. */
const GATHER_MS = 1000
/** The first articles wait for nothing. */
const AT_ONCE = 100

interface Prepared extends Omit<Page, 'entries'> {
  arrivals: Fetched[]
}

/** Fetches again what retention has removed, and the person has since starred or marked unread elsewhere. */
async function complete(session: Session, { entries = [], states = [], ...rest }: Page): Promise<Prepared> {
  const isLost = ({ links, timeline }: SyncState, said: State): boolean => {
    const link = links.states.get(said.id)
    return !!link && !timeline.feed(links.article(said.id)!) && isWantedAgain(said, link)
  }
  const lost =
    states.length > 0 ? await transact(session, (state) => states.filter((said) => isLost(state, said))) : []
  const fetched = lost.length > 0 ? await session.server.entries(lost.map(({ id }) => id)) : []
  const found = new Set(lost)
  return {
    ...rest,
    arrivals: [...entries, ...fetched].map(prepare),
    states: states.filter((said) => !found.has(said)),
  }
}

async function store(state: SyncState, pages: Prepared[], fresh: readonly string[]): Promise<number> {
  const { records, links, account, allFeeds } = state
  const before = (await records.get(PULL)) ?? {}
  const pulled = { ...before }
  let unread = 0
  let arrivals: Fetched[] = []
  async function flush(): Promise<void> {
    if (arrivals.length === 0) return
    const taken = await takeEntries(state, arrivals)
    unread += taken.unread
    if (taken.strays.length > 0) pulled.strays = [...new Set([...(pulled.strays ?? []), ...taken.strays])]
    arrivals = []
  }
  for (const { states = [], cursor, left, ...page } of pages) {
    arrivals = arrivals.concat(page.arrivals)
    // A later word on an article must come after an earlier one.
    if (states.length > 0) await flush()
    for (const said of states) {
      const link = links.states.get(said.id)
      if (link) takeChanges(state, links.article(said.id)!, link, said)
    }
    if (cursor !== undefined) pulled.cursor = cursor
    if (left === undefined || (!left && !account.progress)) continue
    const done = (account.progress?.done ?? 0) + page.arrivals.length
    account.progress = { done, total: done + left }
    records.put(ACCOUNT, 0, account)
  }
  await flush()
  if (JSON.stringify(pulled) !== JSON.stringify(before)) records.put(PULL, 0, pulled)
  // From here on, the cursor remembers that their older articles are wanted.
  if (pages.some(({ cursor }) => cursor !== undefined) && fresh.length > 0) {
    const covered = new Set<string | undefined>(fresh)
    for (const feed of allFeeds.values()) {
      if (!feed.server?.fresh || !covered.has(feed.server.id)) continue
      feed.server.fresh = undefined
      state.saveFeed(feed)
    }
  }
  return unread
}

/** Stores pages while the next are on their way. Gives the number of new unread articles. */
export async function storePages(
  session: Session,
  pages: AsyncIterable<Page> | Iterable<Page>,
  fresh: readonly string[] = [],
): Promise<number> {
  const waiting: Prepared[] = []
  let [fetched, gathered, unread] = [0, 0, 0]
  let writing = Promise.resolve()
  let timer: ReturnType<typeof setTimeout> | undefined
  let failed = false

  async function write(batch: Prepared[]): Promise<void> {
    unread += await transact(session, (state) => store(state, batch, fresh))
  }

  /** Nothing is written after a write that failed, or its cursor would pass over what was lost. */
  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    gathered = 0
    const batch = waiting.splice(0)
    if (batch.length > 0) writing = writing.then(() => write(batch))
    writing.catch(() => (failed = true))
  }

  try {
    for await (const page of pages) {
      const prepared = await complete(session, page)
      if (failed) break
      waiting.push(prepared)
      gathered += prepared.arrivals.length
      if (gathered >= BATCH) await writing
      if (gathered >= BATCH || fetched < AT_ONCE) flush()
      else timer ??= setTimeout(flush, GATHER_MS)
      fetched += prepared.arrivals.length
    }
  } finally {
    flush()
    await writing
  }
  return unread
}

/** Fetches and stores whatever is new or changed. */
export async function pull(session: Session): Promise<number> {
  const held = await transact(session, async ({ records, links, allFeeds }): Promise<Held<unknown>> => {
    const pulled = (await records.get(PULL)) ?? {}
    const freshFeeds = [...allFeeds.values()].flatMap(({ server }) => (server?.fresh && server.id) || [])
    if (freshFeeds.length > 0 && pulled.strays)
      records.put(PULL, 0, Object.assign(pulled, { strays: undefined }))
    const strays = new Set(pulled.strays)
    const has = (id: string): boolean => links.states.has(id) || strays.has(id)
    return { cursor: pulled.cursor, states: links.states, has, freshFeeds }
  })
  return storePages(session, session.server.pull(held), held.freshFeeds)
}
