import { stringify } from '../../json/index.ts'
import { portableFeed, tombstoneOf } from '../../library/arrivals.ts'
import type { Library, PortableFeed, SeenItem, Transaction } from '../../library/index.ts'
import { serverMarks } from '../server/links/server-marks.ts'
import { FORMAT, VERSION, type BackupHeader } from './format.ts'

const BATCH = 512

interface Contents {
  header: BackupHeader
  feeds: PortableFeed[]
  ids: number[]
  items: Map<number, SeenItem>
}

async function survey(library: Transaction, welcomeUrl: string): Promise<Contents> {
  const { allFeeds, timeline, chosen, definitions, now } = library
  const [seen, server] = await Promise.all([library.seenItems(allFeeds.keys()), serverMarks(library)])
  const items = new Map<number, SeenItem>()
  for (const all of seen.values())
    for (const item of all) if (item.gone || item.stem || item.anonymous) items.set(item.article, item)
  const settings = { ...chosen, rules: undefined, searches: undefined }
  const feeds = [...allFeeds.values()].sort((a, b) => a.id - b.id)
  return {
    header: { format: FORMAT, version: VERSION, createdAt: now, welcomeUrl, settings, definitions },
    feeds: feeds.map((feed) => ({
      ...portableFeed(
        feed,
        (seen.get(feed.id) ?? []).filter(({ article }) => article === 0).map(tombstoneOf),
      ),
      syncedWith: feed.server?.id ? server?.account : feed.syncedWith,
    })),
    ids: timeline.filter((_, feed) => allFeeds.has(feed)),
    items,
  }
}

/** One JSON file with a line for each feed and article. It is made in parts, so no string ever holds all of it. */
export async function writeBackup({ transact }: Library, welcomeUrl: string): Promise<Blob> {
  const { header, feeds, ids, items } = await transact((library) => survey(library, welcomeUrl))
  const feedLines = feeds.map((feed) => stringify(feed)).join(',\n')
  const parts: BlobPart[] = [
    `${stringify(header).slice(0, -1)},\n"feeds":[\n${feedLines}\n],\n"articles":[\n`,
  ]
  for (let at = 0; at < ids.length; at += BATCH) {
    const lines = await transact(async (library) => {
      const [articles, server] = await Promise.all([
        library.portable(ids.slice(at, at + BATCH), items),
        serverMarks(library),
      ])
      return [...articles].map(([id, article]) =>
        stringify({ ...article, marks: server?.label(id, article.marks) ?? article.marks }),
      )
    })
    if (lines.length > 0) parts.push(new Blob([parts.length > 1 ? ',\n' : '', lines.join(',\n')]))
  }
  return new Blob([...parts, '\n]}\n'], { type: 'application/json' })
}
