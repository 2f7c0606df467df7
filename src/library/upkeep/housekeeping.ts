import { UNDO_MS } from '../../model/change.ts'
import { isStorageFull } from '../../model/errors.ts'
import { writeLaunchCache } from '../queries/launch-cache.ts'
import { catchUpIndex } from '../search/indexing.ts'
import type { Database } from '../store/database.ts'
import { DAMAGED, LAUNCH_CACHE, INDEX, SHARD } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'
import { DAY, isBehind, trustedNow } from '../store/clock.ts'
import { correctTimes } from './correct-times.ts'
import { upgradeRows } from './old-rows.ts'
import { purgeRemoved } from './removal.ts'
import { expiredPages, pruneSome, type Progress, type PruneRequest } from './retention.ts'

/** Articles deleted in one transaction, which bounds its memory and its hold on the library. */
const BATCH = 512
/** A browser gives back the room of large records some seconds after they are deleted. */
const [WAITS, WAIT_MS] = [20, 500]

/** Deletes removed feeds and expired articles, a batch at a time, and gives the number of those articles. */
export async function tidy(database: Database, request: PruneRequest): Promise<number> {
  let limit = BATCH
  let waits: number | undefined
  const texts = request.everythingRead ? (records: Records) => expiredPages(records, request) : undefined
  // Deleting rewrites pages, which takes room too. When there is none, the caches and whole pages of texts go first,
  // and then it takes smaller steps.
  async function step<T>(work: (records: Records) => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await database.run(work)
      } catch (error) {
        if (!isStorageFull(error) || limit === 1) throw error
        waits ??= (await database.discard([SHARD, INDEX, LAUNCH_CACHE], texts)) > 0 ? WAITS : 0
        if (waits-- > 0) await new Promise((resolve) => setTimeout(resolve, WAIT_MS))
        else limit /= 8
      }
    }
  }

  if (!request.everythingRead) {
    await database.run(correctTimes)
    if (await database.run(async (records) => isBehind(records))) return 0
  }
  const removedBy = (records: Records): number =>
    request.everythingRead ? records.now - UNDO_MS : trustedNow(records) - DAY
  while (await step((records) => purgeRemoved(records, removedBy(records), limit)));
  let progress: Progress = { fromFeed: 0, removed: 0 }
  while (!progress.done) progress = await step((records) => pruneSome(records, request, progress, limit))
  return progress.removed
}

/** Does what can wait for a quiet moment: caches, and what a wrong clock or an older format left behind. */
export async function settle(database: Database): Promise<void> {
  await database.run(correctTimes)
  await database.run(writeLaunchCache)
  while (await database.run(upgradeRows));
  await catchUpIndex(database)
  await database.run(writeLaunchCache)
}

export async function discardDamaged(records: Records): Promise<void> {
  for (const id of [...(await records.all(DAMAGED)).keys()]) records.delete(DAMAGED, id)
}
