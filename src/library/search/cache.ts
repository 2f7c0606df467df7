import type { Passage } from '../../model/index.ts'
import { BODIES, ROWS } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'

const SEARCHES_CACHED = 4

/** What one query has learnt from articles' text, so that its next page reads nothing twice. */
export interface Verdicts {
  /** For each part of the query that text alone decides, the verdict by article id. */
  parts: Int8Array[]
  /** The segments of the index that have been consulted. */
  consulted: Set<number>
  passages: Map<number, Passage | undefined>
  /** Changes whenever a text is written. */
  stamp: string
}

const caches = new WeakMap<object, Map<string, Verdicts>>()

/** A search that `continues` goes on with what it had, even if articles have been written meanwhile. */
export function cachedVerdicts(
  { store, head }: Records,
  key: string,
  size: { parts: number; articles: number },
  continues: boolean,
): Verdicts {
  const cache = caches.get(store) ?? caches.set(store, new Map()).get(store)!
  const stamp = `${head.stamps[ROWS.name]} ${head.stamps[BODIES.name]}`
  let verdicts = cache.get(key)
  if (!verdicts || (verdicts.stamp !== stamp && !continues))
    verdicts = { parts: [], consulted: new Set(), passages: new Map(), stamp }
  cache.delete(key)
  cache.set(key, verdicts)
  if (cache.size > SEARCHES_CACHED) cache.delete(cache.keys().next().value!)
  for (let part = 0; part < size.parts; part++) {
    const earlier = verdicts.parts[part] ?? new Int8Array()
    if (earlier.length < size.articles) (verdicts.parts[part] = new Int8Array(size.articles)).set(earlier)
  }
  return verdicts
}
