import { throttle } from '../platform/throttle.ts'
import type { Report, Run } from './save-images.ts'
import type { Refresher } from '../refresh/refresher.svelte.ts'
import type { Platform } from '../platform/platform.ts'
import type { FullTextParts } from './full-text.ts'
import type { ImageParts } from './save-images.ts'

export interface OfflineParts extends FullTextParts, ImageParts {
  refresher: Refresher
  platform: FullTextParts['platform'] & ImageParts['platform'] & Pick<Platform, 'window'>
}

const PAUSE_MS = 3000
const LOCK = 'tidings-offline'

/** Keeps the offline copy up to date: full texts first, since their images count too. Its code loads only once there is work. */
export class OfflineCopy {
  /** Articles that have gained a full text. */
  readonly changed = new Set<number>()
  /** Call it whenever the library changes. */
  readonly nudge = throttle(() => this.#inBackground().catch(() => {}), PAUSE_MS)
  readonly #parts: OfflineParts
  #background = new AbortController()

  constructor(parts: OfflineParts) {
    this.#parts = parts
  }

  /** Does it all now, and reports. */
  prepare(run: Pick<Run, 'signal' | 'onProgress'>): Promise<Report | undefined> {
    return this.alone(() => this.#work({ ...run, thorough: true }))
  }

  /** Stops this tab's background run, and waits for any other tab's. */
  alone<T>(work: () => Promise<T>): Promise<T> {
    this.#background.abort()
    const locks: LockManager | undefined = this.#parts.platform.window.navigator.locks
    return locks ? locks.request(LOCK, work) : work()
  }

  async #inBackground(): Promise<void> {
    const { refresher, platform } = this.#parts
    const locks: LockManager | undefined = platform.window.navigator.locks
    if (refresher.busy || !platform.network.online()) return
    const { signal } = (this.#background = new AbortController())
    const work = (): Promise<unknown> => this.#work({ signal, thorough: false })
    await (locks ? locks.request(LOCK, { ifAvailable: true }, (lock) => lock && work()) : work())
  }

  async #work(run: Omit<Run, 'changed'>): Promise<Report | undefined> {
    const parts = this.#parts
    const { feeds, settings, counts } = parts.catalog
    if ([...feeds.values()].some((feed) => feed.fullText))
      await (await import('./full-text.ts')).fetchWantedFullTexts(parts, run.signal)
    const hasKept = counts.starred > 0 || Object.keys(counts.tags).length > 0
    const wanted = settings.offlineImages === 'unread' || (settings.offlineImages === 'starred' && hasKept)
    if (!settings.remoteImages || !parts.platform.window.caches || !(wanted || run.thorough)) return undefined
    return (await import('./save-images.ts')).saveImages(parts, { ...run, changed: this.changed })
  }
}
