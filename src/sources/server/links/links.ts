import type { OwnRecords } from '../../../library/index.ts'
import { LINK_PAGE, LINKS, type Link } from './records.ts'

const opened = new WeakMap<object, Links>()

/** Every link, in memory, by either side's id. */
export class Links {
  /** By the server's id. */
  readonly states = new Map<string, Link>()
  readonly #articles = new Map<string, number>()
  readonly #records: OwnRecords
  readonly #pages: ReadonlyMap<number, Record<number, Link>>

  static async open(records: OwnRecords): Promise<Links> {
    const pages = await records.all(LINKS)
    let links = opened.get(pages)
    if (!links) opened.set(pages, (links = new Links(records, pages)))
    return links
  }

  private constructor(records: OwnRecords, pages: ReadonlyMap<number, Record<number, Link>>) {
    this.#records = records
    this.#pages = pages
    for (const page of pages.values()) {
      for (const [article, link] of Object.entries(page)) this.#enter(Number(article), link)
    }
  }

  of(article: number): Link | undefined {
    return this.#pages.get(Math.floor(article / LINK_PAGE))?.[article]
  }

  article(remoteId: string): number | undefined {
    return this.#articles.get(remoteId)
  }

  /** Links are replaced, never changed in place, so an adapter's list of them stays as it was. */
  set(article: number, link: Link): void {
    this.#leave(this.of(article))
    this.#edit(article)[article] = link
    this.#enter(article, link)
  }

  delete(article: number): void {
    this.#leave(this.of(article))
    delete this.#edit(article)[article]
  }

  deleteFeeds(feeds: ReadonlySet<number>): void {
    if (feeds.size === 0) return
    for (const [id, { feed }] of this.states) if (feeds.has(feed)) this.delete(this.#articles.get(id)!)
    for (const [number, page] of this.#pages)
      if (Object.keys(page).length === 0) this.#records.delete(LINKS, number)
  }

  #enter(article: number, link: Link): void {
    this.states.set(link.id, link)
    this.#articles.set(link.id, article)
  }

  #leave(link?: Link): void {
    if (!link) return
    this.states.delete(link.id)
    this.#articles.delete(link.id)
  }

  #edit(article: number): Record<number, Link> {
    const number = Math.floor(article / LINK_PAGE)
    const page = this.#pages.get(number) ?? {}
    this.#records.put(LINKS, number, page)
    return page
  }
}
