import type { ListRow } from '../../library/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { follow } from '../platform/follow.ts'
import type { Platform } from '../platform/platform.ts'
import { failureOf } from '../platform/worker.ts'
import { headlineOf } from '../reading/titles.ts'
import { t } from '../text/messages.ts'
import { downloadsOf, type DownloadParts } from './downloads.svelte.ts'
import { setPlayed, type QueueParts } from './queueing.ts'

export interface ListeningParts extends QueueParts, DownloadParts {
  catalog: Catalog
  platform: DownloadParts['platform'] & Pick<Platform, 'network'>
}

/** What is to be listened to, in order. What is playing stays in it until it has ended. */
export class Queue {
  /** Absent until it has been read. */
  rows: ListRow[] | undefined = $state.raw()
  /** Present while all its episodes are being downloaded. */
  downloading: AbortController | undefined = $state.raw()
  /** Why each of those that failed did, by article. */
  failures: Record<number, string> = $state({})
  /** What the player has moved on from, for Previous. */
  #earlier: number[] = $state.raw([])
  readonly #parts: ListeningParts

  constructor(parts: ListeningParts) {
    this.#parts = parts
    follow(
      parts,
      () => parts.worker.call('library/queue'),
      (rows) => (this.rows = rows),
    )
  }

  /** What follows an article: the rest of the queue, and then with `wrap` what stands before it. */
  nextAfter(id: number, wrap = true): ListRow | undefined {
    const rows = this.rows ?? []
    const index = rows.findIndex((row) => row.id === id)
    const [after, before] = [rows.slice(index + 1), rows.slice(0, wrap ? Math.max(0, index) : 0)]
    const isOnline = this.#parts.platform.network.online()
    return [...after, ...before].find((row) => isOnline || !row.media || downloadsOf(this.#parts).has(row.id))
  }

  previousTo(id: number): number | undefined {
    const rows = this.rows ?? []
    return (
      this.#earlier.findLast((each) => each !== id) ?? rows[rows.findIndex((row) => row.id === id) - 1]?.id
    )
  }

  next(id: number, { play = true, inTurn = false, wrap = true } = {}): void {
    const next = this.nextAfter(id, wrap)
    if (!next) return
    this.#earlier = [...this.#earlier, id]
    this.#parts.episode = { id: next.id, play, inTurn }
  }

  previous(id: number): void {
    const previous = this.previousTo(id)
    if (!previous) return
    this.#earlier = this.#earlier.slice(0, Math.max(0, this.#earlier.lastIndexOf(previous)))
    this.#parts.episode = { id: previous, play: true }
  }

  /** It has been heard to its end. Without `play`, the next is only made ready. */
  async finish(id: number, play: boolean): Promise<void> {
    const stored = setPlayed(this.#parts, id, true)
    if (play && !this.nextAfter(id) && this.rows?.some((row) => row.id !== id))
      this.#parts.notices.show({ topic: 'queue', text: t('queue.restOffline'), lasting: true })
    this.next(id, { play, inTurn: play })
    await stored
    await this.#parts.worker.call('library/mark', { ids: [id], flag: 'read', value: true })
  }

  /** It could not be played, and stays queued. Going only forwards, a queue of nothing but failures comes to an end. */
  skip(row: ListRow): void {
    if (!this.nextAfter(row.id, false)) return
    const text = t('queue.skipped', { title: headlineOf(row, 80).headline })
    this.#parts.notices.show({ topic: 'queue', text, lasting: true })
    this.next(row.id, { inTurn: true, wrap: false })
  }

  /** `after` is 0 for the top. */
  async move(id: number, after: number): Promise<void> {
    await this.#parts.worker.call('library/enqueue', { ids: [id], after })
  }

  /** One at a time, in order. A failure does not stop the others. */
  async downloadAll(): Promise<void> {
    const { worker, catalog } = this.#parts
    const downloads = downloadsOf(this.#parts)
    const { signal } = (this.downloading = new AbortController())
    this.failures = {}
    for (const { id } of this.rows?.filter(({ media }) => media) ?? []) {
      try {
        const article = await worker.call('library/article', { id })
        const url = article?.queued && article.episodes[0]?.url
        if (!url || (await downloads.about(article, url)) || signal.aborted) continue
        signal.onabort = () => downloads.underWay.get(url)?.control.abort()
        await downloads.download(article, url, catalog.feeds.get(article.feed))
      } catch (thrown) {
        if (!signal.aborted) this.failures[id] = failureOf(thrown).message
      }
    }
    this.downloading = undefined
  }
}

const all = new WeakMap<ListeningParts, Queue>()

export const queueOf = (parts: ListeningParts): Queue =>
  all.get(parts) ?? all.set(parts, new Queue(parts)).get(parts)!
