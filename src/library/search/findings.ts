import { BODIES } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { MAYBE } from './verdict.ts'

const SEARCHES_REMEMBERED = 4

/** What is known of one query about articles' text. It outlives the transaction, so a search can pause. */
export interface Findings {
  /** For each part of the query that text alone decides, the verdict by article id. */
  verdicts: Int8Array[]
  /** Segments of the index that have had their say. */
  consulted: Set<number>
  /** By article id; '' where its usual excerpt will do. */
  passages: Map<number, string>
  pagesRead: number
  /** When the search last gave way, by `performance.now()`. */
  pausedAt?: number
}

// Keyed by the cache of bodies, which is replaced whenever a write fails or another tab changes one.
const remembered = new WeakMap<object, Map<string, Findings>>()

async function allFindings(records: Records): Promise<Map<string, Findings>> {
  const bodies = await records.load(BODIES, [])
  if (!remembered.has(bodies)) remembered.set(bodies, new Map())
  return remembered.get(bodies)!
}

export async function findingsFor(records: Records, key: string, parts: number): Promise<Findings> {
  const all = await allFindings(records)
  const findings: Findings = all.get(key) ?? {
    verdicts: [],
    consulted: new Set(),
    passages: new Map(),
    pagesRead: 0,
  }
  all.delete(key)
  all.set(key, findings)
  if (all.size > SEARCHES_REMEMBERED) all.delete(all.keys().next().value!)
  for (let part = 0; part < parts; part++) {
    const known = findings.verdicts[part] ?? new Int8Array()
    if (known.length < records.head.nextArticle)
      (findings.verdicts[part] = new Int8Array(records.head.nextArticle)).set(known)
  }
  return findings
}

export async function forgetFindings(records: Records, ids: readonly number[]): Promise<void> {
  for (const { verdicts, passages } of (await allFindings(records)).values()) {
    for (const id of ids) {
      passages.delete(id)
      for (const known of verdicts) known[id] = MAYBE
    }
  }
}
