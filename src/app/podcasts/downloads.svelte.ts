import { SvelteMap } from 'svelte/reactivity'
import type { Article } from '../../library/index.ts'
import type { Route } from '../../net/index.ts'
import { headlineOf } from '../reading/titles.ts'
import { t } from '../text/messages.ts'
import { fetchChapters, type Access } from './chapters.ts'
import { DownloadStore, type Downloaded, type StoreParts } from './download-store.ts'

export interface DownloadParts extends StoreParts {
  fetch: Route
  try(action: Promise<unknown>): void
}

const LARGEST_EPISODE = 2 ** 32

/** Cache Storage ignores a fragment. */
const keyOf = (url: string): string => url.replace(/#.*/, '')

/** The episodes that are kept for playing offline, and those on their way. */
export class Downloads {
  /** By the address from which each came. */
  readonly saved = new SvelteMap<string, Downloaded>()
  /** The share received, where the size is known. */
  readonly underWay = new SvelteMap<
    string,
    { id: number; share?: number; control: AbortController; done: Promise<void> }
  >()
  readonly #interrupted = new SvelteMap<string, Downloaded>()
  readonly #parts: DownloadParts
  readonly #store: DownloadStore
  readonly #listed: Promise<void>

  constructor(parts: DownloadParts) {
    this.#parts = parts
    this.#store = new DownloadStore(parts)
    this.#listed = this.#list()
    parts.try(this.#listed)
  }

  get possible(): boolean {
    return this.#store.possible
  }

  /** The key in `saved` of an article's episode. Hosts change an address at will, with a stamp, a token or a prefix. */
  find({ id, episodes }: Article, url: string): string | undefined {
    const addresses = episodes.map((episode) => keyOf(episode.url))
    const slot = episodes.findIndex((episode) => episode.url === url)
    if (this.saved.has(addresses[slot]!)) return addresses[slot]
    const own = [...this.saved].filter(([key, about]) => about.id === id && !addresses.includes(key))
    return (own.find(([, about]) => about.slot === slot) ?? (episodes.length === 1 ? own[0] : undefined))?.[0]
  }

  /** Whether any episode of an article is downloaded. */
  has(id: number): boolean {
    return [...this.saved.values()].some((about) => about.id === id)
  }

  wasInterrupted({ id, episodes }: Article, url: string): boolean {
    const slot = episodes.findIndex((episode) => episode.url === url)
    return [...this.#interrupted.values()].some((about) => about.id === id && about.slot === slot)
  }

  /** Asked for again while it is under way, it is still fetched once. */
  download(article: Article, url: string, access: Access = {}): Promise<void> {
    const running = this.underWay.get(url)
    if (running) return running.done
    const control = new AbortController()
    const done = this.#store
      .alone(keyOf(url), () => this.#download(article, url, access, control.signal), {
        signal: control.signal,
      })
      .finally(() => this.underWay.delete(url))
    this.underWay.set(url, { id: article.id, control, done })
    return done
  }

  async #download(article: Article, url: string, access: Access, signal: AbortSignal): Promise<void> {
    const key = keyOf(url)
    // Another tab may have done it meanwhile.
    if (await this.#store.has(key)) return this.#list()
    const slot = article.episodes.findIndex((episode) => episode.url === url)
    const title = headlineOf(article).headline.slice(0, 300)
    const about: Downloaded = { title, size: 0, id: article.id, slot }
    for (const [earlier, { id, slot: place }] of this.#interrupted) {
      if (id !== article.id || place !== slot) continue
      this.#interrupted.delete(earlier)
      await this.#store.end(earlier)
    }
    await this.#store.begin(key, about)
    try {
      about.size = await this.#receive(url, about, access, signal)
      // The episode is safe by now, and plays without either of these.
      about.chapters = await fetchChapters(this.#parts.fetch, article, access).catch(() => undefined)
      await this.#store.note(key, about).catch(() => {})
      this.saved.set(key, about)
    } finally {
      await this.#store.end(key)
    }
  }

  /** Fetches the file into the store, and gives its size. */
  async #receive(url: string, about: Downloaded, access: Access, signal: AbortSignal): Promise<number> {
    let size = 0
    const onProgress = (received: number, total?: number): void => {
      size = received
      const share = total && Math.floor((received / total) * 100) / 100
      const running = this.underWay.get(url)
      if (running && share !== running.share) this.underWay.set(url, { ...running, share })
    }
    const save = async (body: BodyInit, { contentType = '', length = 0 }): Promise<void> => {
      if (/html/i.test(contentType)) throw new Error(t('player.noEpisode'))
      await this.#store.put(keyOf(url), body, contentType, { ...about, size: length })
    }
    const { approvedHost, login } = access
    const request = { url, approvedHost, login, signal, onProgress, save, maxBytes: LARGEST_EPISODE }
    const { bytes, contentType } = await this.#parts.fetch({ ...request, expect: 'file' })
    if (bytes) await save(bytes, { contentType, length: (size = bytes.length) })
    if (size > 0) return size
    await this.#store.delete(keyOf(url))
    throw new Error(t('player.noEpisode'))
  }

  async #list(): Promise<void> {
    for (const [url, about] of await this.#store.list()) this.saved.set(url, about)
    for (const [url, about] of await this.#store.interrupted()) this.#interrupted.set(url, about)
  }

  async remove(key: string): Promise<void> {
    await this.#store.delete(key)
    this.saved.delete(key)
  }

  /** What is kept of an episode, once the list has been read. */
  async about(article: Article, url: string): Promise<Downloaded | undefined> {
    await this.#listed.catch(() => {})
    return this.saved.get(this.find(article, url) ?? '')
  }

  async read(article: Article, url: string): Promise<Blob | undefined> {
    await this.#listed.catch(() => {})
    // Another tab may have downloaded it since the list was read.
    if (!this.find(article, url)) await this.#list().catch(() => {})
    return this.possible ? this.#store.read(this.find(article, url) ?? url) : undefined
  }
}

const all = new WeakMap<DownloadParts, Downloads>()

/** Made on first use, so that nothing about podcasts loads before then. */
export function downloadsOf(parts: DownloadParts): Downloads {
  return all.get(parts) ?? all.set(parts, new Downloads(parts)).get(parts)!
}
