import type { Test } from '../reading/views.ts'
import { INDEX, MOST_SHARDS, SEGMENT, SHARD } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import type { TextTerm } from './query.ts'
import { eachSlot } from './segment.ts'
import { eachToken, LONGEST_TOKEN, shardOf } from './tokens.ts'
import { hasSpaces } from './words.ts'

interface Lookup {
  token: string
  prefix: boolean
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
      return tokens.slice(0, Math.max(1, word.length - 1)).map((token) => ({ token, prefix: true, negated }))
    return { token: tokens[0]!, prefix: prefix && i === words.length - 1, negated }
  })
  // One spaced letter begins tokens in every shard.
  const usable = lookups.filter(({ token, prefix }) => !(prefix && token.length === 1 && hasSpaces(token)))
  if (!negated) return usable
  // To rule an article out, the index must be sure: a whole short word, anywhere in it.
  return field === 'text' && lookups.length === 1 && words[0]!.length < LONGEST_TOKEN ? usable : []
}

/** Rules out the articles that the index knows cannot match. All others must still be read. */
export async function candidateTest(records: Records, terms: TextTerm[]): Promise<Test> {
  const lookups = terms
    .flatMap(lookupsFor)
    .sort((a, b) => b.token.length - a.token.length)
    .slice(0, MOST_LOOKUPS)
  const index = lookups.length > 0 ? await records.get(INDEX) : undefined
  if (!index) return () => true

  const ruledOut = new Uint8Array(records.head.nextArticle)
  let open = Object.entries(index).map(([number, segment]) => ({ ...segment, number: Number(number) }))
  for (const { token, prefix, negated } of lookups) {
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
      eachSlot(shard, token, prefix, (slot) => (has[slot] = 1))
      for (let slot = 0; slot < covered.length; slot++) if (has[slot] === Number(negated)) covered[slot] = 1
      return covered.includes(0)
    })
  }
  for (const { edited } of Object.values(index)) for (const id of edited) ruledOut[id] = 0
  return (id) => ruledOut[id] === 0
}
