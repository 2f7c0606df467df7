import { parseOrNull, stringify } from '../../json/index.ts'
import { LibraryError } from '../errors.ts'
import type { Store, Writes } from './store.ts'

/** Reads a library of one version and gives the writes that make it the next. */
export type Migration = (store: Store) => Promise<Writes>

/** The migration at index `i` turns version `i + 1` into version `i + 2`. */
const MIGRATIONS: Migration[] = []

const KEY = 'format'

/** Brings the stored library to the current version, one whole step at a time, or refuses a newer one. */
export async function migrate(store: Store, migrations: Migration[] = MIGRATIONS): Promise<void> {
  const current = migrations.length + 1
  const [text, head] = await store.read([KEY, 'head'])
  if (text === undefined && head === undefined) {
    await store.write(new Map([[KEY, stringify({ version: current })]]))
    return
  }
  const stored = (typeof text === 'string' ? parseOrNull(text) : null) as { version?: unknown } | null
  // An unreadable version is taken as the first: every record is checked as it is read anyway.
  const found = typeof stored?.version === 'number' ? stored.version : 1
  if (found > current) {
    throw new LibraryError(
      'newer-format',
      `This library was saved by a newer Tidings (format ${found}; this one reads ${current}). Nothing was changed.`,
    )
  }
  for (let version = found; version < current; version++) {
    const writes = await migrations[version - 1]!(store)
    await store.write(writes.set(KEY, stringify({ version: version + 1 })))
  }
}
