import { SvelteMap } from 'svelte/reactivity'
import type { Route } from '../../net/index.ts'
import type { Platform } from '../platform.ts'

export interface DownloadParts {
  fetch: Route
  platform: Pick<Platform, 'window' | 'saved'>
  try(action: Promise<unknown>): void
}

const LARGEST_EPISODE = 2 ** 30

export interface Downloaded {
  title: string
  size: number
}

/** Episodes kept in Cache Storage, by their address. */
export class Downloads {
  readonly saved = new SvelteMap<string, Downloaded>()
  /** The share received, where the size is known. */
  readonly underWay = new SvelteMap<string, { share?: number; control: AbortController }>()
  readonly #parts: DownloadParts

  constructor(parts: DownloadParts) {
    this.#parts = parts
    parts.try(this.#list())
  }

  /** Cache Storage needs a secure context. */
  get possible(): boolean {
    return 'caches' in this.#parts.platform.window
  }

  async download(url: string, title: string, approvedHost?: string): Promise<void> {
    const control = new AbortController()
    const onProgress = (received: number, total?: number): void => {
      const share = total && Math.floor((received / total) * 100) / 100
      if (share !== this.underWay.get(url)?.share) this.underWay.set(url, { share, control })
    }
    this.underWay.set(url, { control })
    try {
      const request = { url, approvedHost, signal: control.signal, onProgress, maxBytes: LARGEST_EPISODE }
      const { bytes, contentType = '' } = await this.#parts.fetch({ ...request, expect: 'file' })
      if (!bytes?.length || /html/i.test(contentType))
        throw new Error('The address does not give an episode.')
      const about = { title, size: bytes.length }
      const headers = { 'Content-Type': contentType, 'X-About': encodeURIComponent(JSON.stringify(about)) }
      await (await this.#cache()).put(url, new Response(bytes, { headers }))
      this.saved.set(url, about)
    } finally {
      this.underWay.delete(url)
    }
  }

  async remove(url: string): Promise<void> {
    await (await this.#cache()).delete(url)
    this.saved.delete(url)
  }

  /** A blob seeks like a local file, with no need of range requests. */
  async read(url: string): Promise<Blob | undefined> {
    return this.possible ? (await (await this.#cache()).match(url))?.blob() : undefined
  }

  #cache(): Promise<Cache> {
    const { window, saved } = this.#parts.platform
    return window.caches.open(saved.episodes)
  }

  async #list(): Promise<void> {
    if (!this.possible) return
    const cache = await this.#cache()
    for (const request of await cache.keys()) {
      const about = (await cache.match(request))?.headers.get('X-About')
      if (about) this.saved.set(request.url, JSON.parse(decodeURIComponent(about)))
    }
  }
}

const all = new WeakMap<DownloadParts, Downloads>()

/** Made on first use, so that nothing about podcasts loads before then. */
export function downloadsOf(parts: DownloadParts): Downloads {
  return all.get(parts) ?? all.set(parts, new Downloads(parts)).get(parts)!
}
