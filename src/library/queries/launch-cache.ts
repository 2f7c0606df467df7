// Lets launch draw its first rows without loading the timeline. Any later write makes it stale, and launch then
// takes the long way.
import { stringify } from '../../json/index.ts'
import { findByAddress } from '../../model/address.ts'
import type { ListPage, PlainView } from '../../model/index.ts'
import { openState } from '../state/state.ts'
import { LAUNCH_CACHE, type LaunchCache } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'
import { listPage } from './lists.ts'

const keyOf = (view: PlainView): string => stringify(view, { sortKeys: true })

export async function readLaunchCache(records: Records): Promise<LaunchCache | undefined> {
  const cache = await records.get(LAUNCH_CACHE)
  return cache?.stamp === records.head.stamp ? cache : undefined
}

export async function cachedPage(records: Records, view: PlainView): Promise<ListPage | undefined> {
  return (await readLaunchCache(records))?.lists[keyOf(view)]
}

export async function writeLaunchCache(records: Records): Promise<void> {
  if (await readLaunchCache(records)) return
  const state = await openState(records)
  const defaultFeed = findByAddress(state.feeds.values(), state.settings.defaultFeedUrl)?.id
  const views: PlainView[] = [{ kind: 'unread' }, { kind: 'all' }]
  if (defaultFeed) views.push({ kind: 'feed', id: defaultFeed })
  const lists: LaunchCache['lists'] = {}
  for (const view of views) lists[keyOf(view)] = await listPage(state, view)
  records.put(LAUNCH_CACHE, 0, { stamp: records.nextStamp, defaultFeed, lists })
}
