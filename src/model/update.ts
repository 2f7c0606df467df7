import type { DevicesStatus } from './devices.ts'
import type { Counts } from './lists.ts'
import type { Settings } from './settings.ts'
import type { Subscription } from './subscription.ts'
import type { SyncStatus } from './sync.ts'

/** A record that could not be read, as it was found. */
export interface Damaged {
  key: string
  text: string
  foundAt: number
}

/** What one transaction altered, as told to every open tab. */
export interface Update {
  feeds: Subscription[]
  settings?: Settings
  counts?: Counts
  /** Articles arrived or left. */
  listed: boolean
  /** Marks or texts of articles changed. */
  altered: boolean
  /** A setting changed what lists hold, or their order. */
  rearranged?: boolean
  /** Damage was repaired, so anything may differ. */
  repaired?: boolean
  /** `null` once no server is connected. */
  sync?: SyncStatus | null
  /** `null` once no store is connected. */
  devices?: DevicesStatus | null
}

export interface Catalog {
  feeds: Subscription[]
  counts: Counts
  /** How many records have been set aside. */
  damaged: number
}

export interface Launch {
  settings: Settings
  /** The subscription that the default feed URL names, if there is one. */
  defaultFeed?: number
  /** It was subscribed to just now. */
  subscribed?: boolean
}
