import type { Catalog, Launch } from './model.ts'
import { countAll } from './reading/counts.ts'
import { readFront } from './reading/front.ts'
import { liveFeeds, openState } from './reading/state.ts'
import { readSettings, updateSettings } from './settings.ts'
import { DAMAGED, SETTINGS } from './storage/kinds.ts'
import type { Records } from './storage/records.ts'
import { subscribe } from './subscriptions/editing.ts'
import { AUTOMATIC } from './time/stamps.ts'

/** A new library starts with the welcome feed as its default, and the default feed is always subscribed. */
export async function launch(records: Records, welcomeUrl: string): Promise<Launch> {
  const [stored, front] = await Promise.all([records.get(SETTINGS), readFront(records)])
  if (!stored && records.head.nextFeed === 1) await updateSettings(records, { defaultFeedUrl: welcomeUrl })
  else if (await hasOutgrownWelcome(records, welcomeUrl))
    await updateSettings(records, { defaultFeedUrl: '' })
  const settings = await readSettings(records)
  if (settings.defaultFeedUrl === '') return { settings }
  if (front?.defaultFeed) return { settings, defaultFeed: front.defaultFeed }
  const isWelcome = settings.defaultFeedUrl === welcomeUrl
  const title = isWelcome ? 'Welcome to Tidings' : undefined
  const { feed, added } = (await subscribe(records, [{ url: settings.defaultFeedUrl, title }]))[0]!
  // Nobody chose it, so it must not undo its removal from another library.
  if (added && isWelcome && !settings.defaultFeedChosen) feed.changedAt = { presence: AUTOMATIC }
  return { settings, defaultFeed: feed.id }
}

async function hasOutgrownWelcome(records: Records, welcomeUrl: string): Promise<boolean> {
  const { defaultFeedUrl, defaultFeedChosen } = await readSettings(records)
  if (defaultFeedUrl !== welcomeUrl || defaultFeedChosen || welcomeUrl === '') return false
  return [...(await liveFeeds(records)).values()].some(({ url }) => url !== welcomeUrl)
}

export async function catalog(records: Records): Promise<Catalog> {
  const [state, damaged] = await Promise.all([openState(records), records.all(DAMAGED)])
  // Sorted now, the first view or search that is asked for need not wait.
  void state.ledger.order
  return { feeds: [...state.feeds.values()], counts: countAll(state), damaged: damaged.size }
}
