import { SvelteMap } from 'svelte/reactivity'
import type { Article } from '../../library/index.ts'
import type { Route } from '../../net/index.ts'
import { headlineOf } from '../reading/titles.ts'
import { fetchChapters, type Access } from './chapters.ts'
import { DownloadStore, type Downloaded, type StoreParts } from './download-store.ts'

export interface DownloadParts extends StoreParts {
  fetch: Route
  try(action: Promise<unknown>): void
}

const LARGEST_EPISODE = 2 ** 32
const NO_EPISODE = 'The address does not give an episode.'

/** Cache Storage ignores a fragment. */
const keyOf = (url: string): string => url.replace(/#.*/, '')

/** The episodes that are kept for playing offline, and those on their way. */
export class Downloads {
  /** By the address from which each came. */
  readonly saved = new SvelteMap<string, Downloaded>()
  /** The share received, where the size is known. */
  readonly underWay = new SvelteMap<string, { share?: number; control: AbortController }>()
  readonly #parts: DownloadParts
  readonly #store: DownloadStore
  readonly #listed: Promise<void>

  constructor(parts: DownloadParts) {
    this.#parts = parts
    this.#store = new DownloadStore(parts)
    this.#listed = this.#store.list().then((all) => all.forEach((about, url) => this.saved.set(url, about)))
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

  async download(article: Article, url: string, { approvedHost, login }: Access = {}): Promise<void> {
    const control = new AbortController()
    const key = keyOf(url)
    const slot = article.episodes.findIndex((episode) => episode.url === url)
    const about: Downloaded = {
      title: headlineOf(article).headline.slice(0, 300),
      size: 0,
      id: article.id,
      slot,
    }
    const onProgress = (received: number, total?: number): void => {
      about.size = received
      const share = total && Math.floor((received / total) * 100) / 100
      if (share !== this.underWay.get(url)?.share) this.underWay.set(url, { share, control })
    }
    const save = async (body: BodyInit, { contentType = '', length = 0 }): Promise<void> => {
      if (/html/i.test(contentType)) throw new Error(NO_EPISODE)
      await this.#store.put(key, body, contentType, { ...about, size: length })
    }
    this.underWay.set(url, { control })
    try {
      const request = {
        url,
        approvedHost,
        login,
        signal: control.signal,
        onProgress,
        save,
        maxBytes: LARGEST_EPISODE,
      }
      const { bytes, contentType } = await this.#parts.fetch({ ...request, expect: 'file' })
      if (bytes) await save(bytes, { contentType, length: (about.size = bytes.length) })
      if (about.size === 0) {
        await this.#store.delete(key)
        throw new Error(NO_EPISODE)
      }
      // The episode is safe by now, and plays without either of these.
      about.chapters = await fetchChapters(this.#parts.fetch, article, { approvedHost, login }).catch(
        () => undefined,
      )
      await this.#store.note(key, about).catch(() => {})
      this.saved.set(key, about)
    } finally {
      this.underWay.delete(url)
    }
  }

  async remove(key: string): Promise<void> {
    await this.#store.delete(key)
    this.saved.delete(key)
  }

  /** What is kept of an episode, once that is known. */
  async about(article: Article, url: string): Promise<Downloaded | undefined> {
    await this.#listed.catch(() => {})
    return this.saved.get(this.find(article, url) ?? '')
  }

  async read(article: Article, url: string): Promise<Blob | undefined> {
    await this.#listed.catch(() => {})
    // Another tab may have downloaded it since the list was read.
    return this.possible ? this.#store.read(this.find(article, url) ?? url) : undefined
  }
}

const all = new WeakMap<DownloadParts, Downloads>()

/** Made on first use, so that nothing about podcasts loads before then. */
export function downloadsOf(parts: DownloadParts): Downloads {
  return all.get(parts) ?? all.set(parts, new Downloads(parts)).get(parts)!
}
