import { textOf } from '../intake/incoming.ts'
import { Ledger } from '../reading/ledger.ts'
import { INDEX, MOST_SHARDS, SEGMENT, SHARD, type Segment } from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import type { Records } from '../storage/records.ts'
import { freshTexts, indexedText, isCurrent, RECIPE } from './coverage.ts'

/** A search reads up to about this many articles that the index does not cover, before it is worth building. */
const UNCOVERED = 96
const READ_AT_ONCE = 256

/** The segment most in need of building, if any is worth it. With `wholeOnly`, the one still filling is left. */
function neediest(
  ledger: Ledger,
  index: Record<number, Segment>,
  nextArticle: number,
  wholeOnly: boolean,
): number | undefined {
  let best: { number: number; need: number } | undefined
  let uncoveredInAll = 0
  const sizes = new Uint32Array(Math.ceil(nextArticle / SEGMENT))
  ledger.each((id) => sizes[Math.floor(id / SEGMENT)]!++)
  // Newest first, which is where a search begins.
  for (let number = sizes.length - 1; number >= 0; number--) {
    if (index[number] && !isCurrent(index[number])) {
      // A refresh waits for the segments that it fills, and should not wait for these.
      if (wholeOnly) continue
      return number
    }
    const end = Math.min((number + 1) * SEGMENT, nextArticle)
    const live = sizes[number]!
    const { upTo = number * SEGMENT, edited = [], articles = 0 } = index[number] ?? {}
    const uncovered = Math.min(live, end - upTo + edited.length)
    // Words of deleted articles do no harm, but take room.
    if (articles > 0 && live <= articles / 2) return number
    if (wholeOnly && (end % SEGMENT !== 0 || end === upTo)) continue
    uncoveredInAll += uncovered
    if (uncovered > (best?.need ?? 0)) best = { number, need: uncovered }
  }
  return uncoveredInAll >= UNCOVERED ? best?.number : undefined
}

/**
 * Takes a step toward building one segment of the index, and tells whether there was one to take.
 * Reading its articles is spread over several steps, so that marks are not kept waiting.
 */
export async function indexNext(records: Records, wholeOnly = false): Promise<boolean> {
  const [ledger, index = {}, fresh] = await Promise.all([
    Ledger.open(records),
    records.get(INDEX),
    freshTexts(records),
  ])
  const number = neediest(ledger, index, records.head.nextArticle, wholeOnly)
  if (number === undefined) return false

  const first = number * SEGMENT
  const ids = Array.from({ length: SEGMENT }, (_, slot) => first + slot).filter((id) => ledger.feed(id) !== 0)
  const unread = ids.filter((id) => !fresh.texts.has(id))
  const batch = unread.slice(0, READ_AT_ONCE)
  const [rows, bodies] = await Promise.all([rowPages.read(records, batch), bodyPages.read(records, batch)])
  batch.forEach((id, i) => {
    const [row, body] = [rows[i], bodies[i]]
    const text = body ? textOf(body) : ''
    fresh.texts.set(id, row ? indexedText({ row, text }) : text)
  })
  if (unread.length > batch.length) return true

  const { buildShards } = await import('./segment.ts')
  const texts = Array.from({ length: SEGMENT }, (_, slot) =>
    ledger.feed(first + slot) ? fresh.texts.get(first + slot) : undefined,
  )
  for (let slot = 0; slot < SEGMENT; slot++) fresh.texts.delete(first + slot)
  fresh.length = [...fresh.texts.values()].reduce((sum, text) => sum + text.length, 0)

  const shards = ids.length > 0 ? buildShards(texts) : []
  for (let i = shards.length; i < (index[number]?.shards ?? 0); i++)
    records.delete(SHARD, number * MOST_SHARDS + i)
  shards.forEach((shard, i) => records.put(SHARD, number * MOST_SHARDS + i, shard))
  const upTo = Math.min(first + SEGMENT, records.head.nextArticle)
  const segment = { recipe: RECIPE, upTo, articles: ids.length, shards: shards.length, edited: [] }
  if (ids.length > 0) index[number] = segment
  else delete index[number]
  records.put(INDEX, 0, index)
  return true
}
