import { stringify } from '../../json/index.ts'
import type { ListPage, View } from '../model.ts'
import { FRONT, type Front } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { findByAddress } from '../subscriptions/address.ts'
import { listPage } from './lists.ts'
import { openState } from './state.ts'

// The front record lets launch draw its first rows without loading the ledger. It is only a cache:
// any later write makes it stale, and launch then takes the long way.

const keyOf = (view: View): string => stringify(view, { sortKeys: true })

export async function readFront(records: Records): Promise<Front | undefined> {
  const front = await records.get(FRONT)
  return front?.stamp === records.head.stamp ? front : undefined
}

export async function frontPage(records: Records, view: View): Promise<ListPage | undefined> {
  return (await readFront(records))?.lists[keyOf(view)]
}

export async function writeFront(records: Records): Promise<void> {
  if (await readFront(records)) return
  const state = await openState(records)
  const defaultFeed = findByAddress(state.feeds.values(), state.settings.defaultFeedUrl)?.id
  const views: View[] = [{ kind: 'unread' }, { kind: 'all' }]
  if (defaultFeed) views.push({ kind: 'feed', id: defaultFeed })
  const lists: Front['lists'] = {}
  for (const view of views) lists[keyOf(view)] = await listPage(state, { view })
  records.put(FRONT, 0, { stamp: records.nextStamp, defaultFeed, lists })
}
