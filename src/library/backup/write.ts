import { stringify } from '../../json/index.ts'
import { FLAGS, Marks } from '../reading/marks.ts'
import { openState } from '../reading/state.ts'
import type { Database } from '../storage/database.ts'
import { KNOWN, SETTINGS } from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import type { Records } from '../storage/records.ts'
import { FORMAT, VERSION, type BackupArticle, type BackupFeed, type BackupHeader } from './format.ts'

const BATCH = 512

interface Contents {
  header: BackupHeader
  feeds: BackupFeed[]
  ids: number[]
  gone: Set<number>
}

async function survey(records: Records, welcomeUrl: string): Promise<Contents> {
  const state = await openState(records)
  const known = await records.load(KNOWN, state.feeds.keys())
  const gone = new Set<number>()
  const feeds = [...state.feeds.values()]
    .sort((a, b) => a.id - b.id)
    .map((feed) => {
      const entries = known.get(feed.id) ?? []
      for (const entry of entries) if (entry.gone) gone.add(entry.article)
      const pruned = entries
        .filter(({ article }) => article === 0)
        .map((entry) => ({ ...entry, article: undefined, gone: undefined }))
      return { ...feed, pruned }
    })
  const settings = (await records.get(SETTINGS)) ?? {}
  return {
    header: { format: FORMAT, version: VERSION, createdAt: records.now, welcomeUrl, settings },
    feeds,
    ids: state.ledger.filter((_, feed) => state.feeds.has(feed)).sort((a, b) => a - b),
    gone,
  }
}

async function articleLines(records: Records, ids: number[], gone: Set<number>): Promise<string[]> {
  const [rows, bodies, marks] = await Promise.all([
    rowPages.read(records, ids),
    bodyPages.read(records, ids),
    Marks.open(records),
  ])
  return ids.flatMap((id, i) => {
    const row = rows[i]
    if (!row) return []
    const article: BackupArticle = {
      ...row,
      html: '',
      baseUrl: '',
      ...bodies[i],
      marks: { position: marks.position(id) },
    }
    for (const flag of FLAGS) article.marks[flag] = marks.stamp(id, flag) || undefined
    return stringify({ ...article, excerpt: undefined, gone: gone.has(id) || undefined })
  })
}

/** One JSON file with a line for each feed and article. It is made in parts, so no string ever holds all of it. */
export async function writeBackup(database: Database, welcomeUrl: string): Promise<Blob> {
  const { header, feeds, ids, gone } = await database.run((records) => survey(records, welcomeUrl))
  const feedLines = feeds.map((feed) => stringify(feed)).join(',\n')
  const parts: BlobPart[] = [
    `${stringify(header).slice(0, -1)},\n"feeds":[\n${feedLines}\n],\n"articles":[\n`,
  ]
  for (let at = 0; at < ids.length; at += BATCH) {
    const lines = await database.run((records) => articleLines(records, ids.slice(at, at + BATCH), gone))
    if (lines.length > 0) parts.push(new Blob([parts.length > 1 ? ',\n' : '', lines.join(',\n')]))
  }
  return new Blob([...parts, '\n]}\n'], { type: 'application/json' })
}
