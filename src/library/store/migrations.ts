import { parseOrNull, stringify } from '../../json/index.ts'
import { LibraryError } from '../../model/errors.ts'
import type { Store, Writes } from './store.ts'

/** Reads a library of one version and gives the writes that make it the next. */
export type Migration = (store: Store) => Promise<Writes>

/** The migration at index `i` turns version `i + 1` into version `i + 2`. */
const MIGRATIONS: Migration[] = [
  async (store) => (await import('./format-2.ts')).toFormat2(store),
  async (store) => (await import('./format-3.ts')).toFormat3(store),
]

const KEY = 'format'

/** What every transaction begins with. */
export const readOpening = (store: Store): Promise<unknown[]> => store.read(['head', KEY])

/** Brings the stored library to the current version, one whole step at a time, and tells whether it had to. A newer one is refused. */
export async function migrate(
  store: Store,
  migrations: Migration[] = MIGRATIONS,
  opening = readOpening(store),
): Promise<boolean> {
  const current = migrations.length + 1
  const [head, text] = await opening
  if (text === undefined && head === undefined) {
    await store.write(new Map([[KEY, stringify({ version: current })]]))
    return false
  }
  const stored = (typeof text === 'string' ? parseOrNull(text) : null) as { version?: unknown } | null
  // An unreadable version is taken as the first: every record is checked as it is read anyway.
  const found = typeof stored?.version === 'number' ? stored.version : 1
  if (found > current) throw new LibraryError('newer-format', 'library.newerFormat', { found, current })
  for (let version = found; version < current; version++) {
    const [before] = await store.read(['head'])
    const writes = await migrations[version - 1]!(store)
    writes.set(KEY, stringify({ version: version + 1 }))
    // Without locks, a tab of the old version may have written meanwhile.
    if (!(await store.write(writes, { key: 'head', value: before }))) break
  }
  return found < current
}
