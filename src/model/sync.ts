import type { Problem } from '../messages/problem.ts'
import type { Failure } from './errors.ts'

export type ServerKind = 'FreshRSS' | 'Miniflux'

/** A feed's name and folder in the server's terms. The folder is '' at the top level. */
export interface Placement {
  title: string
  folder: string
}

/** Ties a subscription to the server's. While it has no `id`, it waits to be subscribed there. */
export interface ServerLink {
  id?: string
  url?: string
  /** As it was here when the two last agreed. What differs now, or is left out, has yet to be sent. */
  ours?: Partial<Placement>
  /** As it was there, which is not always as it was sent. */
  theirs?: Placement
  /** A request to subscribe or unsubscribe has been made, and may have arrived though no reply did. */
  asked?: true
  /** The id that the server gave in reply, until its list has been read. */
  created?: string
  /** Its older articles have yet to be asked for. */
  fresh?: true
  /** When the server's list was last found to lack it, with no proof that it was unsubscribed. */
  unlistedAt?: number
  /** The server would not take the last change to it. */
  refusal?: Problem & { at: number; count: number }
}

export interface SyncStatus {
  server: ServerKind
  version?: string
  address: string
  user: string
  /** The server offers no token, so the password itself is stored. */
  keepsPassword?: boolean
  succeededAt?: number
  error?: Failure
  /** Tags that the server would not store, and that stay on this device. */
  refusedTags?: string[]
  /** Of a download that is under way, or was interrupted. */
  progress?: { done: number; total: number }
  waiting: { articles: number; feeds: number }
}

/** Trying again will not put it right. */
export const needsPerson = ({ kind }: Failure): boolean =>
  ['login', 'wrong-account', 'unfamiliar', 'api-off', 'login-page', 'storage-full'].includes(kind) ||
  ['key', 'permission', 'clock', 'full', 'no-bucket', 'newer-file', 'key-changed', 'key-lost'].includes(kind)
