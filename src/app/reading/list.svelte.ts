/* eslint-disable svelte/prefer-svelte-reactivity -- the map of groups is large, and is replaced whole */
import type { ListCursor, ListPage, View } from '../../library/index.ts'
import type { HistoryEntry } from '../shell/router.svelte.ts'
import { viewHref } from '../shell/routes.ts'
import { failureOf, type WorkerClient } from '../platform/worker.ts'
import { t } from '../text/messages.ts'
import { RowCache } from './rows.svelte.ts'
import { listView } from './searching.ts'
import { spliceAround } from './splice.ts'
import { Unseen } from './unseen.ts'

/** The scrolling list on screen, as far as its state needs to know it. */
export interface Viewport {
  /** Indexes of the first and last row in sight. */
  range(): [first: number, last: number]
  /** Runs a change to the rows above those in sight, and scrolls by as much so that nothing seems to move. */
  holdStill(change: () => void): void
  /** A scroll is under way. It aims at an index, and would end at the wrong row if rows were added above. */
  moving(): boolean
  reveal(index: number): void
  restore(top: HistoryEntry['top']): void
  scrolled(): boolean
}

/** Rows fetched beyond each edge of the screen. */
const MARGIN = 16
/** Rows below the screen that may be drawn already. Replacing one would have it measured, and nudge the list. */
const DRAWN_BELOW = 6
/** Visits that Back may return to with their arrivals still unseen. */
const VISITS_KEPT = 20
const NOTHING: ListPage = { ids: [], rows: [], nextId: 0 }

const PASSAGES = {
  author: 'search.byAuthor',
  category: 'search.inCategory',
  highlight: 'search.inHighlight',
  note: 'search.inNote',
} as const

const worded = (passages: ListPage['excerpts'] = {}): Record<number, string> =>
  Object.fromEntries(
    Object.entries(passages).map(([id, { text, field }]) => [
      id,
      field && field !== 'link' ? t(PASSAGES[field], { text }) : text,
    ]),
  )

/** The articles of one view. Once listed, a row stays until the view is opened again. */
export class ArticleList {
  view: View | undefined = $state.raw()
  ids: number[] = $state.raw([])
  loading = $state(true)
  error: string | undefined = $state()
  terms: string[] = $state.raw([])
  /** A search is still looking for more results. */
  searching = $state(false)
  /** The rows are only what a search has found so far of its first page. */
  provisional = $state(false)
  /** Why a search's query cannot be read. */
  problem: ListPage['problem'] = $state.raw()
  /** For a search, the passage that matched in each article. */
  excerpts: Record<number, string> = $state.raw({})
  grouping: 'day' | 'feed' | undefined = $state()
  /** In a grouped list, each article's feed or day. */
  groups: ReadonlyMap<number, number> = $state.raw(new Map())
  /** New articles that were added out of sight. */
  arrived = $state(0)
  /** None of them is above the rows in sight, or belongs among them. */
  arrivedBelow = $state(false)
  /** Changes whenever the list starts afresh, with the place to start at. */
  start: { top?: HistoryEntry['top']; atArrivals?: boolean } = $state.raw({})
  since = 0
  /** Articles from this id on arrived after the list was last read. */
  nextId = 0
  viewport?: Viewport
  /** Settles when the view last asked for is listed. */
  opened?: Promise<void>
  readonly rows: RowCache
  readonly #worker: WorkerClient
  readonly #now: () => number
  #next?: ListCursor
  #opening = 0
  #extending?: Promise<void>
  #unseen = new Unseen(0)
  #visits: [key: string, unseen: Unseen][] = []
  #heldBack: number[] = []

  constructor(worker: WorkerClient, now: () => number) {
    this.#worker = worker
    this.#now = now
    this.rows = new RowCache(worker)
  }

