import { definitionsOf, upgradeSettings } from '../../library/arrivals.ts'
import type { Definition, Definitions, NewChange, Subscription, Transaction } from '../../library/index.ts'
import { findByAddress } from '../../model/address.ts'
import { definitionChanges } from '../../model/rules.ts'
import { displayTitle } from '../../model/subscription.ts'
import { ANY_ACCOUNT } from '../server/links/server-marks.ts'
import type { Backup } from './read.ts'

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
  /** How often each optional field had a value that could not be used. */
  dropped?: Record<string, number>
}

/** Subscriptions, settings, rules and saved searches, in one transaction. Gives this library's id for each feed. */
export async function restoreChoices(
  library: Transaction,
  backup: Backup,
  { welcomeUrl, revive }: RestoreRequest,
): Promise<{ ids: Map<number, number>; summary: Restored }> {
  const before = { feeds: [...library.feeds.values()], definitions: { ...library.definitions } }
  const chosen = { ...library.chosen }
  const here = (url: string): string => (url === backup.welcomeUrl ? welcomeUrl : url)
  const theirFeeds = backup.feeds.map((feed) => ({
    ...feed,
    url: here(feed.url),
    pruned: undefined,
    ...(backup.version < 3 &&
      !feed.health.checkedAt &&
      feed.health.succeededAt && { syncedWith: ANY_ACCOUNT }),
  }))
  const local = await library.receiveFeeds(theirFeeds, 'backup', backup.version > 1)
  const feeds = new Set(local.values())
  const followed = theirFeeds.filter(({ removedAt }) => !removedAt).map(({ id }) => local.get(id)!)
  for (const feed of revive ? followed : []) library.patchFeed(feed, { presence: true }, 'person')
  // A library that holds only the welcome feed is an empty one, and becomes just what the backup has.
  const [only] = before.feeds
  if (before.feeds.length === 1 && only!.url === welcomeUrl && !feeds.has(only!))
    library.patchFeed(only!, { presence: false }, 'backup')

  const { rules, searches, ...settings } =
    backup.version > 1 ? backup.settings : upgradeSettings(backup.settings)
  if (settings.defaultFeedUrl) {
    const feed = local.get(findByAddress(theirFeeds, here(settings.defaultFeedUrl))?.id ?? NaN)
    // Launch would subscribe again to one that was removed.
    settings.defaultFeedUrl = feed?.removedAt ? '' : (feed?.url ?? here(settings.defaultFeedUrl))
  }
  // What was chosen on this device stays.
  const isAutomatic = !chosen.defaultFeedChosen && [welcomeUrl, ''].includes(chosen.defaultFeedUrl!)
  if (isAutomatic || before.feeds.length === 0) delete chosen.defaultFeedUrl
  if (settings.layouts) settings.layouts = { ...settings.layouts, ...library.settings.layouts }
  const wanted = Object.entries(settings).filter(
    ([id, value]) => value !== undefined && (id === 'layouts' || !(id in chosen)),
  )
  library.apply(
    wanted.map(([id, value]): NewChange => ({ subject: 'setting', id, field: 'value', value, by: 'backup' })),
  )

  const definitions = backup.definitions ?? definitionsOf({ rules, searches }, backup.history)
  const changes = definitionChanges(definitions, 'backup')
  library.apply(changes)
  const isGone = ({ subject, id, value }: NewChange): boolean =>
    !!value && !library.definitions[`${subject}:${id}`]?.[0]
  if (revive)
    library.apply(changes.filter(isGone).map((change) => ({ ...change, at: undefined, by: 'person' })))

  const summary = {
    feeds: [...feeds].filter((feed) => !feed.removedAt && !before.feeds.includes(feed)).length,
    articles: 0,
    leftOut: nowRemoved(library, followed, definitions, welcomeUrl),
    removed: nowRemoved(library, before.feeds, before.definitions, welcomeUrl),
    dropped: Object.keys(backup.dropped).length > 0 ? backup.dropped : undefined,
  }
  return { ids: new Map([...local].map(([id, feed]) => [id, feed.id])), summary }
}

function nowRemoved(
  library: Transaction,
  feeds: Subscription[],
  definitions: Definitions,
  welcomeUrl: string,
): Names | undefined {
  const queries = (subject: string): string[] =>
    Object.entries(definitions).flatMap(([key, [value]]) =>
      value && key.startsWith(`${subject}:`) && !library.definitions[key]?.[0]
        ? (value as Definition).query
        : [],
    )
  const names = {
    feeds: feeds.filter(({ removedAt, url }) => removedAt && url !== welcomeUrl).map(displayTitle),
    rules: queries('rule'),
    searches: queries('search'),
  }
  return Object.values(names).flat().length > 0 ? names : undefined
}
