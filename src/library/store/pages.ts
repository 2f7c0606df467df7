import type { Body, Row } from '../../model/index.ts'
import { BODIES, BODY_PAGE, ROW_PAGE, ROWS, type Kind } from './kinds.ts'
import type { Records } from './records.ts'

/** Values kept by article id, a fixed number to a record. */
class Paged<T> {
  readonly #kind: Kind<(T | null)[]>
  readonly #size: number

  constructor(kind: Kind<(T | null)[]>, size: number) {
    this.#kind = kind
    this.#size = size
  }

  async read(records: Records, ids: readonly number[]): Promise<(T | undefined)[]> {
    const pages = await records.load(this.#kind, ids.map(this.#pageOf))
    return ids.map((id) => pages.get(this.#pageOf(id))?.[id % this.#size] ?? undefined)
  }

  /** `null` empties a slot. Ids from `firstNew` on are known to be unused, which saves reading their pages. */
  async write(records: Records, values: ReadonlyMap<number, T | null>, firstNew = Infinity): Promise<void> {
    const touched = [...new Set([...values.keys()].map(this.#pageOf))]
    const stored = touched.filter((number) => number * this.#size < firstNew)
    const pages = await records.load(this.#kind, stored)
    for (const [id, value] of values) {
      const page = pages.get(this.#pageOf(id)) ?? new Array<T | null>(this.#size).fill(null)
      page[id % this.#size] = value
      records.put(this.#kind, this.#pageOf(id), page)
    }
    for (const number of touched) if (!pages.get(number)?.some(Boolean)) records.delete(this.#kind, number)
  }

  readonly #pageOf = (id: number): number => Math.floor(id / this.#size)
}

export const rowPages = new Paged<Row>(ROWS, ROW_PAGE)
export const bodyPages = new Paged<Body>(BODIES, BODY_PAGE)
