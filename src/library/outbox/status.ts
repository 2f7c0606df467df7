import { FEED } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { isWaiting } from './feeds.ts'
import { ACCOUNT, OUTBOX } from './model.ts'
import type { SyncStatus } from './types.ts'

/** `null` where no server is connected. */
export async function syncStatus(records: Records): Promise<SyncStatus | null> {
  const account = await records.get(ACCOUNT)
  if (!account) return null
  const [outbox, feeds] = await Promise.all([records.all(OUTBOX), records.all(FEED)])
  const waiting = { articles: 0, feeds: [...feeds.values()].filter(isWaiting).length }
  for (const page of outbox.values()) waiting.articles += Object.keys(page).length
  const { server, version, address, user, keepsPassword, succeededAt, error, progress } = account
  return { server, version, address, user, keepsPassword, succeededAt, error, progress, waiting }
}

/** The status, if this transaction may have changed it. */
export async function describeSync(records: Records): Promise<SyncStatus | null | undefined> {
  if (records.changed(ACCOUNT).size > 0) return syncStatus(records)
  const queued = records.changed(OUTBOX).size > 0 || records.changed(FEED).size > 0
  return (queued && (await syncStatus(records))) || undefined
}
