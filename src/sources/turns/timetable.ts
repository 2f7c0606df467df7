import type { Failure } from '../../library/index.ts'
import { needsPerson } from '../../model/sync.ts'

export interface RunRequest {
  /** The person asked, so a feed that the server refused is tried again at once. */
  byHand?: boolean
  /** If a sync succeeded this many milliseconds ago or less, only what is waiting is sent. */
  unlessWithin?: number
  /** A feed for a server to check first, where it can be asked to. */
  check?: number
}

export interface Outcome {
  /** How many new articles there are to read. */
  added: number
  failure?: Failure
  /** When something that still waits may be sent. */
  dueAt?: number
}

/** Marks made in a row go together. */
const AFTER_CHANGE_MS = 800
/** A return to the tab is told by two events. */
const ON_RETURN_MS = 100
const REST_MS = 1000
const LONGEST_REST_MS = 300_000
const TICK_MS = 30_000
/** However long ago the last sync was, only send what is waiting. */
const ANY_AGE = Number.MAX_SAFE_INTEGER

/** Starts the syncs that nobody asks for. Every tab's worker has one: syncs take turns, and skip what another has just done. */
export class Timetable {
  readonly #run: (request: RunRequest) => Promise<Outcome>
  readonly #ticking: ReturnType<typeof setInterval>
  #planned?: { at: number; unlessWithin: number }
  #timer?: ReturnType<typeof setTimeout>
  #running = false
  #failures = 0
  #restUntil = 0
  #stopped = false

  /** `overdue` gives the interval in milliseconds, if the last sync is longer ago than that. */
  constructor(run: (request: RunRequest) => Promise<Outcome>, overdue: () => Promise<number | undefined>) {
    this.#run = run
    this.#ticking = setInterval(async () => {
      const interval = await overdue().catch(() => undefined)
      if (interval && !this.#running) this.#plan(0, interval)
    }, TICK_MS)
    this.#plan(0, -1)
  }

  /** Something waits to be sent. */
  changed(): void {
    this.#plan(AFTER_CHANGE_MS, ANY_AGE)
  }

  /** The person is back, or the connection is. */
  wake(): void {
    if (this.#failures > 0) this.#restUntil = 0
    this.#plan(ON_RETURN_MS, -1)
  }

  /** The page is hidden, and a phone may freeze it at any moment. */
  hurry(): void {
    this.#restUntil = 0
    if (this.#planned) this.#plan(0, ANY_AGE)
  }

  /** Whatever was failing works again. */
  recovered(): void {
    if (this.#failures > 0) this.#failures = this.#restUntil = 0
  }

  stop(): void {
    this.#stopped = true
    clearInterval(this.#ticking)
    clearTimeout(this.#timer)
  }

  /** With `unlessWithin` below 0, it is a whole sync whenever the last one was. */
  #plan(delay: number, unlessWithin: number): void {
    this.#planned = {
      at: Math.min(this.#planned?.at ?? Infinity, Date.now() + delay),
      unlessWithin: Math.min(this.#planned?.unlessWithin ?? ANY_AGE, unlessWithin),
    }
    this.#arm()
  }

  #arm(): void {
    clearTimeout(this.#timer)
    if (!this.#planned || this.#running || this.#stopped) return
    this.#timer = setTimeout(() => this.#start(), Math.max(this.#planned.at, this.#restUntil) - Date.now())
  }

  async #start(): Promise<void> {
    const [{ unlessWithin }, started] = [this.#planned!, Date.now()]
    this.#planned = undefined
    this.#running = true
    const { failure, dueAt } = await this.#run({ unlessWithin })
    this.#running = false
    this.#failures = failure ? this.#failures + 1 : 0
    this.#restUntil = Date.now() + Math.min(REST_MS * 2 ** this.#failures, LONGEST_REST_MS)
    // What was due before this sync, and still waits, must not start the next at once.
    if (dueAt !== undefined)
      this.#plan(dueAt > started ? Math.min(dueAt - Date.now(), LONGEST_REST_MS) : TICK_MS, ANY_AGE)
    if (failure && !needsPerson(failure) && failure.kind !== 'offline') this.#plan(0, unlessWithin)
    this.#arm()
  }
}
