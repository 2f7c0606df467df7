import type { Article } from '../../library/index.ts'
import type { Place } from '../router.svelte.ts'
import type { WorkerClient } from '../worker.ts'

/** The article in the reading pane. */
export class Story {
  /** The one asked for, which `article` follows a moment later. */
  id: number | undefined = $state()
  article: Article | undefined = $state.raw()
  missing = $state(false)
  readonly #worker: WorkerClient

  constructor(worker: WorkerClient) {
    this.#worker = worker
  }

  async open(id: number | undefined, place: Place): Promise<void> {
    if (id === this.id) return
    this.id = id
    const article = id === undefined ? null : await this.#worker.call('library/article', { id })
    if (id !== this.id) return
    this.article = article ?? undefined
    this.missing = id !== undefined && !article
    if (!article || place.visited) return
    place.visited = true
    await this.#worker.call('library/mark', { ids: [article.id], flag: 'read', value: true })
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
