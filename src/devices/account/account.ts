// This folder is always loaded. The rest of Devices loads only once a store is connected.
import type { DevicesStatus, Kind } from '../../library/index.ts'

export interface Account extends Omit<DevicesStatus, 'waiting'> {
  /** New at each connection, so that a sync which outlives its connection can write nothing. */
  session: string
  /** The app's own feed has another address and language on each device, and is not shared. */
  welcomeUrl: string
  /** Of the last file that this device began to write. */
  order: number
  wroteAt?: number
  /** When other devices were last told of checks that found nothing new. */
  checksSentAt?: number
  /** The id of a key that was replaced. Its files are deleted once the library is in the store again. */
  oldKey?: string
}

export const ACCOUNT: Kind<Account> = {
  name: 'devices-account',
  single: true,
  cached: 1,
  isValid: ({ device, session, others }) =>
    typeof device.id === 'string' && typeof session === 'string' && Array.isArray(others),
}

/** A feed and a fingerprint's id. With `asks`, it is sent only if the article has not come meanwhile. */
export type QueuedTombstone = [feed: number, id: number, asks?: true]

/** The tombstones that are yet to be sent. The log cannot name them, as they have no article. */
export const TOMBSTONES: Kind<QueuedTombstone[]> = {
  name: 'devices-tombstones',
  single: true,
  cached: 1,
  isValid: (queue) => queue.every(Array.isArray),
}
