import { ACCOUNT, OUTBOX, type Account, type Queued } from '../../library/outbox/model.ts'
import { openState, type LibraryState } from '../../library/reading/state.ts'
import type { Database } from '../../library/storage/database.ts'
import type { Records } from '../../library/storage/records.ts'
import { cancelled, SyncError } from '../errors.ts'
import type { Server } from '../server.ts'
import { Links } from './links.ts'
import { PLACE } from './records.ts'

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

/** Links that have gone missing were lost to damage. Starting over finds their articles again. */
export async function countingLinks<T>(
  records: Records,
  links: Links,
  work: () => T | Promise<T>,
): Promise<T> {
  const before = await records.get(PLACE)
  if (before?.links && before.links > links.states.size) records.put(PLACE, 0, { aging: before.aging })
  const result = await work()
  const place = (await records.get(PLACE)) ?? {}
  if ((place.links ?? 0) !== links.states.size) records.put(PLACE, 0, { ...place, links: links.states.size })
  return result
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
    const result = await countingLinks(records, links, () => work({ ...state, account, links, outbox }))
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
