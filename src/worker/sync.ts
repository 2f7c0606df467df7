import { syncStatus } from '../library/outbox/status.ts'
import type { Database } from '../library/storage/database.ts'
import type { SyncPlatform, Syncing } from '../sync/index.ts'

const workerPlatform = (): SyncPlatform => ({
  fetch: (...request) => fetch(...request),
  online: () => navigator.onLine,
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
  exclusive: navigator.locks && ((work) => navigator.locks.request('tidings-sync', work)),
})

/** Only `status` is answered without loading sync. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function syncMethods(database: Database) {
  let syncing: Syncing | undefined
  const onDemand = <Name extends keyof Syncing>(name: Name): Syncing[Name] =>
    (async (params: never) => {
      const { openSync } = await import('../sync/index.ts')
      return (syncing ??= openSync(database, workerPlatform()))[name](params)
    }) as Syncing[Name]

  return {
    status: () => database.run(syncStatus),
    connect: onDemand('connect'),
    disconnect: onDemand('disconnect'),
    run: onDemand('run'),
    move: onDemand('move'),
    keepDirect: onDemand('keepDirect'),
    readPosition: onDemand('readPosition'),
    fullText: onDemand('fullText'),
  }
}
