import { parseFeed, type Feed } from '../../feed/index.ts'
import { incomingOf, textOf, withoutRepeats } from '../../library/arrivals.ts'
import type { Failure, Library } from '../../library/index.ts'
import { failureOf, LibraryError } from '../../model/errors.ts'
import { hashBytes } from '../../model/hash.ts'
import { recordCheck, type Check, type Outcome, type Parsed } from './checks.ts'

/** A publisher's reply, as the page hands it over. */
export interface Delivery extends Pick<Check, 'feed' | 'address' | 'movedTo' | 'more'> {
  bytes: Uint8Array
  /** Where the bytes came from in the end, which relative links resolve against. */
  url: string
  contentType?: string
  reply: Omit<NonNullable<Check['reply']>, 'hash'>
  /** The hash of the last stored reply: the same bytes are not parsed again. */
  storedHash?: string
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
  readonly #library: Library
  readonly #waiting: Waiting[] = []
  #writing = false
  #expectingUntil = 0
  #timer?: ReturnType<typeof setTimeout>

  constructor(library: Library) {
    this.#library = library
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
    storedHash,
    partial,
  }: Delivery): Promise<Outcome> {
    const hash = hashBytes(bytes)
    const check: Check = { feed, address, movedTo, more, reply: { ...reply, hash } }
    if (hash === storedHash) return this.record(check, bytes.length)
    try {
      return this.record(
        { ...check, parsed: prepare(parseFeed(bytes, { url, contentType }), !!partial, !storedHash) },
        bytes.length,
      )
    } catch (error) {
      return this.record({ feed, address, more, failure: failureIn(error) })
    }
  }

  record(check: Check, size = 0): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ check, size, resolve, reject })
      this.#expectingUntil = check.more ? performance.now() + SILENCE_MS : 0
      this.#consider()
    })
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
    await this.#store(this.#waiting.splice(0, over < 0 ? Infinity : over))
    this.#writing = false
    this.#consider()
  }

  /** One feed never harms another: a batch that fails is stored one by one, and a reply that cannot be is a failed check. */
  async #store(batch: Waiting[]): Promise<void> {
    try {
      const outcomes = await this.#library.transact(async (library) => {
        // In one read, where each feed would wait for its own.
        await library.seenItems(batch.flatMap(({ check }) => (check.parsed ? check.feed : [])))
        const all: Outcome[] = []
        for (const { check } of batch) all.push(await recordCheck(library, check))
        return all
      })
      batch.forEach(({ resolve }, i) => resolve(outcomes[i]!))
    } catch (error) {
      const [only] = batch as [Waiting]
      const { feed, address, failure } = only.check
      const ofStorage = error instanceof LibraryError && error.kind !== 'bad-value'
      if (ofStorage && error.kind !== 'storage-full') for (const { reject } of batch) reject(error)
      else if (batch.length > 1) for (const each of batch) await this.#store([each])
      else if (ofStorage || failure) only.reject(error)
      else await this.#store([{ ...only, check: { feed, address, failure: failureIn(error) } }])
    }
  }
}

function failureIn(thrown: unknown): Failure {
  const failure = failureOf(thrown)
  return failure.code
    ? failure
    : { kind: 'not-stored', code: 'library.notStored', values: { cause: failure.message! } }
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
