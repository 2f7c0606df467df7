import { syncStatus } from '../library/outbox/status.ts'
import type { Database } from '../library/storage/database.ts'

/** Only `status` is answered without loading sync. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function syncMethods(database: Database) {
  return { status: () => database.run(syncStatus) }
}
