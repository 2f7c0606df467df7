import { LibraryError } from '../errors.ts'
import type { Rule, Subscription } from '../model.ts'
import { openState } from '../reading/state.ts'
import { indexSoon } from '../search/indexing.ts'
import { updateSettings } from '../settings.ts'
import { upgradeSettings } from '../settings/upgrade.ts'
import type { Database } from '../storage/database.ts'
import { SETTINGS } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { findByAddress } from '../subscriptions/address.ts'
import { unsubscribe } from '../subscriptions/editing.ts'
import { displayTitle } from '../subscriptions/names.ts'
import type { BackupFeed, BackupHeader } from './format.ts'
import { articlesOf, checkBackup } from './read.ts'
import { Claims, prepared, restorePrepared, restorePruned, type Prepared } from './restore-articles.ts'
import { forgetRemovedDefault, restoreFeeds } from './restore-feeds.ts'
import { restoreLists, type Lists } from './restore-lists.ts'

const BATCH_LENGTH = 3_000_000
const WAITING_AT_ONCE = 1000
/** Checking the file takes about this share of the time. */
const CHECKING = 0.15

export interface RestoreRequest {
  file: Blob
  welcomeUrl: string
  /** Also brings back what has been removed since the backup was made. */
  revive?: boolean
}

/** The names of feeds, and the queries of rules and saved searches. */
export type Names = Record<'feeds' | 'rules' | 'searches', string[]>

export interface Restored {
  /** How many of each were new to the library. */
  feeds: number
  articles: number
  /** What the backup has, but was removed here later. */
  leftOut?: Names
  /** What was here, but had been removed later where the backup was made. */
  removed?: Names
}

/** A restore that is under way. Its owner reads `share`, from 0 to 1, and may set `cancelled`. */
export interface Progress {
  share: number
  cancelled?: boolean
}

/**
 * Merges a backup into the library. The whole file is checked before the first write. The writes are
 * many transactions, each sound, so a restore that is interrupted can simply be run again.
 */
export async function restoreBackup(
  database: Database,
  request: RestoreRequest,
  progress: Progress,
): Promise<Restored> {
  const advance = (share: number, outcome: string): void => {
    if (progress.cancelled) throw new LibraryError('cancelled', `The restore was cancelled. ${outcome}`)
    progress.share = share
  }
  const backup = await checkBackup(request.file, (share) => advance(share * CHECKING, 'Nothing was changed.'))
  const { ids, horizon, summary } = await database.run((records) => restoreChoices(records, backup, request))
  const claims = new Claims(horizon)
  const waiting: Prepared[] = []

  async function restore(articles: Prepared[], more: boolean, onCommit = (): void => {}): Promise<void> {
    const batch = await database.run(async (records) => {
      const restored = await restorePrepared(await openState(records), articles, claims, more)
      // By the next task, the commit has handed its writes to the browser.
      setTimeout(onCommit)
      return restored
    })
    summary.articles += batch.added.length
    claims.take(batch.matched)
    for (const article of batch.waiting) waiting.push(article)
    // While the texts are at hand. A search would otherwise have to read them all.
    await indexSoon(database)
  }

  // The next batch is read while the browser writes the last.
  let writing: Promise<void> | undefined
  try {
    for await (const { articles, share } of articlesOf(request.file, BATCH_LENGTH)) {
      const batch = articles.map(prepared)
      await writing
      advance(
        CHECKING + share * (1 - CHECKING),
        'What it had added stays, and restoring the file again finishes it.',
      )
      for (const article of articles) article.feed = ids.get(article.feed)!
      await new Promise<void>((readOn) => {
        writing = restore(batch, true, readOn)
        writing.catch(readOn)
      })
    }
  } finally {
    await writing
  }
  while (waiting.length > 0) await restore(waiting.splice(0, WAITING_AT_ONCE), false)
  await database.run(async (records) => {
    const state = await openState(records)
    for (const { id, pruned } of backup.feeds) await restorePruned(state, ids.get(id)!, pruned, claims)
  })
  return summary
}

/** Subscriptions, settings, rules and saved searches, in one transaction. */
async function restoreChoices(
  records: Records,
  backup: BackupHeader & { feeds: BackupFeed[] },
  { welcomeUrl, revive }: RestoreRequest,
): Promise<{ ids: Map<number, number>; horizon: number; summary: Restored }> {
  const state = await openState(records)
  const before = [...state.feeds.values()]
  const here = (url: string): string => (url === backup.welcomeUrl ? welcomeUrl : url)
  const theirFeeds = backup.feeds.map((feed) => ({ ...feed, url: here(feed.url), pruned: undefined }))
  const local = await restoreFeeds(state, theirFeeds, { withChoices: backup.version > 1, revive })
  const feeds = new Set(local.values())
  // A library that holds only the welcome feed is an empty one, and becomes just what the backup has.
  const [only] = before
  if (before.length === 1 && only!.url === welcomeUrl && !feeds.has(only!))
    await unsubscribe(records, [only!.id])

  /** The address that one of the backup's feeds has here. */
  const moved = (url: string): string => {
    const theirs = findByAddress(theirFeeds, here(url))
    return theirs ? local.get(theirs.id)!.url : here(url)
  }
  const {
    rules = [],
    searches = [],
    ...settings
  } = backup.version > 1 ? backup.settings : upgradeSettings(backup.settings)
  if (settings.defaultFeedUrl) settings.defaultFeedUrl = moved(settings.defaultFeedUrl)
  // What was chosen on this device stays.
  const chosen = { ...(await records.get(SETTINGS)) }
  const automatic =
    !chosen.defaultFeedChosen && (chosen.defaultFeedUrl === welcomeUrl || chosen.defaultFeedUrl === '')
  if (automatic || before.length === 0) delete chosen.defaultFeedUrl
  await updateSettings(records, {
    ...settings,
    ...chosen,
    ...(settings.layouts && { layouts: { ...settings.layouts, ...chosen.layouts } }),
  })
  await forgetRemovedDefault(state)
  const scoped = rules.map((rule): Rule =>
    rule.scope.kind === 'feed' ? { ...rule, scope: { kind: 'feed', url: moved(rule.scope.url) } } : rule,
  )
  const lists = await restoreLists(records, { rules: scoped, searches }, backup.history, revive)

  const followed = theirFeeds.filter(({ removedAt }) => !removedAt).map(({ id }) => local.get(id)!)
  const summary = {
    feeds: [...feeds].filter((feed) => !feed.removedAt && !state.feeds.has(feed.id)).length,
    articles: 0,
    leftOut: namesOf(followed, lists.leftOut, welcomeUrl),
    removed: namesOf(before, lists.removed, welcomeUrl),
  }
  return {
    ids: new Map([...local].map(([id, feed]) => [id, feed.id])),
    horizon: records.head.nextArticle,
    summary,
  }
}

function namesOf(feeds: Subscription[], { rules, searches }: Lists, welcomeUrl: string): Names | undefined {
  const removed = feeds.filter(({ removedAt, url }) => removedAt && url !== welcomeUrl)
  if (removed.length + rules.length + searches.length === 0) return undefined
  return { feeds: removed.map(displayTitle), rules: rules.map(({ query }) => query), searches }
}
