import type { Article } from '../../library/index.ts'
import type { Place } from '../router.svelte.ts'
import type { WorkerClient } from '../worker.ts'

/** The article in the reading pane. */
export class Story {
  /** The one asked for, which `article` follows a moment later. */
  id: number | undefined = $state()
  article: Article | undefined = $state.raw()
  missing = $state(false)
  /** The one opened last, even if it has been closed. */
  last: number | undefined = $state()
  readonly #worker: WorkerClient

  constructor(worker: WorkerClient) {
    this.#worker = worker
  }

  async open(id: number | undefined, place: Place): Promise<void> {
    if (id === this.id && !this.missing) return
    this.last = id ?? this.last
    this.id = id
    const reading = id === undefined ? null : this.#worker.call('library/article', { id })
    // Sent without waiting, so that an `m` pressed right after comes later, and wins.
    const marking =
      id !== undefined &&
      !place.visited &&
      this.#worker.call('library/mark', { ids: [id], flag: 'read', value: true })
    place.visited = true
    await Promise.all([this.#show(id, reading), marking])
  }

  async #show(id: number | undefined, reading: Promise<Article | null> | null): Promise<void> {
    const article = await reading
    if (id !== this.id) return
    this.article = article ?? undefined
    this.missing = id !== undefined && !article
  }

  /** Its feed has been removed. */
  lose(): void {
    this.article = undefined
    this.missing = true
  }

  /** Takes in new marks. The text stays as it was opened, so that an edit never moves it under the reader. */
  async refreshMarks(): Promise<void> {
    const id = this.article?.id
    if (id === undefined) return
    const [row] = await this.#worker.call('library/rows', { ids: [id] })
    if (!row || this.article?.id !== id) return
    const { read, starred, hidden, feedTitle } = row
    this.article = { ...this.article, read, starred, hidden, feedTitle }
  }

  async reload(): Promise<void> {
    const { id } = this
    const article = id === undefined ? null : await this.#worker.call('library/article', { id })
    if (article && id === this.id) this.article = article
  }
}
