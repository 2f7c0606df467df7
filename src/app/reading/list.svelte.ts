import type { Cursor, ListPage, View } from '../../library/index.ts'
import type { Place } from '../router.svelte.ts'
import { failureOf, type WorkerClient } from '../worker.ts'
import { RowCache } from './rows.svelte.ts'
import { spliceAround } from './splice.ts'

/** The scrolling list on screen, as far as its state needs to know it. */
export interface Viewport {
  /** Indexes of the first and last row in sight. */
  range(): [first: number, last: number]
  /** Runs a change to the rows above those in sight, and scrolls by as much so that nothing seems to move. */
  holdStill(change: () => void): void
  /** A scroll is under way. It aims at an index, and would end at the wrong row if rows were added above. */
  moving(): boolean
  reveal(index: number): void
  restore(top: Place['top']): void
  scrolled(): boolean
}

/** Rows fetched beyond each edge of the screen. */
const MARGIN = 16
/** Rows below the screen that may be drawn already. Replacing one would have it measured, and nudge the list. */
const DRAWN_BELOW = 6

/** The articles of one view. Once listed, a row stays until the view is opened again. */
export class ArticleList {
  view: View | undefined = $state.raw()
  ids: number[] = $state.raw([])
  loading = $state(true)
  error: string | undefined = $state()
  terms: string[] = $state.raw([])
  /** New articles that were added out of sight. */
  arrived = $state(0)
  /** Changes whenever the list starts afresh, with the place to start at. */
  start: { top?: Place['top']; atNewest?: boolean } = $state.raw({})
  since = 0
  /** Articles from this id on arrived after the list was last read. */
  horizon = 0
  viewport?: Viewport
  /** Settles when the view last asked for is listed. */
  opened?: Promise<void>
  readonly rows: RowCache
  readonly #worker: WorkerClient
  readonly #now: () => number
  #next?: Cursor
  #opening = 0
  #extending?: Promise<void>
  /** The horizon when the person last saw the top. */
  #seen = 0
  #heldBack = 0

  constructor(worker: WorkerClient, now: () => number) {
    this.#worker = worker
    this.#now = now
    this.rows = new RowCache(worker)
  }

  /** Opens a view afresh, or as it was at a remembered place. */
  open(view: View, place: Place = {}, atNewest = false): Promise<void> {
    return (this.opened = this.#open(view, place, atNewest))
  }

  async #open(view: View, { since, top }: Place, atNewest: boolean): Promise<void> {
    const opening = ++this.#opening
    const opened = since ?? this.#now()
    this.loading = true
    let page: ListPage = { ids: [], rows: [], horizon: 0 }
    let error: string | undefined
    try {
      page = await this.#worker.call('library/list', { view, since, through: top?.id })
    } catch (thrown) {
      error = failureOf(thrown).message
    }
    if (opening !== this.#opening) return
    this.view = view
    this.since = opened
    this.error = error
    this.#show(page)
    this.start = { top, atNewest }
    this.loading = false
  }

  close(): void {
    this.#opening++
    this.view = undefined
    this.loading = true
    this.#show({ ids: [], rows: [], horizon: 0 })
  }

  /** What "mark all" may touch: not what arrived out of sight. */
  get seenUpTo(): number {
    return this.arrived > 0 ? this.#seen : this.horizon
  }

  /** Brings a story's row into sight, or on coming back to it, the list to where it was left. */
  reveal(id: number, { visited, top }: Place): void {
    const index = this.ids.indexOf(id)
    if (visited) this.viewport?.restore(top)
    else if (index >= 0) this.viewport?.reveal(index)
  }

  /** Called with the rows in sight, to have them and their neighbours ready. */
  async see(first: number, last: number): Promise<void> {
    if (!this.viewport?.scrolled()) {
      this.arrived = this.#heldBack
      if (this.#heldBack === 0) this.#seen = this.horizon
    }
    const near = this.rows.want(this.ids.slice(Math.max(0, first - MARGIN), last + 1 + MARGIN))
    await Promise.all([near, last + MARGIN >= this.ids.length && this.extend()])
  }

  /** Lists further articles, and tells whether there may have been any. */
  async extend(): Promise<boolean> {
    if (!this.#next || this.loading) return false
    await (this.#extending ??= this.#append(this.#next).finally(() => (this.#extending = undefined)))
    return true
  }

  /**
   * Takes in articles that arrived. If a story is open or the list is scrolled, what the person sees
   * stays put. Resolves to false when the list was moving, and it has to be tried again.
   */
  async catchUp(story?: number): Promise<boolean> {
    const { view, since, viewport } = this
    if (!view || this.loading || view.kind === 'search') return true
    if (viewport?.moving()) return false
    const opening = this.#opening
    const [first = 0, lastSeen = 0] = viewport?.range() ?? []
    const last = Math.max(lastSeen + DRAWN_BELOW, this.ids.indexOf(story ?? 0))
    const through = this.ids[last] ?? this.ids.at(-1)
    const page = await this.#worker.call('library/list', { view, since, through })
    if (opening !== this.#opening) return true
    if (!viewport || this.ids.length === 0 || !(story || viewport.scrolled())) this.#show(page)
    else if (viewport.moving() || viewport.range()[0] !== first) return false
    else this.#splice(page, viewport, first, last)
    return true
  }

  #splice(page: ListPage, viewport: Viewport, first: number, last: number): void {
    const { above, visible, below, heldBack } = spliceAround(this.ids, page.ids, first, last)
    const countNew = (ids: number[]): number => ids.filter((id) => id >= this.#seen).length
    viewport.holdStill(() => (this.ids = [...above, ...this.ids.slice(first)]))
    this.ids = [...above, ...visible, ...below]
    if (heldBack.length < page.ids.length) this.#next = page.next
    this.horizon = page.horizon
    this.#heldBack = countNew(heldBack)
    this.arrived = countNew(above) + this.#heldBack
  }

  #show({ ids, rows, next, horizon, terms = [] }: ListPage): void {
    this.rows.add(rows)
    this.ids = ids
    this.terms = terms
    this.#next = next
    this.#seen = this.horizon = horizon
    this.arrived = this.#heldBack = 0
  }

  async #append(after: Cursor): Promise<void> {
    const page = await this.#worker.call('library/list', { view: this.view!, since: this.since, after })
    if (after !== this.#next) return
    this.rows.add(page.rows)
    this.ids = [...this.ids, ...page.ids.filter((id) => id < this.horizon || !this.ids.includes(id))]
    this.#next = page.next
  }
}
