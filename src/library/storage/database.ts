import { watchClock } from '../time/clock.ts'
import { HEAD, type Kind } from './kinds.ts'
import { migrate, readOpening } from './migrations.ts'
import { Records } from './records.ts'
import type { Store } from './store.ts'

export interface Platform {
  store: Store
  now: () => number
  /** Runs `work` while no other tab does. Without it, a transaction that is overtaken runs again. */
  exclusive?: <T>(work: () => Promise<T>) => Promise<T>
  /** Builds a segment of the search index on another thread. */
  buildShards?: (texts: string[]) => Promise<string[]>
}

export interface Hooks {
  /** Works out the head's counters where there is no head. */
  recount(records: Records): Promise<void>
  /** Sets the damaged records aside, and mends what they leave behind. */
  repair(records: Records): Promise<void>
  repaired(): void
  /** Called before the write; what it returns is called once the write has succeeded. */
  beforeCommit(records: Records): Promise<() => void>
}

export type Work<T> = (records: Records) => Promise<T>

/** Runs transactions one at a time. Each sees every earlier one, from any tab, and is written whole or not at all. */
export class Database {
  readonly buildShards: Platform['buildShards']
  readonly #platform: Platform
  readonly #hooks: Hooks
  readonly #records: Records
  #queue: Promise<unknown> = Promise.resolve()

  constructor(platform: Platform, hooks: Hooks) {
    this.buildShards = platform.buildShards
    this.#platform = platform
    this.#hooks = hooks
    this.#records = new Records(platform.store)
  }

  run<T>(work: Work<T>): Promise<T> {
    const { exclusive = (task) => task() } = this.#platform
    this.#records.waiting++
    const result = this.#queue.then(() => {
      this.#records.waiting--
      return exclusive(() => this.#transact(work))
    })
    this.#queue = result.catch(() => {})
    return result
  }

  /** Deletes every record of these kinds and writes nothing, which works even when storage is full. For caches only. */
  discard(kinds: Kind<never>[]): Promise<void> {
    const { store } = this.#platform
    return this.run(async (records) => {
      const keys = (await Promise.all(kinds.map(({ name }) => store.keys(name)))).flat()
      await store.write(new Map(keys.map((key) => [key, undefined])))
      records.forget()
    })
  }

  async #transact<T>(work: Work<T>): Promise<T> {
    const records = this.#records
    const { store } = this.#platform
    for (;;) {
      try {
        // The format is checked every time, as another tab may have been updated and migrated the library.
        const [now, opening] = [this.#platform.now(), readOpening(store)]
        if (await migrate(store, undefined, opening)) {
          records.forget()
          continue
        }
        await records.begin(now, opening)
        watchClock(records)
        if (records.head.stamp === '') await this.#hooks.recount(records)
        const result = await work(records)
        const committed = await this.#hooks.beforeCommit(records)
        if (records.casualties.length === 0 && (await records.commit(!!this.#platform.exclusive))) {
          committed()
          return result
        }
      } catch (error) {
        if (records.casualties.length === 0) {
          records.forget()
          throw error
        }
      }
      await this.#recover()
    }
  }

  /** Work that met a damaged record is thrown away, and runs again once that is set aside. */
  async #recover(): Promise<void> {
    const records = this.#records
    const met = records.casualties
    records.forget()
    if (met.length === 0) return
    try {
      await records.begin(this.#platform.now())
      for (const { kind, id } of met) if (kind !== HEAD) await records.get(kind, id)
      await this.#hooks.repair(records)
      if (await records.commit(!!this.#platform.exclusive)) this.#hooks.repaired()
    } finally {
      records.forget()
    }
  }
}
