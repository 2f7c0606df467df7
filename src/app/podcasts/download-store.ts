import type { Chapter } from '../../feed/model.ts'
import type { Platform } from '../platform/platform.ts'
import type { WorkerClient } from '../platform/worker.ts'

export interface StoreParts {
  platform: Pick<Platform, 'window' | 'saved'>
  worker: WorkerClient
}

export interface Downloaded {
  title: string
  size: number
  /** Its article, which outlasts its address; `null` where none was found. */
  id?: number | null
  /** Its place among that article's episodes. */
  slot?: number
  chapters?: Chapter[]
}

const ABOUT = 'X-About'

/** Episodes in Cache Storage, under the address from which each came. */
export class DownloadStore {
  readonly #parts: StoreParts

  constructor(parts: StoreParts) {
    this.#parts = parts
  }

  /** Cache Storage needs a secure context. */
  get possible(): boolean {
    return 'caches' in this.#parts.platform.window
  }

  /** The browser writes a stream to disk as it comes, and keeps nothing of one that fails. */
  async put(url: string, body: BodyInit, type: string, about: Downloaded): Promise<void> {
    const headers = { 'Content-Type': type, [ABOUT]: encodeURIComponent(JSON.stringify(about)) }
    await (await this.#files()).put(url, new Response(body, { headers }))
  }

  /** What is learnt after a file was stored is kept beside it, since a header cannot change without a copy. */
  async note(url: string, about: Downloaded): Promise<void> {
    await (await this.#notes()).put(url, new Response(JSON.stringify(about)))
  }

  async delete(url: string): Promise<void> {
    await (await this.#files()).delete(url)
    await (await this.#notes()).delete(url)
  }

  /** A blob seeks like a local file, with no need of range requests. */
  async read(url: string): Promise<Blob | undefined> {
    return (await (await this.#files()).match(url))?.blob()
  }

  async list(): Promise<Map<string, Downloaded>> {
    const all = new Map<string, Downloaded>()
    const files = this.possible ? await this.#files() : undefined
    for (const { url } of (await files?.keys()) ?? []) {
      const header = (await files!.match(url))?.headers.get(ABOUT)
      const noted = await (await (await this.#notes()).match(url))?.json()
      if (header) all.set(url, noted ?? JSON.parse(decodeURIComponent(header)))
    }
    await this.#findArticles(all)
    return all
  }

  /** Version 0.2 kept only a title and a size with each download. */
  async #findArticles(all: Map<string, Downloaded>): Promise<void> {
    const downloads = [...all].flatMap(([url, { id, title }]) => (id === undefined ? { url, title } : []))
    if (downloads.length === 0) return
    const places = await this.#parts.worker.call('library/findEpisodes', { downloads })
    for (const [index, { url }] of downloads.entries()) {
      const about = Object.assign(all.get(url)!, places[index] ?? { id: null })
      // With no room for the note, the search is only made again.
      await this.note(url, about).catch(() => {})
    }
  }

  #files(): Promise<Cache> {
    const { window, saved } = this.#parts.platform
    return window.caches.open(saved.episodes)
  }

  #notes(): Promise<Cache> {
    const { window, saved } = this.#parts.platform
    return window.caches.open(`${saved.episodes}-notes`)
  }
}

/** The articles that have a downloaded episode, whatever its address has become. */
export async function downloadedArticles(parts: StoreParts): Promise<number[]> {
  return [...(await new DownloadStore(parts).list()).values()].flatMap(({ id }) => id ?? [])
}
