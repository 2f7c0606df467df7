import type { Failure } from './errors.ts'

export interface Device {
  id: string
  name: string
  /** When it last wrote to the store, which one that is in use does at least once a day. */
  seenAt: number
  /** It is `tidings fetch`. */
  headless?: boolean
  /** It was disconnected. */
  left?: boolean
}

export interface DevicesStatus {
  kind: 's3' | 'webdav'
  address: string
  device: Omit<Device, 'seenAt'>
  others: Device[]
  succeededAt?: number
  error?: Failure
  /** Bytes of a download, or articles of an upload, that is under way or was interrupted. */
  progress?: { direction: 'down' | 'up'; done: number; total: number }
  /** Bytes in the store. */
  used: number
  /** The files that could not be read. The devices that have their contents are asked for them again. */
  damaged: string[]
  /** How many articles, feeds and rules have changes that are yet to be sent. */
  waiting: number
}
