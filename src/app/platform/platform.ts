import type { ExtensionLink } from '../../net/extension/link.ts'
import type { Network } from '../../net/index.ts'
import type { SAVED } from '../../pwa/caches.ts'
import type { WorkerClient } from './worker.ts'

/** What the app is given of the browser. */
export interface Platform {
  window: Window
  worker: WorkerClient
  network: Network
  extension: ExtensionLink
  now(): number
  /** Only one pane fits, as on a phone. */
  onePane(): boolean
  saved: typeof SAVED
  welcomeUrl: string
}
