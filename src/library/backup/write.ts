import { stringify } from '../../json/index.ts'
import type { Subscription } from '../model.ts'
import { openState } from '../reading/state.ts'
import type { Database } from '../storage/database.ts'
import { HISTORY, KNOWN, SETTINGS, type Known } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { asBackedUp, type Remarks } from './articles.ts'
import { FORMAT, VERSION, type BackupFeed, type BackupHeader } from './format.ts'

const BATCH = 512

interface Contents {
  header: BackupHeader
  feeds: BackupFeed[]
  ids: number[]
  remarks: Map<number, Remarks>
}

/** Without its password, and without what a feed server said of it. */
function backedUpFeed({ login, server, ...feed }: Subscription, known: Known[]): BackupFeed {
  return {
    ...feed,
    loginLeftOut: !!login || feed.loginLeftOut,
    health: server ? { succeededAt: feed.health.succeededAt } : feed.health,
    pruned: known
      .filter(({ article }) => article === 0)
      .map((entry) => ({ ...entry, article: undefined, gone: undefined })),
  }
}

async function survey(records: Records, welcomeUrl: string): Promise<Contents> {
  const { sources, ledger } = await openState(records)
  const known = await records.load(KNOWN, sources.keys())
  const remarks = new Map<number, Remarks>()
  for (const entries of known.values()) {
    for (const entry of entries)
      if (entry.gone || entry.stem || entry.anonymous) remarks.set(entry.article, entry)
  }
  const [settings = {}, history] = await Promise.all([records.get(SETTINGS), records.get(HISTORY)])
  return {
    header: { format: FORMAT, version: VERSION, createdAt: records.now, welcomeUrl, settings, history },
    feeds: [...sources.values()]
      .sort((a, b) => a.id - b.id)
      .map((feed) => backedUpFeed(feed, known.get(feed.id) ?? [])),
    ids: ledger.filter((_, feed) => sources.has(feed)),
    remarks,
  }
}

/** One JSON file with a line for each feed and article. It is made in parts, so no string ever holds all of it. */
export async function writeBackup(database: Database, welcomeUrl: string): Promise<Blob> {
  const { header, feeds, ids, remarks } = await database.run((records) => survey(records, welcomeUrl))
  const feedLines = feeds.map((feed) => stringify(feed)).join(',\n')
  const parts: BlobPart[] = [
    `${stringify(header).slice(0, -1)},\n"feeds":[\n${feedLines}\n],\n"articles":[\n`,
  ]
  for (let at = 0; at < ids.length; at += BATCH) {
    const articles = await database.run((records) => asBackedUp(records, ids.slice(at, at + BATCH), remarks))
    const lines = articles.map((article) => stringify(article))
    if (lines.length > 0) parts.push(new Blob([parts.length > 1 ? ',\n' : '', lines.join(',\n')]))
  }
  return new Blob([...parts, '\n]}\n'], { type: 'application/json' })
}
