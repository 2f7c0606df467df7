import { stringify } from '../../json/index.ts'
import type { Settings } from '../model.ts'
import { liveFeeds, openState } from '../reading/state.ts'
import type { Database } from '../storage/database.ts'
import { FEED, SETTINGS } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { subscribe, unsubscribe } from '../subscriptions/editing.ts'
import { catchUpIndex } from '../upkeep/housekeeping.ts'
import type { BackupFeed, BackupHeader } from './format.ts'
import { articlesOf, checkBackup } from './read.ts'
import { restoreArticles, restorePruned } from './restore-articles.ts'

const BATCH_LENGTH = 3_000_000

export interface Restored {
  /** How many of each were new to the library. */
  feeds: number
  articles: number
}

/**
 * Merges a backup into the library. The whole file is checked before the first write. The writes are
 * many transactions, each sound, so a restore that is interrupted can simply be run again.
 */
export async function restoreBackup(database: Database, file: Blob, welcomeUrl: string): Promise<Restored> {
  const backup = await checkBackup(file)
  const { ids, feeds, horizon } = await database.run((records) => restoreFeeds(records, backup, welcomeUrl))
  let articles = 0
  for await (const batch of articlesOf(file, BATCH_LENGTH)) {
    const local = batch.map((article) => ({ ...article, feed: ids.get(article.feed)! }))
    articles += await database.run(async (records) =>
      restoreArticles(await openState(records), local, horizon),
    )
    // While the texts are at hand. A search would otherwise have to read them all.
    await catchUpIndex(database, true).catch(() => {})
  }
  await database.run(async (records) => {
    const state = await openState(records)
    for (const { id, pruned } of backup.feeds) await restorePruned(state, ids.get(id)!, pruned, horizon)
  })
  return { feeds, articles }
}

async function restoreFeeds(
  records: Records,
  backup: BackupHeader & { feeds: BackupFeed[] },
  welcomeUrl: string,
): Promise<{ ids: Map<number, number>; feeds: number; horizon: number }> {
  const here = (url: string): string => (url === backup.welcomeUrl ? welcomeUrl : url)
  const before = [...(await liveFeeds(records)).values()]
  const chosen = { ...(await records.get(SETTINGS)) }
  if (chosen.defaultFeedUrl === welcomeUrl || before.length === 0) delete chosen.defaultFeedUrl

  const results = await subscribe(
    records,
    backup.feeds.map(({ url }) => ({ url: here(url) })),
  )
  results.forEach(({ feed, added }, i) => {
    const { id, url } = feed
    if (added) records.put(FEED, id, { ...backup.feeds[i]!, id, url, pruned: undefined } as typeof feed)
  })
  // A library that holds only the welcome feed is an empty one, and becomes just what the backup has.
  const [only] = before
  if (before.length === 1 && only!.url === welcomeUrl && !results.some(({ feed }) => feed.id === only!.id)) {
    await unsubscribe(records, [only!.id])
  }

  const theirs = { ...backup.settings }
  if (theirs.defaultFeedUrl) theirs.defaultFeedUrl = here(theirs.defaultFeedUrl)
  records.put(SETTINGS, 0, { ...(await records.get(SETTINGS)), ...mergeSettings(theirs, chosen) })
  return {
    ids: new Map(results.map(({ feed }, i) => [backup.feeds[i]!.id, feed.id])),
    feeds: results.filter(({ added }) => added).length,
    horizon: records.head.nextArticle,
  }
}

/** What was chosen on this device stays; saved searches and rules are united. */
function mergeSettings(theirs: Partial<Settings>, ours: Partial<Settings>): Partial<Settings> {
  const unite = <T>(a: T[] = [], b: T[] = []): T[] => [
    ...new Map([...a, ...b].map((each) => [stringify(each, { sortKeys: true }), each])).values(),
  ]
  return {
    ...theirs,
    ...ours,
    searches: unite(ours.searches, theirs.searches),
    rules: unite(ours.rules, theirs.rules),
  }
}
