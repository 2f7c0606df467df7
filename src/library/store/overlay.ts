import { isStorageFull } from '../../model/errors.ts'
import type { Guard, Store, Writes } from './store.ts'

const HEAD = 'head'

/**
 * Lets a library open though storage is full. A write that can wait, such as a migration, is held in memory and read
 * as if it were stored. It goes to disk with the next write that succeeds, or is dropped if another tab writes first.
 */
export class Overlay implements Store {
  /** The writes made from now on can wait. */
  canWait = false
  readonly #store: Store
  #held: Writes = new Map()
  /** The stored head that the held writes build on. */
  #base: unknown

  constructor(store: Store) {
    this.#store = store
  }

  async read(keys: string[]): Promise<unknown[]> {
    const values = await this.#store.read(keys)
    if (this.#held.size === 0) return values
    if (keys.includes(HEAD) && values[keys.indexOf(HEAD)] !== this.#base) this.#held.clear()
    return keys.map((key, i) => (this.#held.has(key) ? this.#held.get(key) : values[i]))
  }

  async scan(prefix: string): Promise<[key: string, value: unknown][]> {
    const found = new Map(await this.#store.scan(prefix))
    for (const [key, text] of this.#held) if (key.startsWith(prefix)) found.set(key, text)
    return [...found].filter(([, text]) => text !== undefined)
  }

  keys(prefix: string): Promise<string[]> {
    return this.#store.keys(prefix)
  }

  async write(writes: Writes, guard?: Guard): Promise<boolean> {
    const holding = this.#held.size > 0
    const all = holding ? new Map([...this.#held, ...writes]) : writes
    try {
      const written = await this.#store.write(all, holding ? { key: HEAD, value: this.#base } : guard)
      this.#held.clear()
      return written
    } catch (thrown) {
      if (!this.canWait || !isStorageFull(thrown)) throw thrown
      if (!holding) [this.#base] = await this.#store.read([HEAD])
      this.#held = all
      return true
    }
  }
}
