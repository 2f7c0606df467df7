import { hasSpaces } from '../../words/letters.ts'
import type { Spelling } from '../../words/phrase.ts'
import { INDEX, MOST_SHARDS, SEGMENT, SHARD } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'
import { isCurrent } from './coverage.ts'
import { classOf } from './postings.ts'
import { isGroup, type Query, type TextTerm } from '../query/query.ts'
import { eachSlot, type Sought } from './segment.ts'
import { eachToken, LONGEST_TOKEN, shardOf } from './tokens.ts'
import { MAYBE, NO, YES } from './verdict.ts'

/** A phrase's further words narrow little, and each costs a read of every segment. */
const MOST_LOOKUPS = 4

function lookupsFor({ words, prefix }: Spelling): Sought[] {
  const lookups = words.flatMap((word, i): Sought | Sought[] => {
    const tokens: string[] = []
    eachToken(word, (start, end) => tokens.push(word.slice(start, end)))
    // An unspaced word may go on in the text, so its last character alone proves nothing more.
    if (!hasSpaces(word))
      return tokens.slice(0, Math.max(1, tokens.length - 1)).map((token) => ({ token, prefix: true }))
    const [before, after] = [words[i - 1], words[i + 1]].map((other) =>
      other && hasSpaces(other) ? classOf(other.charCodeAt(0)) : undefined,
    )
    return { token: tokens[0]!, prefix: prefix && i === words.length - 1, before, after }
  })
  // One spaced letter begins tokens in every shard.
  const usable = lookups.filter(({ token, prefix }) => !(prefix && token.length === 1 && hasSpaces(token)))
  // Beside a longer word, whose neighbours are noted, "the" or "of" is not worth its reads.
  const telling = usable.filter(({ token }) => token.length > 3 || !hasSpaces(token))
  return (telling.length > 0 ? telling : usable)
    .sort((a, b) => b.token.length - a.token.length)
    .slice(0, MOST_LOOKUPS)
}

/** The index holds every short word of title, author and body, but not where each stands, nor its signs. */
const isWhollyIndexed = ({ field }: TextTerm, { words: [word, ...more], signed }: Spelling): boolean =>
  field === 'text' && !signed && more.length === 0 && word!.length < (hasSpaces(word!) ? LONGEST_TOKEN : 3)

/** The verdict on each slot of a segment. */
type Slots = Int8Array
type ShardOf = (token: string) => Promise<string>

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
  if (query.field === 'category' || query.field === 'link') return filled(MAYBE)
  const slots = await combined('any', query.spellings, async (spelling) => {
    const lookups = lookupsFor(spelling)
    if (lookups.length === 0) return filled(MAYBE)
    const present = isWhollyIndexed(query, spelling) ? YES : MAYBE
    return combined('all', lookups, async (lookup) => {
      const found = filled(NO)
      eachSlot(await shardFor(lookup.token), lookup, (slot) => (found[slot] = present))
      return found
    })
  })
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
