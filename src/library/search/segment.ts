import { MOST_SHARDS } from '../store/kinds.ts'
import { Postings, SEVERAL } from './postings.ts'
import { shardOf } from './tokens.ts'

// A shard is one string of " token:postings". A posting is the gap from the last slot that holds the
// token (a HIGH character for each run of up to 992, if it is 32 or more, and a LOW one), then one character for the tokens on either side of it.
// No alphabet needs escaping in JSON.
const SPACE = 0x20
const COLON = 0x3a
const HIGH = 0x3b
const LOW = 0x5d
const NEIGHBOURS = "#$%&'()*+,-./0123456789;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
const SHARD_LENGTH = 40_000

/** Indexes the texts of one segment, by slot. */
export function buildShards(texts: readonly string[]): string[] {
  const postings = new Postings()
  for (const text of texts) postings.read(text)
  return layOut(postings)
}

/** How many characters each token's postings take. */
function measure({ vocabulary, list, ends }: Postings): Uint32Array {
  const lengths = new Uint32Array(vocabulary.tokens.length)
  const nextSlots = new Uint16Array(lengths.length)
  for (let slot = 0, i = 1; slot < ends.length; slot++) {
    for (const end = ends[slot]!; i < end; i++) {
      const token = list[i]! >>> 7
      lengths[token]! += 2 + (((((slot - nextSlots[token]!) >> 5) + 30) / 31) | 0)
      nextSlots[token] = slot + 1
    }
  }
  return lengths
}

/** Writes each token's postings from the place that `free` has for it. */
function writePostings({ list, ends }: Postings, bytes: Uint8Array, free: Uint32Array): void {
  const nextSlots = new Uint16Array(free.length)
  for (let slot = 0, i = 1; slot < ends.length; slot++) {
    for (const end = ends[slot]!; i < end; i++) {
      const token = list[i]! >>> 7
      const gap = slot - nextSlots[token]!
      let at = free[token]!
      for (let high = gap >> 5; high > 0; high -= 31) bytes[at++] = HIGH + Math.min(high, 31)
      bytes[at] = LOW + (gap & 31)
      bytes[at + 1] = NEIGHBOURS.charCodeAt(list[i]! & 127)
      free[token] = at + 2
      nextSlots[token] = slot + 1
    }
  }
}

/** Writes the shards as bytes, so that each becomes a string in one step, and a narrow one where it is ASCII. */
function layOut(postings: Postings): string[] {
  const { tokens } = postings.vocabulary
  const lengths = measure(postings)
  // Encoding them all at once is far quicker than one by one.
  const names = new TextEncoder().encode(`${tokens.join(':')}:`)
  const nameEnds = new Uint32Array(tokens.length + 1)
  for (let at = 0, i = 1; at < names.length; at++) if (names[at] === COLON) nameEnds[i++] = at + 1
  const sizes = lengths.map((length, i) => 1 + nameEnds[i + 1]! - nameEnds[i]! + length)
  const total = sizes.reduce((sum, size) => sum + size, 0)
  const count = Math.min(MOST_SHARDS, Math.ceil((total + 1) / SHARD_LENGTH))
  const shards = tokens.map((token) => shardOf(token, count))
  const bounds = new Uint32Array(count + 1)
  sizes.forEach((size, i) => (bounds[shards[i]! + 1]! += size))
  for (let shard = 0; shard < count; shard++) bounds[shard + 1]! += bounds[shard]!

  const bytes = new Uint8Array(total)
  const free = bounds.slice()
  const starts = sizes.map((size, i) => {
    let at = free[shards[i]!]!
    free[shards[i]!]! += size
    bytes[at++] = SPACE
    for (let from = nameEnds[i]!; from < nameEnds[i + 1]!; from++) bytes[at++] = names[from]!
    return at
  })
  writePostings(postings, bytes, starts)
  const decoder = new TextDecoder()
  return Array.from({ length: count }, (_, shard) =>
    decoder.decode(bytes.subarray(bounds[shard], bounds[shard + 1])),
  )
}

export interface Sought {
  token: string
  /** Any token that begins so will do. */
  prefix: boolean
  /** In a phrase, the classes of the words on either side. */
  before?: number
  after?: number
}

/** Visits the slot of each article that may have what is sought. Without neighbours, each certainly has. */
export function eachSlot(
  shard: string,
  { token, prefix, before, after }: Sought,
  visit: (slot: number) => void,
): void {
  const needle = prefix ? ` ${token}` : ` ${token}:`
  const fits = (wanted: number | undefined, noted: number): boolean =>
    wanted === undefined || noted === SEVERAL || noted === wanted
  const fitting = new Uint8Array(128)
  for (let i = 0; i < NEIGHBOURS.length; i++) {
    fitting[NEIGHBOURS.charCodeAt(i)] = Number(fits(before, Math.floor(i / 9)) && fits(after, i % 9))
  }
  for (let found = shard.indexOf(needle); found >= 0; found = shard.indexOf(needle, found + 1)) {
    let slot = -1
    for (let at = shard.indexOf(':', found) + 1; shard.charCodeAt(at) >= HIGH; at += 2) {
      while (shard.charCodeAt(at) < LOW) slot += (shard.charCodeAt(at++) - HIGH) << 5
      slot += shard.charCodeAt(at) - LOW + 1
      if (fitting[shard.charCodeAt(at + 1)]) visit(slot)
    }
  }
}