  /** Opens a view afresh, or as it was at a remembered place. */
  open(view: View, place: HistoryEntry = {}): Promise<void> {
    return (this.opened = this.#open(view, place, false))
  }

  /** Opens the view again where its new articles are. They have been announced, and now count as seen. */
  showArrivals(): Promise<void> {
    const { ids } = this.#unseen
    const id = this.arrivedBelow && (this.ids.find((id) => ids.has(id)) ?? [...ids][0])
    const top = id ? { id, offset: 0 } : undefined
    return (this.opened = this.#open(this.view!, { since: this.since, top }, true))
  }

  async #open(view: View, { since, top }: HistoryEntry, atArrivals: boolean): Promise<void> {
    const opening = ++this.#opening
    const opened = since ?? this.#now()
    const visit = `${opened} ${viewHref(view)}`
    // A search is not kept up to date, so it has no arrivals.
    const resumes = since !== undefined && !atArrivals && view.kind !== 'search'
    const unseen = resumes ? this.#visits.find(([key]) => key === visit)?.[1] : undefined
    const wanted = (): boolean => opening === this.#opening
    const show = (page: ListPage, error?: string): void => {
      // While a slow search fills its list, the person may be scrolling it already.
      if (this.loading || top) this.start = { top, atArrivals }
      this.view = view
      this.since = opened
      this.error = error
      this.#unseen = unseen ?? new Unseen(page.nextId)
      this.#show(page)
      this.#announce(0)
      this.loading = false
      this.searching = this.provisional = !!page.unfinished
    }
    this.loading = true
    try {
      const page = await listView(this.#worker, { view, since, through: top?.id }, { wanted, found: show })
      if (page && unseen) unseen.add(await this.#arrivals(view, since, unseen), page.nextId)
      if (!page || !wanted()) return
      show(page)
      this.#visits = [[visit, this.#unseen], ...this.#visits.slice(0, VISITS_KEPT)]
    } catch (thrown) {
      if (wanted()) show(NOTHING, failureOf(thrown).message)
    }
  }

  close(): void {
    this.#opening++
    this.view = undefined
    this.loading = true
    this.#unseen = new Unseen(0)
    this.searching = this.provisional = false
    this.#show(NOTHING)
    this.#announce(0)
  }

  /** "Mark all" leaves what is from this id on. */
  get seenUpTo(): number {
    return this.nextId
  }

  /** It also leaves these, which arrived out of sight. */
  get unseen(): number[] {
    return [...this.#unseen.ids]
  }

  /** Brings a story's row into sight, or on coming back to it, the list to where it was left. */
  reveal(id: number, { visited, top }: HistoryEntry): void {
    const index = this.ids.indexOf(id)
    if (visited) this.viewport?.restore(top)
    else if (index >= 0) this.viewport?.reveal(index)
  }

  /** Called with the rows in sight, to have them and their neighbours ready. */
  async see(first: number, last: number): Promise<void> {
    if (this.arrived > 0) {
      this.#unseen.see(this.ids.slice(first, last + 1))
      if (!this.viewport?.scrolled()) this.#unseen.seeTop(this.ids)
      this.#announce(first)
    }
    const near = this.rows.want(this.ids.slice(Math.max(0, first - MARGIN), last + 1 + MARGIN))
    await Promise.all([near, last + MARGIN >= this.ids.length && this.extend()])
  }

  /** Lists further articles, and tells whether there may have been any. */
  async extend(): Promise<boolean> {
    if (!this.#next || this.loading || (this.searching && !this.#extending)) return false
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
    const [page, arrivals] = await Promise.all([
      this.#worker.call('library/list', { view, since, through }),
      this.#arrivals(view, since, this.#unseen),
    ])
    if (opening !== this.#opening) return true
    if (!viewport || this.ids.length === 0 || !(story || viewport.scrolled())) this.#show(page)
    else if (viewport.moving() || viewport.range()[0] !== first) return false
    else this.#splice(page, viewport, first, last)
    this.#unseen.add(arrivals, page.nextId)
    this.#announce(viewport?.range()[0] ?? 0)
    return true
  }

  #arrivals(view: View, since: number | undefined, { nextId }: Unseen): Promise<number[]> {
    return this.#worker.call('library/arrivals', { view, since, from: nextId })
  }

  #announce(firstInSight: number): void {
    const { ids } = this.#unseen
    this.arrived = ids.size
    this.arrivedBelow =
      ids.size > 0 && ![...this.#heldBack, ...this.ids.slice(0, firstInSight)].some((id) => ids.has(id))
  }

  #splice(page: ListPage, viewport: Viewport, first: number, last: number): void {
    const { above, visible, below, heldBack } = spliceAround(this.ids, page.ids, first, last)
    this.#takeGroups(page, this.groups)
    viewport.holdStill(() => (this.ids = [...above, ...this.ids.slice(first)]))
    this.ids = [...above, ...visible, ...below]
    if (heldBack.length < page.ids.length) this.#next = page.next
    this.nextId = page.nextId
    this.#heldBack = heldBack
  }

  #takeGroups({ ids, groups }: ListPage, earlier: Iterable<[number, number]> = []): void {
    this.grouping = groups?.by
    if (groups) this.groups = new Map([...earlier, ...groups.keys.map((key, i) => [ids[i]!, key] as const)])
  }

  #show(page: ListPage): void {
    const { ids, rows, next, nextId, terms = [], excerpts = {}, problem } = page
    this.#takeGroups(page)
    this.rows.add(rows)
    this.ids = ids
    this.terms = terms
    this.excerpts = worded(excerpts)
    this.problem = problem
    this.#next = next
    this.nextId = nextId
    this.#heldBack = []
  }

  async #append(after: ListCursor): Promise<void> {
    const wanted = (): boolean => after === this.#next && !this.loading
    this.searching = this.view!.kind === 'search'
    const page = await listView(
      this.#worker,
      { view: this.view!, since: this.since, after },
      { wanted },
    ).finally(() => wanted() && (this.searching = false))
    if (!page) return
    this.excerpts = { ...this.excerpts, ...worded(page.excerpts) }
    this.rows.add(page.rows)
    this.#takeGroups(page, this.groups)
    this.ids = [...this.ids, ...page.ids.filter((id) => id < this.nextId || !this.ids.includes(id))]
    this.#next = page.next
  }
}
