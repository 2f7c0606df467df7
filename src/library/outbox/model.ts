// What the library stores for sync. The rest of sync loads only once a server is connected.
import type { Kind } from '../storage/kinds.ts'
import type { ServerKind, SyncStatus } from './types.ts'

export interface Account extends Omit<SyncStatus, 'waiting'> {
  server: ServerKind
  /** The server's own id for the person. */
  owner: string
  /** New at each connection, so that a sync which outlives its connection can write nothing. */
  session: string
  /** No server is asked to follow the app's own feed. */
  welcomeUrl: string
}

/** One article's changes that the server does not have yet. */
export interface Queued {
  read?: boolean
  starred?: boolean
  /** In whole seconds. */
  position?: number
  tags?: [name: string, value: boolean][]
}

export const OUTBOX_PAGE = 1024

export const ACCOUNT: Kind<Account> = {
  name: 'sync-account',
  single: true,
  cached: 1,
  sound: ({ address, session }) => typeof address === 'string' && typeof session === 'string',
}

/** By article id, in pages, so that sending a few of many changes rewrites little. */
export const OUTBOX: Kind<Record<number, Queued>> = {
  name: 'sync-outbox',
  cached: Infinity,
  sound: (page) => Object.values(page).every(({ tags = [] }) => tags.every(Array.isArray)),
}
