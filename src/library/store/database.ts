import { watchClock } from './clock.ts'
import { HEAD, type Kind } from './kinds.ts'
import { migrate, readOpening } from './migrations.ts'
import { Overlay } from './overlay.ts'
import { Records } from './records.ts'
import { recount } from './recount.ts'
import type { Store } from './store.ts'

export interface Platform {
  store: Store
  now: () => number
  /** Runs `work` while no other tab does. Without it, a transaction that is overtaken runs again. */
  exclusive?: <T>(work: () => Promise<T>) => Promise<T>
  /** Nobody searches this library. */
  unindexed?: boolean
  /** Builds a segment of the search index on another thread. */
  buildShards?: (texts: string[][]) => Promise<string[]>
}

export interface Hooks {
  /** Sets the damaged records aside, and repairs what they leave behind. */
  repair(records: Records): Promise<void>
  repaired(): void
  /** Called before the write; what it returns is called once the write has succeeded. */
  beforeCommit(records: Records): Promise<() => void>
}

export type Work<T> = (records: Records) => Promise<T>

/** Runs tasks one after another. */
export function inTurns(): <T>(task: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve()
  return (task) => {
    const result = last.then(task)
    last = result.catch(() => {})
    return result
  }
}

/** Runs transactions one at a time. Each sees every earlier one, from any tab, and is written whole or not at all. */
export class Database {
  readonly buildShards: Platform['buildShards']
  readonly #platform: Platform
  readonly #hooks: Hooks
  readonly #store: Overlay
  readonly #records: Records
  readonly #inOrder = inTurns()
  /** The records have one user at a time. A transaction that waits for another tab is not yet one. */
  readonly #withRecords = inTurns()
  #idleReader?: Records

  constructor(platform: Platform, hooks: Hooks) {
    this.buildShards = platform.buildShards
    this.#platform = platform
    this.#hooks = hooks
    this.#store = new Overlay(platform.store)
    this.#records = new Records(this.#store)
  }

  /** With `canWait`, it succeeds though storage is full: see `Overlay`. */
  run<T>(work: Work<T>, { canWait = false } = {}): Promise<T> {
    const { exclusive } = this.#platform
    const task = (): Promise<T> => this.#withRecords(() => this.#transact(work, !!exclusive, canWait))
    return this.#inOrder(() => (exclusive ? exclusive(task) : task()))
  }

  /**
   * A long read that takes no lock and holds up no transaction. `open` briefly has the library's own records, and
   * `work` then has others, which it must not change.
   */
  async read<Opened, T>(
    open: Work<Opened>,
    work: (opened: Opened, reader: Records) => Promise<T>,
  ): Promise<T> {
    const opened = await this.#withRecords(() => this.#transact(open, false, true))
    const reader = this.#idleReader ?? new Records(this.#store)
    this.#idleReader = undefined
    await reader.begin(this.#platform.now())
    const result = await work(opened, reader)
    reader.trim()
    if (reader.damaged.length === 0) this.#idleReader = reader
    // A transaction that meets the same damage repairs it.
    else await this.run((records) => Promise.all(reader.damaged.map(({ kind, id }) => records.get(kind, id))))
    return result
  }

  /**
   * Deletes every record of these kinds, and those that `more` names. It writes nothing, which works even when storage
   * is full, so it is only for what the library can do without. Gives how many `more` named.
   */
  discard(kinds: Kind<never>[], more?: Work<string[]>): Promise<number> {
    const { store } = this.#platform
    return this.run(async (records) => {
      const keys = (await Promise.all(kinds.map(({ name }) => store.keys(name)))).flat()
      const named = (await more?.(records)) ?? []
      await store.write(new Map([...keys, ...named].map((key) => [key, undefined])))
      records.forget()
      return named.length
    })
  }

  async #transact<T>(work: Work<T>, locked: boolean, canWait: boolean): Promise<T> {
    const [records, store] = [this.#records, this.#store]
    for (;;) {
      try {
        // The format is checked every time, as another tab may have been updated and migrated the library.
        const [now, opening] = [this.#platform.now(), readOpening(store)]
        store.canWait = true
        if (await migrate(store, undefined, opening)) {
          records.forget()
          continue
        }
        store.canWait = canWait
        await records.begin(now, opening)
        watchClock(records)
        if (records.head.stamp === '') await recount(records)
        const result = await work(records)
        const committed = records.hasChanges ? await this.#hooks.beforeCommit(records) : undefined
        if (records.damaged.length === 0 && (await records.commit(locked))) {
          committed?.()
          return result
        }
      } catch (error) {
        if (records.damaged.length === 0) {
          records.forget()
          throw error
        }
      }
      await this.#recover(locked)
    }
  }

  /** Work that met a damaged record is thrown away, and runs again once that is set aside. */
  async #recover(locked: boolean): Promise<void> {
    const records = this.#records
    const met = records.damaged
    records.forget()
    if (met.length === 0) return
    try {
      this.#store.canWait = true
      await records.begin(this.#platform.now())
      for (const { kind, id } of met) if (kind !== HEAD) await records.get(kind, id)
      await this.#hooks.repair(records)
      if (await records.commit(locked)) this.#hooks.repaired()
    } finally {
      records.forget()
    }
  }
}
