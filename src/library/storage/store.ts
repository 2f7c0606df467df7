import { createStore, getMany, promisifyRequest } from 'idb-keyval'
import { LibraryError } from '../errors.ts'

/** Keys to write; `undefined` deletes. */
export type Writes = Map<string, string | undefined>

/** The library's whole need of its platform. Values come back as `unknown` since they may be damaged. */
export interface Store {
  read(keys: string[]): Promise<unknown[]>
  scan(prefix: string): Promise<[key: string, value: unknown][]>
  keys(prefix: string): Promise<string[]>
  /** Writes all or nothing, and resolves to false when the guard's key no longer holds its value. */
  write(writes: Writes, guard?: { key: string; value: unknown }): Promise<boolean>
}

function explain(error: unknown): never {
  const { name, message } = error as Error
  if (name === 'QuotaExceededError') {
    throw new LibraryError('storage-full', 'Storage is full, so the last change was not saved.')
  }
  throw new LibraryError('no-storage', `This browser did not let Tidings use IndexedDB (${message}).`)
}

const startingWith = (prefix: string): IDBKeyRange => IDBKeyRange.bound(prefix, `${prefix}\uffff`)

export function openIndexedDb(): Store {
  const use = createStore('tidings', 'library')
  // idb-keyval throws at once where IndexedDB is missing, and rejects where it is refused.
  const attempt = async <T>(work: () => Promise<T>): Promise<T> => {
    try {
      return await work()
    } catch (error) {
      explain(error)
    }
  }

  return {
    read: (keys) => attempt(() => getMany(keys, use)),

    keys: (prefix) =>
      attempt(() =>
        use('readonly', (store) => promisifyRequest(store.getAllKeys(startingWith(prefix)))),
      ) as Promise<string[]>,

    scan: (prefix) =>
      attempt(() =>
        use('readonly', async (store) => {
          const range = startingWith(prefix)
          const [keys, values] = await Promise.all([
            promisifyRequest(store.getAllKeys(range)),
            promisifyRequest(store.getAll(range)),
          ])
          return keys.map((key, i): [string, unknown] => [String(key), values[i]])
        }),
      ),

    // `setMany` can neither delete nor check a condition in the same transaction.
    write: (writes, guard) =>
      attempt(() =>
        use('readwrite', (store) => {
          const { transaction } = store
          let overtaken = false
          if (guard) {
            const check = store.get(guard.key)
            check.onsuccess = () => {
              overtaken = typeof check.result === 'string' && check.result !== guard.value
              if (overtaken) transaction.abort()
            }
          }
          for (const [key, text] of writes) {
            if (text === undefined) store.delete(key)
            else store.put(text, key)
          }
          // Otherwise the write would begin only once this thread, which may be parsing, is free again.
          if (!guard) transaction.commit()
          return new Promise<boolean>((resolve, reject) => {
            transaction.oncomplete = () => resolve(true)
            transaction.onabort = () =>
              overtaken ? resolve(false) : reject(transaction.error ?? new Error('the write was aborted'))
          })
        }),
      ),
  }
}
