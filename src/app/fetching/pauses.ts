import { FetchFailure, netProblem } from '../../net/index.ts'
import type { Explained } from '../../messages/problem.ts'

const FIRST_PAUSE_MS = 60_000
const LONGEST_PAUSE_MS = 4 * 3_600_000

/** The hosts that have answered 429, and how long each is left alone. */
export class Pauses {
  readonly #hosts = new Map<string, { until: number; guessMs: number }>()
  readonly #now: () => number

  constructor(now: () => number) {
    this.#now = now
  }

  /** The host has asked for a pause at some time, so it gets one request at a time. */
  has(host: string): boolean {
    return this.#hosts.has(host)
  }

  /** Takes in a pause that an earlier visit or another tab stored. */
  extend(host: string, until: number): void {
    const pause = this.#hosts.get(host) ?? { until, guessMs: FIRST_PAUSE_MS }
    this.#hosts.set(host, { ...pause, until: Math.max(until, pause.until) })
  }

  /** Makes a request unless its host is paused. A refusal, its own or the host's, has the pause's end as `retryAt`. */
  async guard<T>(host: string, request: () => Promise<T>): Promise<T> {
    const refusal = (problem: Explained): FetchFailure =>
      new FetchFailure('rate-limited', problem, this.#hosts.get(host)!.until)
    if (this.#isPaused(host)) throw refusal(netProblem('net.paused', { host }))
    try {
      const result = await request()
      const pause = this.#hosts.get(host)
      // Only a success after the pause resets the guess: this request may have begun before it.
      if (pause && !this.#isPaused(host)) pause.guessMs = FIRST_PAUSE_MS
      return result
    } catch (thrown) {
      if (!(thrown instanceof FetchFailure) || thrown.kind !== 'rate-limited') throw thrown
      if (thrown.retryAt) this.extend(host, thrown.retryAt)
      else if (!this.#isPaused(host)) this.#guess(host)
      throw refusal(thrown)
    }
  }

  #isPaused(host: string): boolean {
    return this.#now() < (this.#hosts.get(host)?.until ?? 0)
  }

  /** A page can seldom read `Retry-After`. A pause that proves too short is doubled. */
  #guess(host: string): void {
    const wait = this.#hosts.get(host)?.guessMs ?? FIRST_PAUSE_MS
    this.#hosts.set(host, { until: this.#now() + wait, guessMs: Math.min(wait * 2, LONGEST_PAUSE_MS) })
  }
}
