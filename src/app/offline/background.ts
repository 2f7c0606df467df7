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
  /** Call it whenever the library changes. */
  readonly nudge = throttle(() => this.#inBackground().catch(() => {}), PAUSE_MS)
  readonly #parts: OfflineParts
  readonly #listeners = new Set<() => void>()
  #background = new AbortController()
  #eager = false
  #timer?: ReturnType<typeof setTimeout>

  constructor(parts: OfflineParts) {
    this.#parts = parts
  }

  /** Call it when the connection may have come back. */
  readonly retry = (): void => {
    this.#eager = true
    this.nudge()
  }

  /** Gives a function that stops it. */
  afterEachRun(listener: () => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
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
    const eager = this.#eager
    this.#eager = false
    const work = (): Promise<Report | undefined> => this.#work({ signal, eager, thorough: false })
    const { retryAt = Infinity } = (await (locks ? locks.request(LOCK, { signal }, work) : work())) ?? {}
    clearTimeout(this.#timer)
    if (retryAt < Infinity) this.#timer = setTimeout(this.nudge, Math.max(retryAt - platform.now(), PAUSE_MS))
    for (const listener of this.#listeners) listener()
  }

  async #work(run: Run): Promise<Report | undefined> {
    const parts = this.#parts
    const { feeds, settings, counts } = parts.catalog
    const isAsked = !!parts.sync.devices && (await parts.worker.call('library/askedFullText')).length > 0
    if (isAsked || [...feeds.values()].some((feed) => feed.fullText))
      await (await import('./full-text.ts')).fetchWantedFullTexts(parts, run.signal)
    const hasKept = counts.starred || counts.annotated || counts.queued || Object.keys(counts.tags).length > 0
    const wanted = settings.offlineImages === 'unread' || (settings.offlineImages === 'starred' && hasKept)
    if (!settings.remoteImages || !parts.platform.window.caches || !(wanted || run.thorough)) return undefined
    return (await import('./save-images.ts')).saveImages(parts, run)
  }
}
