import { SvelteMap } from 'svelte/reactivity'
import type { ListRow } from '../../library/index.ts'
import type { WorkerClient } from '../platform/worker.ts'

const MAX_CACHED = 400

/** The rows on and near the screen. A list itself holds only ids. */
export class RowCache {
  readonly #rows = new SvelteMap<number, ListRow>()
  readonly #worker: WorkerClient
  #wanted: number[] = []
  #stale = false
  #busy = false

  constructor(worker: WorkerClient) {
    this.#worker = worker
  }

  get(id: number): ListRow | undefined {
    return this.#rows.get(id)
  }

  add(rows: ListRow[]): void {
    for (const row of rows) {
      // Most rows come back unchanged after a mark, and should not be drawn again.
      if (JSON.stringify(row) !== JSON.stringify(this.#rows.get(row.id))) this.#rows.set(row.id, row)
    }
  }

  want(ids: number[]): Promise<void> {
    this.#wanted = ids
    return this.#fetch()
  }

  /** Reads the wanted rows again, and forgets the others. */
  invalidate(): Promise<void> {
    this.#stale = true
    return this.#fetch()
  }

  /** One request at a time: while it is out, scrolling only changes what the next will ask for. */
  async #fetch(): Promise<void> {
    if (this.#busy) return
    this.#busy = true
    try {
      for (let asked: number[] | undefined; asked !== this.#wanted || this.#stale;) {
        const stale = this.#stale
        asked = this.#wanted
        this.#stale = false
        if (stale || this.#rows.size > MAX_CACHED) this.#evictAllBut(asked)
        const ids = stale ? asked : asked.filter((id) => !this.#rows.has(id))
        if (ids.length > 0) this.add(await this.#worker.call('library/rows', { ids }))
      }
    } finally {
      this.#busy = false
    }
  }

  #evictAllBut(ids: number[]): void {
    for (const id of [...this.#rows.keys()]) if (!ids.includes(id)) this.#rows.delete(id)
  }
}
