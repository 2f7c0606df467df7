import { hasSpaces } from '../../words/letters.ts'
import type { Spelling } from '../../words/phrase.ts'
import { INDEX, MOST_SHARDS, SEGMENT, SHARD } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'
import { isCurrent } from './coverage.ts'
import { fieldsFor, MARKERS } from './fields.ts'
import { slotsWith, type ShardOf } from './lookup.ts'
import { isGroup, type Query, type TextTerm } from '../query/query.ts'
import { LONGEST_TOKEN, shardOf } from './tokens.ts'
import { MAYBE, NO, YES } from './verdict.ts'

/** The index decides a short word by itself. For anything else it leaves few articles to be read. */
const isWhollyIndexed = ({ words: [word, ...more], signed }: Spelling): boolean =>
  !signed && more.length === 0 && word!.length < (hasSpaces(word!) ? LONGEST_TOKEN : 3)

/** The verdict on each slot of a segment. */
type Slots = Int8Array

const filled = (verdict: number): Slots => new Int8Array(SEGMENT).fill(verdict)

/** Stops as soon as every slot is decided, which spares the reads for the other parts. */
async function combined<Part>(
  kind: 'all' | 'any',
  parts: readonly Part[],
  judge: (part: Part) => Promise<Slots>,
): Promise<Slots> {
  const decisive = kind === 'all' ? NO : YES
  const slots = filled(-decisive)
  for (const part of parts) {
    const own = await judge(part)
    let open = false
    for (let slot = 0; slot < SEGMENT; slot++) {
      if (own[slot] !== -decisive && slots[slot] !== decisive) slots[slot] = own[slot]!
      open ||= slots[slot] !== decisive
    }
    if (!open) break
  }
  return slots
}

async function judgeSlots(query: Query<TextTerm>, shardFor: ShardOf): Promise<Slots> {
  if (isGroup(query)) return combined(query.kind, query.parts, (part) => judgeSlots(part, shardFor))
  const slots = filled(NO)
  for (const field of fieldsFor(query)) {
    for (const spelling of query.spellings) {
      const present = isWhollyIndexed(spelling) ? YES : MAYBE
      for (const slot of await slotsWith(spelling, MARKERS[field], shardFor))
        slots[slot] = Math.max(slots[slot]!, present)
    }
  }
  return query.negated ? slots.map((verdict) => -verdict) : slots
}

/**
 * Tells `decide` what the index knows about the articles of one segment. It may know nothing.
 * Gives false if a shard is missing.
 */
export async function consultIndex(
  records: Records,
  number: number,
  query: Query<TextTerm>,
  decide: (id: number, verdict: number) => void,
): Promise<boolean> {
  const segment = (await records.get(INDEX))?.[number]
  if (!isCurrent(segment)) return true
  let whole = true
  const slots = await judgeSlots(query, async (token) => {
    const shard = await records.get(SHARD, number * MOST_SHARDS + shardOf(token, segment.shards))
    whole &&= shard !== undefined
    return shard ?? ''
  })
  if (!whole) return false
  const first = number * SEGMENT
  for (const id of segment.edited) slots[id - first] = MAYBE
  for (let id = first; id < segment.upTo; id++)
    if (slots[id - first] !== MAYBE) decide(id, slots[id - first]!)
  return true
}
