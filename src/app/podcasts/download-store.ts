import type { Chapter } from '../../feed/model.ts'
import type { Platform } from '../platform/platform.ts'
import type { WorkerClient } from '../platform/worker.ts'
import { mediaTypeOf } from './media-type.ts'
import { splitStream } from './split-stream.ts'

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
  /** Of an interrupted one: the person has been told. */
  reported?: boolean
}

const ABOUT = 'X-About'
const MORE_PARTS = 'X-More-Parts'
const LOCK = 'tidings-download '
/** WebKit gathers all that one `Cache.put` is given in memory. */
const PART_BYTES = 16 * 2 ** 20

const partKey = (url: string, index: number): string =>
  `https://parts.invalid/${encodeURIComponent(url)}?${index}`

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

  /** One tab at a time works on an episode. */
  alone<T>(url: string, work: () => Promise<T>, options: LockOptions): Promise<T> {
    const locks: LockManager | undefined = this.#parts.platform.window.navigator.locks
    return locks ? locks.request(LOCK + url, options, work) : work()
  }

  /** Records that a download is under way, until `end`. */
  async begin(url: string, about: Downloaded): Promise<void> {
    await (await this.#cache('-begun')).put(url, Response.json(about))
  }

  async end(url: string): Promise<void> {
    if (!(await this.has(url))) await this.#deleteParts(url)
    await (await this.#cache('-begun')).delete(url)
  }

  /** Frees the room that an interrupted download took, and remembers that the person has been told. */
  giveUp(url: string, about: Downloaded): Promise<void> {
    const work = async (): Promise<void> => {
      if (await this.has(url)) return
      await this.#deleteParts(url)
      await this.begin(url, { ...about, reported: true })
    }
    // Held shared, the lock keeps a download off without being taken for one.
    return this.alone(url, work, { mode: 'shared' })
  }

  /** The downloads that were begun, never ended, and are in no tab's hands. */
  async interrupted(): Promise<Map<string, Downloaded>> {
    const all = new Map<string, Downloaded>()
    const begun = this.possible ? await this.#cache('-begun') : undefined
    for (const { url } of (await begun?.keys()) ?? []) {
      const { held = [] } = (await this.#parts.platform.window.navigator.locks?.query()) ?? {}
      const about = await (await begun!.match(url))?.json()
      if (
        about &&
        !held.some(({ name, mode }) => name === LOCK + url && mode === 'exclusive') &&
        !(await this.has(url))
      )
        all.set(url, about)
    }
    return all
  }

  async has(url: string): Promise<boolean> {
    return (await (await this.#cache()).keys(url)).length > 0
  }

  /** The first part is the episode's own entry. It is written last, so that an episode is there whole or not at all. */
  async put(url: string, body: BodyInit, type: string, about: Downloaded): Promise<void> {
    const parts = await this.#cache('-parts')
    let first: Blob | undefined
    let more = 0
    for await (const part of splitStream(new Response(body).body!, PART_BYTES)) {
      if (first) await parts.put(partKey(url, more++), new Response(part))
      else first = part
    }
    const headers = {
      'Content-Type': type,
      [ABOUT]: encodeURIComponent(JSON.stringify(about)),
      [MORE_PARTS]: String(more),
    }
    await (await this.#cache()).put(url, new Response(first, { headers }))
  }

  /** What is learnt after a file was stored is kept beside it, since a header cannot change without a copy. */
  async note(url: string, about: Downloaded): Promise<void> {
    await (await this.#cache('-notes')).put(url, new Response(JSON.stringify(about)))
  }

  async delete(url: string): Promise<void> {
    await (await this.#cache()).delete(url)
    await (await this.#cache('-notes')).delete(url)
    await this.#deleteParts(url)
  }

  /** A blob seeks like a local file, with no need of range requests. */
  async read(url: string): Promise<Blob | undefined> {
    const entry = await (await this.#cache()).match(url)
    if (!entry) return undefined
    const [first, parts] = [await entry.blob(), await this.#cache('-parts')]
    const blobs = [first]
    for (let index = 0; index < Number(entry.headers.get(MORE_PARTS)); index++) {
      const part = await parts.match(partKey(url, index))
      if (!part) return undefined
      blobs.push(await part.blob())
    }
    const start = new Uint8Array(await first.slice(0, 16).arrayBuffer())
    return new Blob(blobs, { type: mediaTypeOf(first.type, start) })
  }

  async list(): Promise<Map<string, Downloaded>> {
    const all = new Map<string, Downloaded>()
    const files = this.possible ? await this.#cache() : undefined
    for (const { url } of (await files?.keys()) ?? []) {
      const header = (await files!.match(url))?.headers.get(ABOUT)
      const noted = await (await (await this.#cache('-notes')).match(url))?.json()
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

  async #deleteParts(url: string): Promise<void> {
    await (await this.#cache('-parts')).delete(partKey(url, 0), { ignoreSearch: true })
  }

  #cache(suffix: '' | '-notes' | '-parts' | '-begun' = ''): Promise<Cache> {
    const { window, saved } = this.#parts.platform
    return window.caches.open(saved.episodes + suffix)
  }
}

/** The articles that have a downloaded episode, whatever its address has become. */
export async function downloadedArticles(parts: StoreParts): Promise<number[]> {
  return [...(await new DownloadStore(parts).list()).values()].flatMap(({ id }) => id ?? [])
}
