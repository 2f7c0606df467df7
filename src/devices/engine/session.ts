import type { Kind, Library, Transaction } from '../../library/index.ts'
import { ACCOUNT, type Account } from '../account/account.ts'
import type { Key, Pairing } from '../crypto/index.ts'
import { DevicesError } from '../errors/index.ts'
import type { OpenStore } from '../stores/index.ts'

/** What this device knows of the store's files. */
export interface Files {
  /** Those that it has read or written. Its own have a few of their articles, to tell when retention has emptied them. */
  read: Record<string, number[]>
  failed: Record<string, { size: number; tries: number; reported?: boolean }>
  /** Files that others could not read, and whose contents this device has sent again. */
  answered: string[]
  /** Articles that are here, but whose text another device has taken out of the store. */
  dropped: number[]
}

export const FILES: Kind<Files> = {
  name: 'devices-files',
  single: true,
  cached: 1,
  isValid: ({ read, failed, answered, dropped }) =>
    !!read && !!failed && [answered, dropped].every(Array.isArray),
}

export const PAIRING: Kind<Pairing> = {
  name: 'devices-pairing',
  single: true,
  cached: 1,
  secret: true,
  isValid: ({ key, store }) => typeof key === 'string' && typeof store.address === 'string',
}

export interface Session {
  library: Library
  id: Account['session']
  store: OpenStore
  key: Key
}

export interface SyncState extends Transaction {
  account: Account
  files: Files
  /** Stores `account`, with these changes, and `files`. */
  save(patch?: Partial<Account>): void
}

export async function syncState(library: Transaction, account: Account): Promise<SyncState> {
  const { records } = library
  const files = (await records.get(FILES)) ?? { read: {}, failed: {}, answered: [], dropped: [] }
  function save(patch?: Partial<Account>): void {
    records.put(ACCOUNT, 0, Object.assign(account, patch))
    records.put(FILES, 0, files)
  }
  return { ...library, account, files, save }
}

/** A transaction that is refused once the session has ended. */
export const transact = <T>(
  { library, id }: Session,
  work: (state: SyncState) => T | Promise<T>,
): Promise<T> =>
  library.transact(async (transaction) => {
    const account = await transaction.records.get(ACCOUNT)
    if (account?.session !== id) throw new DevicesError('cancelled')
    return work(await syncState(transaction, account))
  })
