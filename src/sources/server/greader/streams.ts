import type { Http } from '../api/http.ts'
import { inBatches, MOST_MARKS, type Entry } from '../api/server.ts'
import { entryOf, LABEL, READING_LIST, type ApiItem } from './items.ts'

export const API = '/reader/api/0/'

/** More ids than this at once overflow the 128 MB that PHP is usually given. */
const PAGE = 50_000
/** FreshRSS drops the first row of a continued page, even if it is one that was not sent yet. So pages overlap. */
const OVERLAP = 100

interface IdList {
  itemRefs?: { id: string }[]
  continuation?: string
}

interface Counts {
  unreadcounts: { id: string; count: number; newestItemTimestampUsec?: string }[]
}

export interface Summary {
  /** The id of the latest arrival, where the server tells. */
  newest?: string
  /** For each label in use, a text that changes with most changes to it. */
  labels: Map<string, string>
  feeds: Set<string>
}

/** The reading side of the API. */
export class Streams {
  /** As of the last list of subscriptions. */
  folders: ReadonlySet<string> = new Set()
  shownApart: string[] = []
  readonly http: Http

  constructor(http: Http) {
    this.http = http
  }

  async ids(filter: Record<string, string>): Promise<string[]> {
    const ids = new Set<string>()
    for (let from: string | undefined; ;) {
      const query = new URLSearchParams({ output: 'json', n: `${PAGE}`, ...filter, ...(from && { c: from }) })
      const { itemRefs = [], continuation }: IdList = await this.http.json<IdList>(
        `${API}stream/items/ids?${query}`,
        (list) => list.itemRefs!.every(({ id }) => typeof id === 'string'),
      )
      const before = ids.size
      for (const { id } of itemRefs) ids.add(id)
      // A continuation may be offered even after the last page.
      if (!continuation || ids.size === before) return [...ids]
      from = itemRefs.length > OVERLAP * 2 ? itemRefs.at(-OVERLAP)!.id : continuation
    }
  }

  /** Of every feed. Some versions leave a feed that is shown only on its own out of the reading list. */
  async allIds(filter: Record<string, string>): Promise<string[]> {
    let ids: string[] = []
    for (const s of [READING_LIST, ...this.shownApart]) ids = ids.concat(await this.ids({ s, ...filter }))
    return ids
  }

  async entries(ids: string[]): Promise<Entry[]> {
    const entries: Entry[] = []
    for (const batch of inBatches(ids, MOST_MARKS)) {
      const { items } = await this.http.json<{ items: ApiItem[] }>(
        `${API}stream/items/contents?output=json`,
        (reply) => reply.items.every(({ id, origin }) => typeof id === 'string' && origin.streamId),
        { form: batch.map((id) => ['i', id]), reads: true },
      )
      entries.push(...items.map((item) => entryOf(item, this.folders)))
    }
    return entries
  }

  async summary(): Promise<Summary> {
    const { unreadcounts } = await this.http.json<Counts>(`${API}unread-count?output=json`, (reply) =>
      reply.unreadcounts.every(({ id }) => typeof id === 'string'),
    )
    const summary: Summary = { labels: new Map(), feeds: new Set() }
    for (const { id, count, newestItemTimestampUsec: newest } of unreadcounts) {
      const name = id.slice(LABEL.length)
      if (id === READING_LIST) summary.newest = newest
      else if (id.startsWith('feed/')) summary.feeds.add(id)
      // A folder that holds no feed is written like a label, but is empty.
      else if (id.startsWith(LABEL) && !this.folders.has(name) && newest !== '0')
        summary.labels.set(name, `${count} ${newest}`)
    }
    return summary
  }
}
