import type { SAVED } from '../../pwa/caches.ts'

/** What Chromium charges for an opaque response on average, for when the real charge cannot be read. */
export const OPAQUE_GUESS = 7 * 2 ** 20

const INVENTORY = 'https://inventory.invalid/'

interface ArticleEntry {
  /** Its images, as they were at this revision of the article. */
  keys: string[]
  revision?: string
  /** Older entries do not list the thumbnail. */
  withThumbnail?: boolean
  /** When saving them last failed, and how many times in a row. */
  failedAt?: number
  tries?: number
  /** No failure was of a kind that passes, as a dead connection does. */
  lasting?: boolean
}

export interface Inventory {
  /** By cache key: what the browser charges for it, and the time of the newest article that shows it. */
  images: Record<string, { size: number; time: number; opaque?: boolean }>
  articles: Record<number, ArticleEntry>
}

/** The saved images, with an inventory that lives in the same cache so that the two are cleared together. */
export class ImageStore {
  readonly inventory: Inventory
  readonly #cache: Cache
  /** WebKitGTK has none. */
  readonly #storage: StorageManager | undefined

  static async open({ caches, navigator }: Window, names: typeof SAVED): Promise<ImageStore> {
    const cache = await caches.open(names.images)
    const read = await cache
      .match(INVENTORY)
      .then((reply) => reply?.json())
      .catch(() => undefined)
    return new ImageStore(
      cache,
      navigator.storage,
      read?.images && read.articles ? read : { images: {}, articles: {} },
    )
  }

  private constructor(cache: Cache, storage: StorageManager | undefined, inventory: Inventory) {
    this.#cache = cache
    this.#storage = storage
    this.inventory = inventory
  }

  get used(): number {
    return Object.values(this.inventory.images).reduce((sum, { size }) => sum + size, 0)
  }

  /** Deletes images that an interrupted run saved but never listed. */
  async sweep(): Promise<void> {
    for (const { url } of await this.#cache.keys())
      if (url !== INVENTORY && !this.inventory.images[url]) await this.#cache.delete(url)
  }

  /** Without a size the response is opaque, and the browser's charge for it is measured. */
  async put(key: string, response: Response, time: number, size?: number): Promise<void> {
    const before = size ?? (await this.#usage())
    await this.#cache.put(key, response)
    const charged = size ?? (await this.#usage()) - before
    this.inventory.images[key] = {
      size: charged > 0 ? charged : OPAQUE_GUESS,
      time,
      opaque: size === undefined || undefined,
    }
  }

  async delete(key: string): Promise<void> {
    delete this.inventory.images[key]
    await this.#cache.delete(key)
  }

  /** Deletes in the order given until the images fit, and tells whether they do. */
  async shrinkTo(budget: number, keys: string[]): Promise<boolean> {
    let { used } = this
    for (const key of keys) {
      if (used <= budget) break
      used -= this.inventory.images[key]?.size ?? 0
      await this.delete(key)
    }
    return used <= budget
  }

  async save(): Promise<void> {
    await this.#cache.put(INVENTORY, Response.json(this.inventory))
  }

  async #usage(): Promise<number> {
    // Chromium tells the caches' share apart, which keeps a write to the library out of the measurement.
    const { usage = 0, usageDetails } = ((await this.#storage?.estimate?.()) ?? {}) as StorageEstimate & {
      usageDetails?: { caches?: number }
    }
    return usageDetails ? (usageDetails.caches ?? 0) : usage
  }
}
