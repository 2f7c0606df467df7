import { FeedError, parseFeed, type Feed } from '../../feed/index.ts'
import { hashBytes } from '../hash.ts'
import { withoutRepeats } from '../identity/repeats.ts'
import type { Database } from '../storage/database.ts'
import { SEGMENT } from '../storage/kinds.ts'
import { recordChecks, type Check, type Outcome, type Parsed } from './checks.ts'
import { incomingOf, textOf } from './incoming.ts'

/** A publisher's reply, as the page hands it over. */
export interface Delivery extends Pick<Check, 'feed' | 'address' | 'movedTo' | 'more'> {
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

/** Bytes of replies settled in one transaction. Marks wait behind it, so it must stay brief. */
const BATCH_BYTES = 4_000_000
/** How long a check waits for company. A transaction, and the redraw after it, cost far more than a check. */
const GATHER_MS = 300
const SILENCE_MS = 2000

interface Waiting {
  check: Check
  size: number
  resolve(outcome: Outcome): void
  reject(error: unknown): void
}

/** Parses replies as they come, and stores several in each transaction. */
export class Intake {
  readonly #database: Database
  readonly #waiting: Waiting[] = []
  #writing = false
  #expectingUntil = 0
  #timer?: ReturnType<typeof setTimeout>

  constructor(database: Database) {
    this.#database = database
  }

  /** A refresh is under way. One that was cancelled never sends its last check, so silence ends it too. */
  get busy(): boolean {
    return this.#writing || this.#waiting.length > 0 || performance.now() < this.#expectingUntil
  }

  deliver({
    feed,
    address,
    movedTo,
    more,
    bytes,
    url,
    contentType,
    reply,
    knownHash,
    partial,
  }: Delivery): Promise<Outcome> {
    const hash = hashBytes(bytes)
    const check: Check = { feed, address, movedTo, more, reply: { ...reply, hash } }
    if (hash === knownHash) return this.record(check, bytes.length)
    try {
      return this.record(
        { ...check, parsed: prepare(parseFeed(bytes, { url, contentType }), !!partial, !knownHash) },
        bytes.length,
      )
    } catch (error) {
      if (!(error instanceof FeedError)) throw error
      return this.record({ feed, address, more, failure: { kind: error.kind, message: error.message } })
    }
  }

  record(check: Check, size = 0): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ check, size, resolve, reject })
      this.#expectingUntil = check.more ? performance.now() + SILENCE_MS : 0
      this.#consider()
    })
  }

  /** Indexes each segment as it fills, while its texts are at hand. What fails here is tried again later. */
  async #index(): Promise<void> {
    await import('../search/indexing.ts').then(({ indexSoon }) => indexSoon(this.#database)).catch(() => {})
  }

  #consider(): void {
    const last = this.#waiting.at(-1)
    if (this.#writing || !last) return
    const full = this.#waiting.reduce((sum, { size }) => sum + size, 0) >= BATCH_BYTES
    if (full || !last.check.more) void this.#write()
    else this.#timer ??= setTimeout(() => this.#write(), GATHER_MS)
  }

  async #write(): Promise<void> {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#writing = true
    let bytes = 0
    const over = this.#waiting.findIndex(({ size }, i) => (bytes += size) > BATCH_BYTES && i > 0)
    const batch = this.#waiting.splice(0, over < 0 ? Infinity : over)
    try {
      const checks = batch.map(({ check }) => check)
      const { outcomes, filledSegment } = await this.#database.run(async (records) => {
        const segment = (): number => Math.floor(records.head.nextArticle / SEGMENT)
        const before = segment()
        return { outcomes: await recordChecks(records, checks), filledSegment: segment() > before }
      })
      batch.forEach(({ resolve }, i) => resolve(outcomes[i]!))
      if (filledSegment) await this.#index()
    } catch (error) {
      for (const { reject } of batch) reject(error)
    }
    this.#writing = false
    this.#consider()
  }
}

function prepare(
  { title, siteUrl, icon, newUrl, expired, items, truncated }: Feed,
  partial: boolean,
  allNew: boolean,
): Parsed {
  const incoming = withoutRepeats(items.map(incomingOf))
  // Done here, this overlaps the wait for the previous write. It is wasted on an item that is not new.
  if (allNew) for (const item of incoming) item.text = textOf(item.body)
  return {
    about: { title, siteUrl, icon, newUrl, expired },
    items: incoming,
    whole: !partial && !truncated && items.length > 0,
  }
}
