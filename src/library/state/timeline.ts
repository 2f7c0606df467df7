import type { ListCursor } from '../../model/index.ts'
import { TIMELINE, TIMELINE_PAGE, type TimelinePage } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'
import { Links } from './links.ts'

const timelines = new WeakMap<object, Timeline>()

/** Every article's feed, time and link, in memory: enough to order, filter and count without reading a row. */
export class Timeline {
  readonly links = new Links()
  readonly #records: Records
  readonly #pages: (TimelinePage | undefined)[] = []
  #order: number[] = []
  #unplaced: number[] = []
  #hasGaps = false
  #unsorted = false

  static async open(records: Records): Promise<Timeline> {
    const pages = await records.all(TIMELINE)
    let timeline = timelines.get(pages)
    if (!timeline) timelines.set(pages, (timeline = new Timeline(records, pages)))
    return timeline
  }

  private constructor(records: Records, pages: ReadonlyMap<number, TimelinePage>) {
    this.#records = records
    for (const [number, page] of pages) {
      this.#pages[number] = page
      page.feed.forEach((feed, slot) => feed && this.#enter(number * TIMELINE_PAGE + slot, page.story[slot]!))
    }
  }

  /** 0 where there is no such article. */
  feed(id: number): number {
    return this.#pages[Math.floor(id / TIMELINE_PAGE)]?.feed[id % TIMELINE_PAGE] ?? 0
  }

  time(id: number): number {
    return this.#pages[Math.floor(id / TIMELINE_PAGE)]?.time[id % TIMELINE_PAGE] ?? 0
  }

  cursor(id: number): ListCursor {
    return { time: this.time(id), id }
  }

  /** Visits each page's columns, with the id of its first slot. An empty slot has the feed 0. */
  eachPage(visit: (page: Readonly<TimelinePage>, first: number) => void): void {
    this.#pages.forEach((page, number) => page && visit(page, number * TIMELINE_PAGE))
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
  rank({ time, id }: ListCursor, order = this.order): number {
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

  add(id: number, feed: number, time: number, link: number): void {
    const page = this.#edit(id)
    page.feed[id % TIMELINE_PAGE] = feed
    page.time[id % TIMELINE_PAGE] = time
    page.story[id % TIMELINE_PAGE] = link
    this.#enter(id, link)
  }

  setTime(id: number, time: number): void {
    this.#edit(id).time[id % TIMELINE_PAGE] = time
    this.#unsorted = true
  }

  setLink(id: number, link: number): void {
    const before = this.#pages[Math.floor(id / TIMELINE_PAGE)]?.story[id % TIMELINE_PAGE] ?? 0
    if (before === link) return
    this.links.remove(id, before)
    this.#edit(id).story[id % TIMELINE_PAGE] = link
    this.links.add(id, link)
  }

  remove(id: number): void {
    this.setLink(id, 0)
    const page = this.#edit(id)
    page.feed[id % TIMELINE_PAGE] = page.time[id % TIMELINE_PAGE] = 0
    this.#hasGaps = true
    if (!page.feed.some(Boolean)) {
      this.#pages[Math.floor(id / TIMELINE_PAGE)] = undefined
      this.#records.delete(TIMELINE, Math.floor(id / TIMELINE_PAGE))
    }
  }

  #enter(id: number, link: number): void {
    this.#unplaced.push(id)
    this.links.add(id, link)
  }

  #edit(id: number): TimelinePage {
    const number = Math.floor(id / TIMELINE_PAGE)
    const page = (this.#pages[number] ??= { feed: [], time: [], story: [] })
    for (const column of [page.feed, page.time, page.story]) {
      while (column.length <= id % TIMELINE_PAGE) column.push(0)
    }
    this.#records.put(TIMELINE, number, page)
    return page
  }
}
