// This folder is always loaded. The rest of sync loads only once a server is connected.
import type { Kind, SyncStatus } from '../../../library/index.ts'

export interface Account extends Omit<SyncStatus, 'waiting'> {
  /** The server's own id for the person. */
  owner: string
  /** New at each connection, so that a sync which outlives its connection can write nothing. */
  session: string
  /** No server is asked to follow the app's own feed. */
  welcomeUrl: string
  /** When the person last unsubscribed, or undid that, which puts the step before on offer again. */
  undoOfferedAt?: number
}

export const ACCOUNT: Kind<Account> = {
  name: 'sync-account',
  single: true,
  cached: 1,
  isValid: ({ address, session }) => typeof address === 'string' && typeof session === 'string',
}

/** Whether the server has a place for this mark. */
export const isShared = ({ server }: Account, field: string): boolean =>
  field === 'read' ||
  field === 'starred' ||
  (server === 'Miniflux' ? field === 'position' : field.startsWith('tag:'))
