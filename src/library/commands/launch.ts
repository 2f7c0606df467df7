import { findByAddress } from '../../model/address.ts'
import type { Launch } from '../../model/index.ts'
import { applyChanges } from '../changes/apply.ts'
import { addFeed, subscribe } from '../changes/subscribe.ts'
import { readLaunchCache } from '../queries/launch-cache.ts'
import { openState, readSettings, saveSettings } from '../state/state.ts'
import { FEED, SETTINGS } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'

export interface LaunchRequest {
  welcomeUrl: string
  welcomeTitle?: string
}

/** A new library starts with the welcome feed as its default, and the default feed is always subscribed. */
export async function launch(records: Records, { welcomeUrl, welcomeTitle }: LaunchRequest): Promise<Launch> {
  const [stored, cache] = await Promise.all([records.get(SETTINGS), readLaunchCache(records)])
  const feeds = async (): Promise<{ id: number; url: string }[]> =>
    [...(await records.all(FEED)).values()].filter(({ removedAt }) => !removedAt)
  const isAutomatic = welcomeUrl !== '' && stored?.defaultFeedUrl === welcomeUrl && !stored.defaultFeedChosen
  if (!stored && records.head.nextFeed === 1)
    saveSettings(await openState(records), { defaultFeedUrl: welcomeUrl })
  else if (isAutomatic && (await feeds()).some(({ url }) => url !== welcomeUrl))
    saveSettings(await openState(records), { defaultFeedUrl: '' })

  const settings = await readSettings(records)
  const url = settings.defaultFeedUrl
  if (url === '') return { settings }
  const defaultFeed = cache?.defaultFeed ?? findByAddress(await feeds(), url)?.id
  if (defaultFeed) return { settings, defaultFeed }

  const state = await openState(records)
  const title = url === welcomeUrl ? welcomeTitle : undefined
  if (url !== welcomeUrl || settings.defaultFeedChosen || findByAddress(state.allFeeds.values(), url))
    return {
      settings,
      defaultFeed: subscribe(state, [{ url, title }], 'person')[0]!.feed.id,
      subscribed: true,
    }
  // Nobody chose it, so it is older than its removal from any other library.
  const { id } = addFeed(state, { url, title })
  applyChanges(state, [{ subject: 'feed', id, field: 'presence', value: true, at: 0, by: 'rule' }])
  return { settings, defaultFeed: id, subscribed: true }
}
