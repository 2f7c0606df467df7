import type { Article } from '../../library/index.ts'
import type { HistoryEntry } from '../shell/router.svelte.ts'
import type { WorkerClient } from '../platform/worker.ts'

/** The neighbours are read once the open story has had the page to itself. */
const PREPARE_AFTER_MS = 40

const alike = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** The article in the reading pane. */
export class Story {
  /** The one asked for, which `article` follows a moment later. */
  id: number | undefined = $state()
  article: Article | undefined = $state.raw()
  missing = $state(false)
  /** The one opened last, even if it has been closed. */
  last: number | undefined = $state()
  /** Loads the code that shows a story. Until it has, no story counts as read. */
  loadReader?: () => Promise<unknown>
  /** Settles when the mark that waits for that code is made, or given up. */
  firstMark?: Promise<unknown>
  readonly #worker: WorkerClient
  /** The open story and its neighbours, which can be shown without waiting for the worker. */
  #ready: Article[] = []

  constructor(worker: WorkerClient) {
    this.#worker = worker
  }

  async open(id: number | undefined, place: HistoryEntry): Promise<void> {
    if (id === this.id && !this.missing) return
    this.last = id ?? this.last
    this.id = id
    const ready = this.#ready.find((article) => article.id === id)
    if (this.article) this.#ready = [this.article, ...this.#ready.slice(0, 2)]
    if (ready) [this.article, this.missing] = [ready, false]
    await Promise.all([this.#show(id), id !== undefined && !place.visited && this.#markRead(id, place)])
  }

  /** Reads these stories ahead. Gives a function that calls it off. */
  prepare(ids: (number | undefined)[]): () => void {
    const timer = setTimeout(() => {
      const kept = ids.flatMap((id) => this.#ready.find((article) => article.id === id) ?? [])
      this.#ready = kept
      for (const id of ids) {
        if (id === undefined || kept.some((article) => article.id === id)) continue
        // A failure is met again, and reported, when the story is opened.
        this.#worker.call('library/article', { id }).then(
          (article) => article && this.#ready.push(article),
          () => {},
        )
      }
    }, PREPARE_AFTER_MS)
    return () => clearTimeout(timer)
  }

  #markRead(id: number, place: HistoryEntry): Promise<unknown> {
    const mark = (): Promise<unknown> =>
      this.#worker.call('library/mark', { ids: [id], flag: 'read', value: true })
    place.visited = true
    // Sent without waiting for the text, so that an `m` pressed right after comes later, and wins.
    if (!this.loadReader) return mark()
    const marking = this.loadReader().then(
      () => {
        this.loadReader = undefined
        return mark()
      },
      // The reading pane says what went wrong. After a reload the story is opened anew.
      () => (place.visited = false),
    )
    this.firstMark = marking.catch(() => {})
    return marking
  }

  /** Also for a story that was ready, since it may have changed meanwhile. */
  async #show(id: number | undefined): Promise<void> {
    const article = id === undefined ? null : await this.#worker.call('library/article', { id })
    if (id !== this.id) return
    const shown = this.article?.id === id ? this.article : undefined
    // The same text must not be drawn twice.
    if (article && shown && alike(article.body, shown.body)) article.body = shown.body
    if (article && shown && alike(article.episodes, shown.episodes)) article.episodes = shown.episodes
    this.article = article ?? undefined
    this.missing = id !== undefined && !article
  }

  /** Its feed has been removed. */
  lose(): void {
    this.#ready = []
    this.article = undefined
    this.missing = true
  }

  /** Takes in new marks. The text stays as it was opened, so that an edit never moves it under the reader. */
  async refreshMarks(): Promise<void> {
    const id = this.article?.id
    if (id === undefined) return
    const [row] = await this.#worker.call('library/rows', { ids: [id] })
    if (!row || this.article?.id !== id) return
    const { article } = this
    const { read, starred, hidden, tags, feedTitle, annotated, queued, played } = row
    const marks = { read, starred, hidden, tags, feedTitle, annotated, queued, played }
    // During a refresh this runs for every reply, and nearly always finds nothing new.
    if (Object.entries(marks).some(([name, value]) => !alike(value, article[name as keyof typeof marks])))
      this.article = { ...article, ...marks }
  }

  /** The player has stored a position, of which no notification tells. */
  takePosition(id: number, position: number): void {
    if (this.article?.id === id) this.article = { ...this.article, position }
  }

  async reload(): Promise<void> {
    const { id } = this
    const article = id === undefined ? null : await this.#worker.call('library/article', { id })
    if (article && id === this.id) this.article = article
  }
}
