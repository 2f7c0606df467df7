import { hasSpaces } from '../../words/letters.ts'
import type { Spelling } from '../../words/phrase.ts'
import { SEGMENT } from '../store/kinds.ts'
import { PLACE_BITS, SHARED } from './postings.ts'
import { eachOccurrence, type Sought } from './segment.ts'
import { eachToken, initialToken } from './tokens.ts'

export type ShardOf = (token: string) => Promise<string>

/** The tokens that stand in a row wherever a spelling does, and others that stand somewhere in that text. */
function tokensOf({ words, prefix, signs }: Spelling): { row: Sought[]; besides: Sought[] } {
  const row: Sought[] = []
  const besides = signs.map((token) => ({ token, prefix: false }))
  words.forEach((word, i) => {
    const isLast = i === words.length - 1
    const tokens: string[] = []
    eachToken(word, (start, end) => tokens.push(word.slice(start, end)))
    if (!hasSpaces(word)) {
      // The last character is also in the pair before it.
      if (isLast && tokens.length > 1) tokens.pop()
      row.push(...tokens.map((token) => ({ token, prefix: true })))
    }
    // One spaced letter begins tokens in every shard.
    else if (prefix && isLast && word.length === 1) besides.push({ token: initialToken(word), prefix: false })
    else row.push({ token: tokens[0]!, prefix: prefix && isLast })
  })
  return { row, besides }
}

/** Those of `next` that come just after one of `before`, or share its position. Both are in order. */
function following(before: ArrayLike<number>, next: ArrayLike<number>): number[] {
  const found: number[] = []
  for (let i = 0, j = 0; j < next.length; j++) {
    const position = next[j]! >> 1
    while (i < before.length && before[i]! >> 1 < position - 1) i++
    if (i === before.length) break
    if (before[i]! >> 1 <= position - 1 + (next[j]! & SHARED)) found.push(next[j]!)
  }
  return found
}

/** The slots of a segment whose field, named by its marker, may have the spelling. No other has. */
export async function slotsWith(spelling: Spelling, marker: string, shardFor: ShardOf): Promise<number[]> {
  const { row, besides } = tokensOf(spelling)
  const keyOf = ({ token, prefix }: Sought): string => `${token} ${prefix}`
  const distinct = new Map([...besides, ...row].map((sought) => [keyOf(sought), sought]))
  // Long words are rare, and once no article is left, the other shards need not be read.
  const lookups = [...distinct.values()].sort((a, b) => b.token.length - a.token.length)
  const occurrences = new Map<string, ArrayLike<number>>()
  /** For each slot, how many of the lookups so far it has. */
  const passed = new Int32Array(SEGMENT)
  let slots: number[] = []
  for (const [step, lookup] of lookups.entries()) {
    const sought = { ...lookup, token: marker + lookup.token }
    const places: number[] = []
    const left: number[] = []
    eachOccurrence(await shardFor(sought.token), sought, (slot, place) => {
      if (passed[slot] === step) {
        passed[slot]++
        left.push(slot)
      }
      if (place > 0 && row.length > 1 && passed[slot]! > step) places.push((slot << PLACE_BITS) | place)
    })
    if (left.length === 0) return []
    slots = left
    occurrences.set(keyOf(lookup), lookup.prefix ? Int32Array.from(places).sort() : places)
  }
  if (row.length < 2) return slots
  const ends = row.map((sought) => occurrences.get(keyOf(sought))!).reduce(following)
  return Array.from(ends, (occurrence) => occurrence >> PLACE_BITS)
}
