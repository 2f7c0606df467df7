import type { Test } from '../reading/views.ts'
import { INDEX, MOST_SHARDS, SEGMENT, SHARD } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import type { TextTerm } from './query.ts'
import { classOf, eachSlot, type Sought } from './segment.ts'
import { eachToken, LONGEST_TOKEN, shardOf } from './tokens.ts'
import { hasSpaces } from './words.ts'

interface Lookup extends Sought {
  negated: boolean
}

/** A query's further words narrow little, and each costs a read of every segment. */
const MOST_LOOKUPS = 6

function lookupsFor({ field, words, prefix, negated }: TextTerm): Lookup[] {
  if (!['text', 'title', 'author', 'body'].includes(field)) return []
  const lookups = words.flatMap((word, i) => {
    const tokens: string[] = []
    eachToken(word, (start, end) => tokens.push(word.slice(start, end)))
    // An unspaced word may go on in the text, so its last character alone proves nothing more.
    if (!hasSpaces(word))
      return tokens
        .slice(0, Math.max(1, tokens.length - 1))
        .map((token) => ({ token, prefix: true, negated }))
    const [before, after] = [words[i - 1], words[i + 1]].map((other) =>
      other && hasSpaces(other) ? classOf(other) : undefined,
    )
    return { token: tokens[0]!, prefix: prefix && i === words.length - 1, negated, before, after }
  })
  // One spaced letter begins tokens in every shard.
  const usable = lookups.filter(({ token, prefix }) => !(prefix && token.length === 1 && hasSpaces(token)))
  // Beside a longer word, whose neighbours are noted, "the" or "of" is not worth its reads.
  const telling = usable.filter(({ token }) => token.length > 3 || !hasSpaces(token))
  if (!negated) return words.length > 1 && telling.length > 0 ? telling : usable
  // To rule an article out, the index must be sure: a whole short word, anywhere in it.
  return field === 'text' && lookups.length === 1 && words[0]!.length < LONGEST_TOKEN ? usable : []
}

export interface Verdicts {
  /** False where the index knows that an article cannot match. */
  possible: Test
  /** True where its word on a possible article is final, so that the text need not be read. */
  certain: Test
}

/** The index holds every short word of title, author and body, but not where each stands. */
function isWhollyIndexed(term: TextTerm): boolean {
  const [word, ...more] = term.words
  if (term.field !== 'text') return term.field === 'feed'
  return (
    more.length === 0 &&
    word!.length < (hasSpaces(word!) ? LONGEST_TOKEN : 3) &&
    lookupsFor(term).length === 1
  )
}

export async function consultIndex(records: Records, terms: TextTerm[]): Promise<Verdicts> {
  const lookups = terms
    .flatMap(lookupsFor)
    .sort((a, b) => b.token.length - a.token.length)
    .slice(0, MOST_LOOKUPS)
  const index = lookups.length > 0 ? await records.get(INDEX) : undefined
  if (!index) return { possible: () => true, certain: () => false }

  const ruledOut = new Uint8Array(records.head.nextArticle)
  let open = Object.entries(index).map(([number, segment]) => ({ ...segment, number: Number(number) }))
  for (const lookup of lookups) {
    const { token, negated } = lookup
    const keyOf = ({ number, shards }: (typeof open)[number]): number =>
      number * MOST_SHARDS + shardOf(token, shards)
    const shards = await records.load(SHARD, open.map(keyOf))
    open = open.filter((segment) => {
      const shard = shards.get(keyOf(segment))
      if (shard === undefined) {
        // It was damaged, or deleted to make room. Without its entry, the segment is built again.
        delete index[segment.number]
        records.put(INDEX, 0, index)
        return false
      }
      const covered = ruledOut.subarray(segment.number * SEGMENT, segment.upTo)
      const has = new Uint8Array(SEGMENT)
      eachSlot(shard, lookup, (slot) => (has[slot] = 1))
      for (let slot = 0; slot < covered.length; slot++) if (has[slot] === Number(negated)) covered[slot] = 1
      return covered.includes(0)
    })
  }
  const edited = new Set(Object.values(index).flatMap((segment) => segment.edited))
  for (const id of edited) ruledOut[id] = 0
  const exact = terms.length <= MOST_LOOKUPS && terms.every(isWhollyIndexed)
  return {
    possible: (id) => ruledOut[id] === 0,
    certain: (id) => exact && id < (index[Math.floor(id / SEGMENT)]?.upTo ?? 0) && !edited.has(id),
  }
}
