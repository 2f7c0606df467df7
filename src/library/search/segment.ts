import { MOST_SHARDS } from '../storage/kinds.ts'
import { eachToken, shardOf } from './tokens.ts'
import { Vocabulary } from './vocabulary.ts'

// A shard is one string of " token:postings". Postings are the gaps between the slots of the articles
// that hold the token: one character below 32, else two. Neither alphabet needs escaping in JSON.
const HIGH = 0x3b
const LOW = 0x5d
const SHARD_LENGTH = 40_000

/** Indexes the folded texts of one segment, by slot. */
export function buildShards(texts: readonly (string | undefined)[]): string[] {
  const vocabulary = new Vocabulary()
  const lastSlot: number[] = []
  const lengths: number[] = []
  /** A token's number times 1024, plus a gap. */
  let postings = new Uint32Array(1 << 18)
  let used = 0
  texts.forEach((text = '', slot) =>
    eachToken(text, (start, end) => {
      const token = vocabulary.number(text, start, end)
      if (token === lengths.length) {
        lastSlot.push(-1)
        lengths.push(0)
      }
      const gap = slot - lastSlot[token]! - 1
      if (gap < 0) return
      lastSlot[token] = slot
      lengths[token]! += gap < 32 ? 1 : 2
      if (used === postings.length) postings = doubled(postings)
      postings[used++] = token * 1024 + gap
    }),
  )

  let total = 0
  const ends = lengths.map((length) => (total += length) - length)
  const bytes = new Uint8Array(total)
  for (let i = 0; i < used; i++) {
    const token = postings[i]! >>> 10
    const gap = postings[i]! & 1023
    if (gap >= 32) bytes[ends[token]!++] = HIGH + (gap >> 5)
    bytes[ends[token]!++] = LOW + (gap & 31)
  }
  const all = new TextDecoder().decode(bytes)

  const count = Math.min(MOST_SHARDS, Math.ceil((total + lengths.length * 9 + 1) / SHARD_LENGTH))
  const shards = new Array<string>(count).fill('')
  vocabulary.tokens.forEach((token, i) => {
    shards[shardOf(token, count)] += ` ${token}:${all.slice(ends[i]! - lengths[i]!, ends[i])}`
  })
  // Made afresh from bytes, ASCII is stored at one byte a character; cut from a wider text, it takes two.
  return shards.map((shard) => new TextDecoder().decode(new TextEncoder().encode(shard)))
}

function doubled(values: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(values.length * 2)
  larger.set(values)
  return larger
}

/** Visits the slot of each article that has the token, or with `prefix` any token that begins so. */
export function eachSlot(shard: string, token: string, prefix: boolean, visit: (slot: number) => void): void {
  const needle = prefix ? ` ${token}` : ` ${token}:`
  for (let found = shard.indexOf(needle); found >= 0; found = shard.indexOf(needle, found + 1)) {
    let slot = -1
    for (let at = shard.indexOf(':', found) + 1; shard.charCodeAt(at) >= HIGH; at++) {
      const code = shard.charCodeAt(at)
      if (code < LOW) slot += (code - HIGH) << 5
      else visit((slot += code - LOW + 1))
    }
  }
}
