import type { ChangeLog, Library, OwnRecords, Transaction } from '../../../library/index.ts'
import { ACCOUNT, type Account } from '../account/account.ts'
import { cancelled, SyncError } from '../api/errors.ts'
import type { Server } from '../api/server.ts'
import { Links } from '../links/links.ts'
import { PULL } from '../links/records.ts'

export interface SyncState extends Transaction {
  account: Account
  links: Links
  unsent: ChangeLog
}

/** One sync's hold on the library and the server. */
export interface Session {
  library: Library
  server: Server
  account: Account
  /** How many more requests a sync that finds nothing new may make. */
  spare(): number
}

/** Links that have gone missing were lost to damage. Starting over finds their articles again. */
export async function countingLinks<T>(
  records: OwnRecords,
  links: Links,
  work: () => T | Promise<T>,
): Promise<T> {
  const before = await records.get(PULL)
  if (before?.links && before.links > links.states.size) records.put(PULL, 0, { aging: before.aging })
  const result = await work()
  const pull = (await records.get(PULL)) ?? {}
  if ((pull.links ?? 0) !== links.states.size) records.put(PULL, 0, { ...pull, links: links.states.size })
  return result
}

/** A transaction that fails if the account has been disconnected since the sync began. */
export function transact<T>(
  { library, account: { session } }: Pick<Session, 'library' | 'account'>,
  work: (state: SyncState) => T | Promise<T>,
): Promise<T> {
  return library.transact(async (transaction) => {
    const { records } = transaction
    const account = await records.get(ACCOUNT)
    if (account?.session !== session) throw cancelled()
    const [links, unsent] = await Promise.all([Links.open(records), transaction.log()])
    return countingLinks(records, links, () => work({ ...transaction, account, links, unsent }))
  })
}

export function checkOwner({ account: { owner, server, user } }: Session, answered: string): void {
  if (answered !== owner) throw new SyncError('wrong-account', 'sync.otherAccount', { server, user })
}
