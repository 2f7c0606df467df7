import type { Records } from '../storage/records.ts'
import type { Findings } from './findings.ts'

/** A wait for its turn that is longer than this was behind a refresh, not behind a key press. */
const CROWDED_MS = 250
/** After so long, it is a new search and not the same one going on. */
const ABANDONED_MS = 3000

/** Says when a search should end its transaction. It always gets one step, so that it ends at last. */
export class Pace {
  paused = false
  readonly #records: Records
  readonly #findings: Findings
  readonly #until: number
  /** It yields to nothing before this time, or it would crawl through a refresh, one step to each write. */
  readonly #firmUntil: number
  #stepped = false

  constructor(records: Records, findings: Findings, ms = Infinity) {
    const now = performance.now()
    const waited = now - (findings.pausedAt ?? now)
    this.#records = records
    this.#findings = findings
    this.#until = now + ms
    this.#firmUntil = ms === Infinity || (waited > CROWDED_MS && waited < ABANDONED_MS) ? now + ms : now
    findings.pausedAt = undefined
  }

  get othersWait(): boolean {
    return this.#records.waiting > 0 && performance.now() >= this.#firmUntil
  }

  stepped(): void {
    this.#stepped = true
  }

  mustPause(): boolean {
    this.paused ||= this.#stepped && (this.othersWait || performance.now() >= this.#until)
    if (this.paused) this.#findings.pausedAt = performance.now()
    return this.paused
  }
}
