import { createStore, type UseStore } from 'idb-keyval'
import { LibraryError } from '../../model/errors.ts'

/** How browsers report a connection that died while the device slept, or the app was in the background. */
const LOST = new Set(['InvalidStateError', 'UnknownError', 'AbortError', 'TransactionInactiveError'])

/** The pause before each new try. The browser's storage process may need a moment to come back. */
const PAUSES_MS = [0, 100, 500, 2000]

/** A read that takes this long is asked again on a new connection, in case the old one will never answer. */
const SILENCE_MS = 4000

/** `again` says that an earlier try failed, perhaps after it had had its effect. */
type Work<T> = (use: UseStore, again: boolean) => Promise<T>

/** The connection to IndexedDB, opened anew when it dies. idb-keyval does that only on a `close` event, which may never come. */
export class Connection {
  #use = this.#open()
  #database: IDBDatabase | undefined
  #hasWorked = false

  /** Runs the work, and repeats it on a new connection if this one turns out to be dead. */
  async attempt<T>(work: Work<T>): Promise<T> {
    for (let failures = 0; ; failures++) {
      const use = this.#use
      try {
        const result = await work(use, failures > 0)
        this.#hasWorked = true
        return result
      } catch (error) {
        const pause = PAUSES_MS[failures]
        if (!LOST.has(nameOf(error))) throw this.#explain(error)
        this.#replace(use)
        if (pause === undefined) throw this.#explain(error)
        await new Promise((resolve) => setTimeout(resolve, pause))
      }
    }
  }

  /** For reads, which do no harm when they run twice: the first answer counts. */
  attemptUntilAnswered<T>(work: Work<T>): Promise<T> {
    const use = this.#use
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#replace(use)
        this.attempt(work).then(resolve, reject)
      }, SILENCE_MS)
      this.attempt(work)
        .then(resolve, reject)
        .finally(() => clearTimeout(timer))
    })
  }

  #open(): UseStore {
    const inStore = createStore('tidings', 'library')
    const use: UseStore = (mode, work) =>
      inStore(mode, (store) => {
        if (use === this.#use) this.#database = store.transaction.db
        return work(store)
      })
    return use
  }

  /** Several requests may fail together, and need only one new connection. */
  #replace(dead: UseStore): void {
    if (dead !== this.#use) return
    this.#database?.close()
    this.#use = this.#open()
  }

  #explain(error: unknown): LibraryError {
    if (error instanceof LibraryError) return error
    if (nameOf(error) === 'QuotaExceededError') return new LibraryError('storage-full', 'library.storageFull')
    const cause = (error as Error | null)?.message || nameOf(error)
    return new LibraryError('no-storage', this.#hasWorked ? 'library.storageStopped' : 'library.noStorage', {
      cause,
    })
  }
}

/** A transaction that the browser ends may have no error at all. */
const nameOf = (error: unknown): string => (error as Error | null)?.name ?? 'AbortError'
