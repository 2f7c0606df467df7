import { NEWS } from '../../library/index.ts'
import { definitionChanges } from '../../model/rules.ts'
import { TOMBSTONES } from '../account/account.ts'
import { tombstonesOf } from '../account/status.ts'
import type { SyncState } from './session.ts'

/**
 * Has the whole library wait to be sent, and the whole store wait to be read. Reading comes first, and takes off
 * the log what the store turns out to have.
 */
export async function seed(state: SyncState): Promise<void> {
  const { allFeeds, timeline, definitions, account, files, records, now: at } = state
  const log = await state.log()
  const feeds = new Set(
    [...allFeeds.values()].flatMap(({ id, url }) => (url === account.welcomeUrl ? [] : id)),
  )
  const change = { value: true, at, by: 'backup' } as const
  for (const id of feeds) log.add({ subject: 'feed', id, field: 'presence', ...change })
  for (const id of timeline.filter((_, feed) => feeds.has(feed)))
    log.add({ subject: 'article', id, field: NEWS, ...change })
  for (const each of definitionChanges(definitions, 'backup')) log.add({ ...each, ...change })
  records.put(TOMBSTONES, 0, await tombstonesOf(state, [...feeds]))
  Object.assign(files, { read: {}, dropped: [] })
  state.save({ wroteAt: undefined })
}
