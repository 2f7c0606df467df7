import type { Catalog, Launch } from './model.ts'
import { countAll } from './reading/counts.ts'
import { readFront } from './reading/front.ts'
import { openState } from './reading/state.ts'
import { readSettings, updateSettings } from './settings.ts'
import { DAMAGED, SETTINGS } from './storage/kinds.ts'
import type { Records } from './storage/records.ts'
import { subscribe } from './subscriptions/editing.ts'

/** A new library starts with the welcome feed as its default, and the default feed is always subscribed. */
export async function launch(records: Records, welcomeUrl: string): Promise<Launch> {
  const [stored, front] = await Promise.all([records.get(SETTINGS), readFront(records)])
  if (!stored && records.head.nextFeed === 1) await updateSettings(records, { defaultFeedUrl: welcomeUrl })
  const settings = await readSettings(records)
  if (front?.defaultFeed) return { settings, defaultFeed: front.defaultFeed }
  if (settings.defaultFeedUrl === '') return { settings }
  const title = settings.defaultFeedUrl === welcomeUrl ? 'Welcome to Tidings' : undefined
  const [subscribed] = await subscribe(records, [{ url: settings.defaultFeedUrl, title }])
  return { settings, defaultFeed: subscribed!.feed.id }
}

export async function catalog(records: Records): Promise<Catalog> {
  const [state, damaged] = await Promise.all([openState(records), records.all(DAMAGED)])
  // Sorted now, the first view or search that is asked for need not wait.
  void state.ledger.order
  return { feeds: [...state.feeds.values()], counts: countAll(state), damaged: damaged.size }
}
