import { MOST_SHARDS } from '../storage/kinds.ts'
import { eachToken, shardOf } from './tokens.ts'
import { Vocabulary } from './vocabulary.ts'

// A shard is one string of " token:postings". A posting is the gap from the last slot that holds the
// token (a HIGH character for each run of up to 992, if it is 32 or more, and a LOW one), then one character for the tokens on either side of it.
// No alphabet needs escaping in JSON.
const SPACE = 0x20
const COLON = 0x3a
const HIGH = 0x3b
const LOW = 0x5d
const NEIGHBOURS = "#$%&'()*+,-./0123456789;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
const SHARD_LENGTH = 40_000

/** A neighbour is noted as one of eight classes, by its first letter. That rules out most false phrases unread. */
export const classOf = (text: string, at = 0): number => text.charCodeAt(at) & 7
/** In place of a class, where a token stands in an article more than once. */
const SEVERAL = 8

/** Indexes the folded texts of one segment, by slot. */
export function buildShards(texts: readonly (string | undefined)[]): string[] {
  const vocabulary = new Vocabulary()
  /** For each token, three numbers: its last slot plus one, its last posting, and the length of its postings. */
  let state = new Uint32Array(3 << 16)
  /** For each posting, two numbers: its token's number, and its gap times 128 plus its neighbours. */
  let postings = new Uint32Array(1 << 20)
  let used = 0
  texts.forEach((text = '', slot) => {
    let before = 0
    let unfinished = -1
    eachToken(text, (start, end) => {
      const token = vocabulary.number(text, start, end)
      const own = classOf(text, start)
      if (unfinished >= 0) postings[unfinished + 1]! += own
      if (token * 3 === state.length) state = doubled(state)
      const gap = slot - state[token * 3]!
      if (gap < 0) {
        const earlier = state[token * 3 + 1]! + 1
        postings[earlier] = (postings[earlier]! & ~127) + SEVERAL * 9 + SEVERAL
        unfinished = -1
      } else {
        if (used === postings.length) postings = doubled(postings)
        state[token * 3] = slot + 1
        state[token * 3 + 1] = unfinished = used
        state[token * 3 + 2]! += 2 + Math.ceil((gap >> 5) / 31)
        postings[used++] = token
        postings[used++] = gap * 128 + before * 9
      }
      before = own
    })
  })

  return layOut(vocabulary.tokens, (token) => state[token * 3 + 2]!, postings.subarray(0, used))
}

/** Writes the shards as bytes, so that each becomes a string in one step, and a narrow one where it is ASCII. */
function layOut(tokens: string[], lengthOf: (token: number) => number, postings: Uint32Array): string[] {
  const encoder = new TextEncoder()
  const wide = tokens.map((token) => (/[^ -~]/.test(token) ? encoder.encode(token) : undefined))
  const sizes = tokens.map((token, i) => (wide[i] ?? token).length + 2 + lengthOf(i))
  const total = sizes.reduce((sum, size) => sum + size, 0)
  const count = Math.min(MOST_SHARDS, Math.ceil((total + 1) / SHARD_LENGTH))
  const shards = tokens.map((token) => shardOf(token, count))
  const bounds = new Uint32Array(count + 1)
  sizes.forEach((size, i) => (bounds[shards[i]! + 1]! += size))
  for (let shard = 0; shard < count; shard++) bounds[shard + 1]! += bounds[shard]!

  const bytes = new Uint8Array(total)
  const free = bounds.slice()
  /** Where each token's next posting goes. */
  const ends = new Uint32Array(tokens.length)
  tokens.forEach((token, i) => {
    let at = free[shards[i]!]!
    free[shards[i]!]! += sizes[i]!
    bytes[at++] = SPACE
    if (wide[i]) for (const byte of wide[i]) bytes[at++] = byte
    else for (let unit = 0; unit < token.length; unit++) bytes[at++] = token.charCodeAt(unit)
    bytes[at] = COLON
    ends[i] = at + 1
  })
  for (let i = 0; i < postings.length; i += 2) {
    const token = postings[i]!
    const gap = postings[i + 1]! >> 7
    for (let high = gap >> 5; high > 0; high -= 31) bytes[ends[token]!++] = HIGH + Math.min(high, 31)
    bytes[ends[token]!++] = LOW + (gap & 31)
    bytes[ends[token]!++] = NEIGHBOURS.charCodeAt(postings[i + 1]! & 127)
  }
  const decoder = new TextDecoder()
  return Array.from({ length: count }, (_, shard) =>
    decoder.decode(bytes.subarray(bounds[shard], bounds[shard + 1])),
  )
}

function doubled(values: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(values.length * 2)
  larger.set(values)
  return larger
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
