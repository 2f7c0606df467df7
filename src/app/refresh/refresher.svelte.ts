import type { Failure, Subscription } from '../../library/index.ts'
import type { Outcome } from '../../library/intake/checks.ts'
import { FetchFailure, type Route } from '../../net/index.ts'
import type { WorkerClient } from '../worker.ts'
import { deliver } from './deliver.ts'
import type { HostPool } from './pool.ts'

/** Fetching pauses while the worker has this much to store, which bounds memory. */
const BACKLOG_BYTES = 6_000_000

export interface Summary {
  added: number[]
  failed: { feed: Subscription; failure: Failure }[]
  cancelled: boolean
}

export interface RefreshParts {
  worker: WorkerClient
  fetch: Route
  pool: HostPool
}

/** Checks feeds, with one progress count and one Cancel for all that are under way. */
export class Refresher {
  done = $state(0)
  total = $state(0)
  readonly #parts: RefreshParts
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
  readonly #underWay = new Map<string, Promise<Outcome>>()
  #control = new AbortController()
  #backlog = 0

  constructor(parts: RefreshParts) {
    this.#parts = parts
  }

  get busy(): boolean {
    return this.total > 0
  }

  /** Rejects only when the library cannot store, and then stops the rest. */
  async refresh(feeds: Subscription[]): Promise<Summary> {
    const { signal } = this.#control
    const outcomes = await Promise.all(feeds.map((feed) => this.#join(feed, signal))).catch((error) => {
      if (!signal.aborted) this.cancel()
      throw error
    })
    return {
      added: outcomes.flatMap(({ added }) => added),
      failed: outcomes.flatMap(({ failure }, i) => (failure ? { feed: feeds[i]!, failure } : [])),
      cancelled: signal.aborted,
    }
  }

  cancel(): void {
    this.#control.abort()
    this.#control = new AbortController()
    this.#underWay.clear()
    this.done = this.total = 0
  }

  #join(feed: Subscription, signal: AbortSignal): Promise<Outcome> {
    const key = `${feed.id} ${feed.url}`
    let check = this.#underWay.get(key)
    if (!check) {
      this.total++
      check = this.#check(feed, signal).finally(() => {
        if (signal.aborted) return
        this.#underWay.delete(key)
        if (++this.done === this.total) this.done = this.total = 0
      })
      this.#underWay.set(key, check)
    }
    return check
  }

  async #check(feed: Subscription, signal: AbortSignal): Promise<Outcome> {
    const { worker, fetch, pool } = this.#parts
    const { url, approvedHost } = feed
    const { route, etag, lastModified } = feed.health
    try {
      const reply = await pool.run(url, () => fetch({ url, approvedHost, route, etag, lastModified, signal }))
      const size = reply.bytes?.length ?? 0
      this.#addBacklog(size)
      return await deliver(worker, feed, reply).finally(() => this.#addBacklog(-size))
    } catch (error) {
      if (!(error instanceof FetchFailure)) throw error
      const failure = { kind: error.kind, message: error.message }
      if (error.kind === 'cancelled') return { added: [] }
      // Being offline says nothing about the feed, so it must not make the next check later.
      if (error.kind === 'offline') return { added: [], failure }
      return worker.call('library/record', { feed: feed.id, address: url, failure, retryAt: error.retryAt })
    }
  }

  #addBacklog(bytes: number): void {
    this.#backlog += bytes
    this.#parts.pool.pause(this.#backlog > BACKLOG_BYTES)
  }
}
