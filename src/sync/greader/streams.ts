import type { Http } from '../http.ts'
import { inBatches, MOST_MARKS, type Entry } from '../server.ts'
import { entryOf, LABEL, READING_LIST, type ApiItem } from './items.ts'

export const API = '/reader/api/0/'

/** FreshRSS can lose an item between two pages, so a list is asked for whole. */
const ALL = 10_000_000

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
  readonly http: Http

  constructor(http: Http) {
    this.http = http
  }

  /** Newest first. */
  async ids(filter: Record<string, string>): Promise<string[]> {
    let ids: string[] = []
    for (let from: string | undefined; ;) {
      const query = new URLSearchParams({ output: 'json', n: `${ALL}`, ...filter, ...(from && { c: from }) })
      const { itemRefs, continuation }: IdList = await this.http.json<IdList>(
        `${API}stream/items/ids?${query}`,
        (list) => list.itemRefs!.every(({ id }) => typeof id === 'string'),
      )
      ids = ids.concat(itemRefs!.map(({ id }) => id))
      // Only a server that caps `n` has more. It may offer a continuation even after the last page.
      if (!continuation || continuation === from || itemRefs!.length === 0) return ids
      from = continuation
    }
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
