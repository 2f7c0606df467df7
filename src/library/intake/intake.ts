import { FeedError, parseFeed, type Feed } from '../../feed/index.ts'
import { hashBytes } from '../hash.ts'
import type { Database } from '../storage/database.ts'
import { SEGMENT } from '../storage/kinds.ts'
import { recordChecks, type Check, type Outcome, type Parsed } from './checks.ts'
import { contentOf, fingerprintOf } from './incoming.ts'

/** A publisher's reply, as the page hands it over. */
export interface Delivery extends Pick<Check, 'feed' | 'address' | 'movedTo'> {
  bytes: Uint8Array
  /** Where the bytes came from in the end, which relative links resolve against. */
  url: string
  contentType?: string
  reply: Omit<NonNullable<Check['reply']>, 'hash'>
  /** The hash of the last stored reply: the same bytes are not parsed again. */
  knownHash?: string
  /** The bytes may list less than the feed holds, as an old file does. */
  partial?: boolean
}

/** Bytes of feed stored in one transaction. Marks wait behind it, so it must stay brief. */
const BATCH_BYTES = 2_000_000

interface Waiting {
  check: Check
  size: number
  resolve(outcome: Outcome): void
  reject(error: unknown): void
}

/** Parses replies as they come, and stores those that arrive during a write together in the next. */
export class Intake {
  readonly #database: Database
  readonly #waiting: Waiting[] = []
  #writing = false

  constructor(database: Database) {
    this.#database = database
  }

  deliver({
    feed,
    address,
    movedTo,
    bytes,
    url,
    contentType,
    reply,
    knownHash,
    partial,
  }: Delivery): Promise<Outcome> {
    const hash = hashBytes(bytes)
    const check: Check = { feed, address, movedTo, reply: { ...reply, hash } }
    if (hash === knownHash) return this.record(check)
    try {
      return this.record(
        { ...check, parsed: prepare(parseFeed(bytes, { url, contentType }), partial) },
        bytes.length,
      )
    } catch (error) {
      if (!(error instanceof FeedError)) throw error
      return this.record({ feed, address, failure: { kind: error.kind, message: error.message } })
    }
  }

  record(check: Check, size = 0): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ check, size, resolve, reject })
      if (!this.#writing) void this.#write()
    })
  }

  /** Indexes each segment as it fills, while its texts are at hand. What fails here is tried again later. */
  async #index(): Promise<void> {
    await import('../upkeep/housekeeping.ts')
      .then(({ catchUpIndex }) => catchUpIndex(this.#database, true))
      .catch(() => {})
  }

  async #write(): Promise<void> {
    this.#writing = true
    while (this.#waiting.length > 0) {
      let bytes = 0
      const over = this.#waiting.findIndex(({ size }, i) => (bytes += size) > BATCH_BYTES && i > 0)
      const batch = this.#waiting.splice(0, over < 0 ? Infinity : over)
      try {
        const checks = batch.map(({ check }) => check)
        const outcomes = await this.#database.run((records) => recordChecks(records, checks))
        batch.forEach(({ resolve }, i) => resolve(outcomes[i]!))
        if (outcomes.some(({ added }) => added.some((id) => (id + 1) % SEGMENT === 0))) await this.#index()
      } catch (error) {
        for (const { reject } of batch) reject(error)
      }
    }
    this.#writing = false
  }
}

function prepare({ title, siteUrl, icon, items, truncated }: Feed, partial = false): Parsed {
  return {
    about: { title, siteUrl, icon },
    items: items.map((item) => {
      const content = contentOf(item)
      return { ...content, print: fingerprintOf(content), anonymous: !item.guid }
    }),
    whole: !partial && !truncated && items.length > 0,
  }
}
