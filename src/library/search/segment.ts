import { MOST_SHARDS } from '../store/kinds.ts'
import type { Texts } from './fields.ts'
import { PLACE_BITS, Postings, SHARED } from './postings.ts'
import { shardOf } from './tokens.ts'

// A shard is one string of " token:postings". For each article that has the token there is the gap from the last
// such slot, then for each place the gap from the last position, after a SHARED_SIGN if the position is shared.
// A gap is some digits, least first, and a last character that tells which kind it is. None needs escaping in JSON.
const SPACE = 0x20
const SHARED_SIGN = 0x21
const COLON = 0x3a
const [DIGIT, DIGITS] = [0x23, 25]
const [SLOT_GAP, SLOT_GAPS] = [0x3c, 32]
const [POSITION_GAP, POSITION_GAPS] = [0x5d, 34]
const SHARD_LENGTH = 40_000

/** Indexes the articles of one segment, by slot. */
export function buildShards(articles: readonly Texts[]): string[] {
  const postings = new Postings()
  for (const texts of articles) postings.read(texts)
  return layOut(postings)
}

function writeGap(bytes: Uint8Array, at: number, gap: number, first: number, count: number): number {
  for (let rest = (gap / count) | 0; rest > 0; rest = (rest / DIGITS) | 0)
    bytes[at++] = DIGIT + (rest % DIGITS)
  bytes[at] = first + (gap % count)
  return at + 1
}

/** Sorts the list by token, as the slot and the place in one number. Token `i` has those before `bounds[i]`. */
function byToken({ vocabulary, list, ends }: Postings): { occurrences: Uint32Array; bounds: Uint32Array } {
  const used = ends.at(-1) ?? 0
  const bounds = new Uint32Array(vocabulary.tokens.length + 1)
  for (let i = 0; i < used; i += 2) bounds[list[i]! + 1]!++
  for (let token = 1; token < bounds.length; token++) bounds[token]! += bounds[token - 1]!
  const occurrences = new Uint32Array(used / 2)
  for (let slot = 0, i = 0; slot < ends.length; slot++)
    for (const end = ends[slot]!; i < end; i += 2)
      occurrences[bounds[list[i]!]!++] = (slot << PLACE_BITS) | list[i + 1]!
  return { occurrences, bounds }
}

/** Writes one token's occurrences, and gives where they end. */
function writePostings(
  bytes: Uint8Array,
  at: number,
  occurrences: Uint32Array,
  from: number,
  to: number,
): number {
  for (let i = from, slot = -1, position = 0; i < to; i++) {
    const own = occurrences[i]! >>> PLACE_BITS
    const place = occurrences[i]! - (own << PLACE_BITS)
    if (own !== slot) {
      at = writeGap(bytes, at, own - slot - 1, SLOT_GAP, SLOT_GAPS)
      slot = own
      position = 0
    }
    if (place >> 1 === position) continue
    if (place & SHARED) bytes[at++] = SHARED_SIGN
    at = writeGap(bytes, at, (place >> 1) - position - 1, POSITION_GAP, POSITION_GAPS)
    position = place >> 1
  }
  return at
}

/** An occurrence takes at most this many characters, and on average about that many. */
const [LONGEST_OCCURRENCE, USUAL_OCCURRENCE] = [8, 3]

/** Writes the shards as bytes, so that each becomes a string in one step, and a narrow one where it is ASCII. */
function layOut(postings: Postings): string[] {
  const { tokens } = postings.vocabulary
  const { occurrences, bounds } = byToken(postings)
  // Encoding them all at once is far quicker than one by one.
  const names = new TextEncoder().encode(`${tokens.join(':')}:`)
  const nameEnds = new Uint32Array(tokens.length + 1)
  for (let at = 0, i = 1; at < names.length; at++) if (names[at] === COLON) nameEnds[i++] = at + 1
  const expected = names.length + occurrences.length * USUAL_OCCURRENCE
  const count = Math.min(MOST_SHARDS, Math.ceil(expected / SHARD_LENGTH))
  const shards = Array.from({ length: count }, (): number[] => [])
  tokens.forEach((token, i) => shards[shardOf(token, count)]!.push(i))

  const bytes = new Uint8Array(names.length + tokens.length + occurrences.length * LONGEST_OCCURRENCE)
  const decoder = new TextDecoder()
  return shards.map((numbers) => {
    let at = 0
    for (const i of numbers) {
      bytes[at++] = SPACE
      for (let from = nameEnds[i]!; from < nameEnds[i + 1]!; from++) bytes[at++] = names[from]!
      at = writePostings(bytes, at, occurrences, i && bounds[i - 1]!, bounds[i]!)
    }
    return decoder.decode(bytes.subarray(0, at))
  })
}

export interface Sought {
  /** With its field's marker. */
  token: string
  /** Any token that begins so will do. */
  prefix: boolean
}

/** Visits each article that has what is sought with place 0, and then with each place where it stands. */
export function eachOccurrence(
  shard: string,
  { token, prefix }: Sought,
  visit: (slot: number, place: number) => void,
): void {
  const needle = prefix ? ` ${token}` : ` ${token}:`
  for (let found = shard.indexOf(needle); found >= 0; found = shard.indexOf(needle, found + 1)) {
    let [slot, position, shared, rest, weight] = [-1, 0, 0, 0, 1]
    for (let at = shard.indexOf(':', found) + 1; at < shard.length; at++) {
      const code = shard.charCodeAt(at)
      if (code >= POSITION_GAP) {
        position += rest * POSITION_GAPS + code - POSITION_GAP + 1
        visit(slot, position * 2 + shared)
        shared = rest = 0
        weight = 1
      } else if (code >= SLOT_GAP) {
        slot += rest * SLOT_GAPS + code - SLOT_GAP + 1
        visit(slot, 0)
        position = rest = 0
        weight = 1
      } else if (code >= DIGIT) {
        rest += (code - DIGIT) * weight
        weight *= DIGITS
      } else if (code === SHARED_SIGN) shared = SHARED
      else break
    }
  }
}
