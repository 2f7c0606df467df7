import { ACCOUNT, OUTBOX, type Account, type Queued } from '../../library/outbox/model.ts'
import { openState, type LibraryState } from '../../library/reading/state.ts'
import type { Database } from '../../library/storage/database.ts'
import { cancelled, SyncError } from '../errors.ts'
import type { Server } from '../server.ts'
import { Links } from './links.ts'

export interface SyncState extends LibraryState {
  account: Account
  links: Links
  outbox: ReadonlyMap<number, Record<number, Queued>>
}

/** One sync's hold on the library and the server. */
export interface Session {
  database: Database
  server: Server
  account: Account
  /** How many more requests a sync that finds nothing new may make. */
  spare(): number
}

/** A transaction whose marks are the server's word, and so are not queued to be sent back. */
export function transact<T>(
  { database, account: { session } }: Pick<Session, 'database' | 'account'>,
  work: (state: SyncState) => T | Promise<T>,
): Promise<T> {
  return database.run(async (records) => {
    const account = await records.get(ACCOUNT)
    if (account?.session !== session) throw cancelled()
    const [state, links, outbox] = await Promise.all([
      openState(records),
      Links.open(records),
      records.all(OUTBOX),
    ])
    const result = await work({ ...state, account, links, outbox })
    state.marks.journal.length = 0
    return result
  })
}

export function checkOwner({ account }: Session, owner: string): void {
  if (owner === account.owner) return
  throw new SyncError(
    'wrong-account',
    `${account.server} answered for another account than ${account.user}’s, so nothing was changed. Enter the login again, or disconnect.`,
  )
}
