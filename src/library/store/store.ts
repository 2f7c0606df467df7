import { getMany, promisifyRequest, type UseStore } from 'idb-keyval'
import { LibraryError } from '../../model/errors.ts'
import { Connection } from './connection.ts'

/** Keys to write; `undefined` deletes. */
export type Writes = Map<string, string | undefined>

export interface Guard {
  key: string
  value: unknown
}

/** The library's whole need of its platform. Values come back as `unknown` since they may be damaged. */
export interface Store {
  read(keys: string[]): Promise<unknown[]>
  scan(prefix: string): Promise<[key: string, value: unknown][]>
  keys(prefix: string): Promise<string[]>
  /** Writes all or nothing, and resolves to false when the guard's key no longer holds its value. */
  write(writes: Writes, guard?: Guard): Promise<boolean>
}

const startingWith = (prefix: string): IDBKeyRange => IDBKeyRange.bound(prefix, `${prefix}\uffff`)

const isOvertaken = (found: unknown, guard: Guard): boolean =>
  typeof found === 'string' && found !== guard.value

/** `setMany` can neither delete nor check a condition in the same transaction. */
function writeAll(store: IDBObjectStore, writes: Writes, guard?: Guard): Promise<boolean> {
  const { transaction } = store
  return new Promise((resolve, reject) => {
    let overtaken = false
    transaction.oncomplete = () => resolve(true)
    transaction.onabort = () => (overtaken ? resolve(false) : reject(transaction.error))
    try {
      if (guard) {
        const check = store.get(guard.key)
        check.onsuccess = () => {
          overtaken = isOvertaken(check.result, guard)
          if (overtaken) transaction.abort()
        }
      }
      for (const [key, text] of writes) {
        if (text === undefined) store.delete(key)
        else store.put(text, key)
      }
      // Otherwise the write would begin only once this thread, which may be parsing, is free again.
      if (!guard) transaction.commit()
    } catch (error) {
      reject(error)
      // Left alone, it would commit the part that it has been given.
      transaction.abort()
    }
  })
}

/**
 * Whether a write whose connection died had been stored first. Without a guard it does not matter, since whole
 * values can be written twice. With one, the write would meet its own mark and take it for another tab's, and
 * the caller would make its change a second time.
 */
async function wasStored(use: UseStore, writes: Writes, guard?: Guard): Promise<boolean> {
  if (!guard || !writes.has(guard.key)) return false
  const [found] = await getMany([guard.key], use)
  if (found === writes.get(guard.key)) return true
  if (!isOvertaken(found, guard)) return false
  throw new LibraryError('no-storage', 'library.storageInterrupted')
}

const isEmpty = (use: UseStore): Promise<boolean> =>
  use('readonly', async (store) => (await promisifyRequest(store.getAllKeys(null, 1))).length === 0)

export function openIndexedDb(): Store {
  const connection = new Connection()
  let holdsRecords = false

  return {
    // Every transaction of the library begins with a read, so this is where a silent connection is noticed.
    async read(keys) {
      const values = await connection.attemptUntilAnswered((use) => getMany(keys, use))
      holdsRecords ||= values.some((value) => value !== undefined)
      return values
    },

    keys: (prefix) =>
      connection.attempt((use) =>
        use('readonly', (store) => promisifyRequest(store.getAllKeys(startingWith(prefix)))),
      ) as Promise<string[]>,

    scan: (prefix) =>
      connection.attempt((use) =>
        use('readonly', async (store) => {
          const range = startingWith(prefix)
          const [keys, values] = await Promise.all([
            promisifyRequest(store.getAllKeys(range)),
            promisifyRequest(store.getAll(range)),
          ])
          return keys.map((key, i): [string, unknown] => [String(key), values[i]])
        }),
      ),

    write(writes, guard) {
      let sent = false
      return connection.attempt(async (use, again) => {
        // Clearing the site's data ends connections too, and a few records alone would be a damaged library.
        if (again && holdsRecords && (await isEmpty(use))) return (holdsRecords = false)
        if (sent && (await wasStored(use, writes, guard))) return true
        return use('readwrite', (store) => {
          sent = true
          return writeAll(store, writes, guard)
        })
      })
    },
  }
}
