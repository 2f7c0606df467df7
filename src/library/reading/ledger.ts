import type { Cursor } from '../model.ts'
import { LEDGER, LEDGER_PAGE, type LedgerPage } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { Stories } from './stories.ts'

const ledgers = new WeakMap<object, Ledger>()

/** Every article's feed, time and story, in memory: enough to order, filter and count without reading a row. */
export class Ledger {
  readonly stories = new Stories()
  readonly #records: Records
  readonly #pages: (LedgerPage | undefined)[] = []
  #order: number[] = []
  #unplaced: number[] = []
  #hasGaps = false
  #unsorted = false

  static async open(records: Records): Promise<Ledger> {
    const pages = await records.all(LEDGER)
    let ledger = ledgers.get(pages)
    if (!ledger) ledgers.set(pages, (ledger = new Ledger(records, pages)))
    return ledger
  }

  private constructor(records: Records, pages: ReadonlyMap<number, LedgerPage>) {
    this.#records = records
    for (const [number, page] of pages) {
      this.#pages[number] = page
      page.feed.forEach((feed, slot) => feed && this.#enter(number * LEDGER_PAGE + slot, page.story[slot]!))
    }
  }

  /** 0 where there is no such article. */
  feed(id: number): number {
    return this.#pages[Math.floor(id / LEDGER_PAGE)]?.feed[id % LEDGER_PAGE] ?? 0
  }

  time(id: number): number {
    return this.#pages[Math.floor(id / LEDGER_PAGE)]?.time[id % LEDGER_PAGE] ?? 0
  }

  cursor(id: number): Cursor {
    return { time: this.time(id), id }
  }

  /** Visits each page's columns, with the id of its first slot. An empty slot has the feed 0. */
  eachPage(visit: (page: Readonly<LedgerPage>, first: number) => void): void {
    this.#pages.forEach((page, number) => page && visit(page, number * LEDGER_PAGE))
  }

  /** Visits every article in order of id, which is much faster than in order of time. */
  each(visit: (id: number, feed: number, time: number) => void): void {
    this.eachPage(({ feed, time }, first) => {
      for (let slot = 0; slot < feed.length; slot++)
        if (feed[slot]) visit(first + slot, feed[slot]!, time[slot]!)
    })
  }

  filter(test: (id: number, feed: number, time: number) => boolean): number[] {
    const ids: number[] = []
    this.each((id, feed, time) => test(id, feed, time) && ids.push(id))
    return ids
  }

  /** One feed's ids, newest first. Picking them out and sorting is quicker than going through `order`. */
  orderOf(feed: number): number[] {
    const ids: number[] = []
    this.eachPage((page, first) => {
      for (let slot = -1; feed && (slot = page.feed.indexOf(feed, slot + 1)) >= 0;) ids.push(first + slot)
    })
    return this.#newestFirst(ids)
  }

  /** Each time is looked up once: doing so in every comparison was most of the cost of opening a large library. */
  #newestFirst(ids: number[]): number[] {
    const times = new Float64Array(ids.length)
    const places = ids.map((id, place) => {
      times[place] = this.time(id)
      return place
    })
    return places.sort((a, b) => times[b]! - times[a]! || ids[b]! - ids[a]!).map((place) => ids[place]!)
  }

  /** All ids, newest first. */
  get order(): readonly number[] {
    // First, since an article that was removed has no time to be placed by.
    if (this.#hasGaps) {
      this.#order = this.#order.filter((id) => this.feed(id) !== 0)
      this.#unplaced = this.#unplaced.filter((id) => this.feed(id) !== 0)
    }
    if (this.#unsorted || this.#unplaced.length > this.#order.length)
      this.#order = this.#newestFirst(this.#order.concat(this.#unplaced))
    else if (this.#unplaced.length > 0) this.#order = this.#withArrivals()
    this.#unplaced = []
    this.#hasGaps = this.#unsorted = false
    return this.#order
  }

  /** A refresh adds a few at a time, and sorting all again after each batch would hold up the person's marks. */
  #withArrivals(): number[] {
    const old = this.#order
    const order: number[] = []
    let copied = 0
    for (const id of this.#newestFirst(this.#unplaced)) {
      for (const place = this.rank(this.cursor(id), old); copied < place;) order.push(old[copied++]!)
      order.push(id)
    }
    return order.concat(old.slice(copied))
  }

  /** How many articles are newer than the cursor. */
  rank({ time, id }: Cursor, order = this.order): number {
    let low = 0
    let high = order.length
    while (low < high) {
      const middle = (low + high) >>> 1
      const other = order[middle]!
      if ((this.time(other) - time || other - id) > 0) low = middle + 1
      else high = middle
    }
    return low
  }

  add(id: number, feed: number, time: number, story: number): void {
    const page = this.#edit(id)
    page.feed[id % LEDGER_PAGE] = feed
    page.time[id % LEDGER_PAGE] = time
    page.story[id % LEDGER_PAGE] = story
    this.#enter(id, story)
  }

  setTime(id: number, time: number): void {
    this.#edit(id).time[id % LEDGER_PAGE] = time
    this.#unsorted = true
  }

  setStory(id: number, story: number): void {
    const before = this.#pages[Math.floor(id / LEDGER_PAGE)]?.story[id % LEDGER_PAGE] ?? 0
    if (before === story) return
    this.stories.remove(id, before)
    this.#edit(id).story[id % LEDGER_PAGE] = story
    this.stories.add(id, story)
  }

  remove(id: number): void {
    this.setStory(id, 0)
    const page = this.#edit(id)
    page.feed[id % LEDGER_PAGE] = page.time[id % LEDGER_PAGE] = 0
    this.#hasGaps = true
    if (!page.feed.some(Boolean)) {
      this.#pages[Math.floor(id / LEDGER_PAGE)] = undefined
      this.#records.delete(LEDGER, Math.floor(id / LEDGER_PAGE))
    }
  }

  #enter(id: number, story: number): void {
    this.#unplaced.push(id)
    this.stories.add(id, story)
  }

  #edit(id: number): LedgerPage {
    const number = Math.floor(id / LEDGER_PAGE)
    const page = (this.#pages[number] ??= { feed: [], time: [], story: [] })
    for (const column of [page.feed, page.time, page.story]) {
      while (column.length <= id % LEDGER_PAGE) column.push(0)
    }
    this.#records.put(LEDGER, number, page)
    return page
  }
}
