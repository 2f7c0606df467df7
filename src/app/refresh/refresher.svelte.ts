import type { Failure, Subscription } from '../../library/index.ts'
import type { Outcome } from '../../library/intake/checks.ts'
import { FetchFailure, type Route } from '../../net/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { mayLeadToFeed } from '../health/remedies.ts'
import { titleOf } from '../catalog/tree.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { throttle } from '../platform/throttle.ts'
import type { WorkerClient } from '../platform/worker.ts'
import { deliver } from './deliver.ts'
import { hostOf, type HostPool } from '../fetching/pool.ts'
import { longestWaitingFirst } from './schedule.ts'

/** Fetching pauses while the worker has this much to store, which bounds memory. */
const BACKLOG_BYTES = 12_000_000
const PROGRESS_MS = 200
const QUEUED_AT_ONCE = 100
const SEVERAL_HOSTS = 3

export interface Summary {
  added: number[]
  failed: { feed: Subscription; failure: Failure }[]
  /** Feeds whose host asked for a pause, which is no failure. They are checked when it ends. */
  waiting: { feed: Subscription; until: number }[]
  cancelled: boolean
}

export interface RefreshParts {
  worker: WorkerClient
  fetchPolitely: Route
  pool: HostPool
  catalog: Catalog
  notices: Notices
  platform: { welcomeUrl: string }
}

interface Result extends Outcome {
  feed: Subscription
  /** The host did not answer, which is recorded only once the other hosts have had their say. */
  unrecorded?: boolean
  waitsUntil?: number
}

/** Checks feeds, with one progress count and one Cancel for all that are under way. */
export class Refresher {
  done = $state(0)
  total = $state(0)
  readonly #parts: RefreshParts
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
  readonly #underWay = new Map<string, Promise<Result>>()
  #control = new AbortController()
  #backlog = 0
  #fetching = 0
  readonly #showProgress = throttle(async () => (this.done = this.total - this.#underWay.size), PROGRESS_MS)

  constructor(parts: RefreshParts) {
    this.#parts = parts
  }

  get busy(): boolean {
    return this.total > 0
  }

  /** Rejects only when the library cannot store, and then stops the rest. */
  async refresh(feeds: Subscription[]): Promise<Summary> {
    const { signal } = this.#control
    const { catalog, pool } = this.#parts
    for (const { url, health } of [...catalog.feeds.values(), ...feeds])
      if (health.waitingSince !== undefined) pool.pauses.extend(hostOf(url), health.retryAt ?? 0)
    try {
      const checks: Promise<Result>[] = []
      for (const feed of feeds.toSorted(longestWaitingFirst)) {
        if (signal.aborted) break
        // Queueing a thousand at once would hold up the page.
        if (checks.push(this.#join(feed, signal)) % QUEUED_AT_ONCE === 0)
          await new Promise((resolve) => setTimeout(resolve))
      }
      const results = await Promise.all(checks)
      this.#tellOfMoves(feeds)
      await this.#settleUnreached(results)
      return {
        added: results.flatMap(({ added }) => added),
        failed: results.flatMap(({ feed, failure }) => (failure ? { feed, failure } : [])),
        waiting: results.flatMap(({ feed, waitsUntil }) => (waitsUntil ? { feed, until: waitsUntil } : [])),
        cancelled: signal.aborted,
      }
    } catch (error) {
      if (!signal.aborted) this.cancel()
      throw error
    }
  }

  /** A moved podcast looks healthy and goes silent, so the move is told when it is first seen. */
  #tellOfMoves(before: Subscription[]): void {
    const { catalog, notices } = this.#parts
    const moved = before.filter(
      ({ id, announcedUrl }) => !announcedUrl && catalog.feeds.get(id)?.announcedUrl,
    )
    const only = moved.length === 1 && catalog.feeds.get(moved[0]!.id)
    if (moved.length === 0) return
    notices.show({
      topic: 'moved',
      text: only
        ? `“${titleOf(only)}” has moved to a new address.`
        : `${moved.length} feeds have moved to new addresses.`,
      action: { label: 'Details', href: only ? `#/subscriptions/${only.id}` : '#/subscriptions' },
    })
  }

  /** When several hosts were tried and none answered, the fault is the network's, and no feed is blamed. */
  async #settleUnreached(results: Result[]): Promise<void> {
    const { worker, platform } = this.#parts
    const unreached = results.filter(({ unrecorded }) => unrecorded)
    const remote = results.filter(({ feed }) => feed.url !== platform.welcomeUrl)
    const hosts = unreached
      .map(({ feed }) => hostOf(feed.url))
      .filter((host, i, all) => all.indexOf(host) === i)
    const offline =
      hosts.length >= SEVERAL_HOSTS &&
      remote.every(({ unrecorded, failure }) => unrecorded || failure?.kind === 'blocked-or-down')
    await Promise.all(
      unreached.map((result) => {
        const { feed, failure } = result
        result.unrecorded = false
        if (!offline) return worker.call('library/record', { feed: feed.id, address: feed.url, failure })
        result.failure = { ...failure!, kind: 'offline' }
      }),
    )
  }

  cancel(): void {
    this.#control.abort()
    this.#control = new AbortController()
    this.#underWay.clear()
    this.done = this.total = 0
  }

  #join(feed: Subscription, signal: AbortSignal): Promise<Result> {
    const key = `${feed.id} ${feed.url}`
    let check = this.#underWay.get(key)
    if (!check) {
      this.total++
      check = this.#check(feed, signal)
        .then((result) => this.#lookFurther(result, signal))
        .finally(() => {
          if (signal.aborted) return
          this.#underWay.delete(key)
          if (this.#underWay.size === 0) this.done = this.total = 0
          else this.#showProgress()
        })
      this.#underWay.set(key, check)
    }
    return check
  }

  async #lookFurther(result: Result, signal: AbortSignal): Promise<Result> {
    const { feed, failure } = result
    if (!failure || !mayLeadToFeed(feed, failure)) return result
    // The check's own failure stands until a later search does better.
    const added = await import('./rediscover.ts')
      .then(({ findFeedOf }) => findFeedOf(this.#parts, feed, signal))
      .catch(() => undefined)
    return added ? { feed, added } : result
  }

  async #check(feed: Subscription, signal: AbortSignal): Promise<Result> {
    const { worker, fetchPolitely } = this.#parts
    const { url, approvedHost, login } = feed
    const { route, etag, lastModified } = feed.health
    const isLastPage = async (bytes: Uint8Array, size: number): Promise<boolean> => {
      const { count, gap } = await worker.call('library/overlap', { feed: feed.id, bytes, url })
      return count < size || !gap
    }
    const request = { url, approvedHost, login, route, etag, lastModified, signal, isLastPage, chosen: true }
    try {
      this.#fetching++
      const reply = await fetchPolitely(request).finally(() => this.#fetching--)
      const size = reply.bytes?.length ?? 0
      this.#addBacklog(size)
      return {
        feed,
        ...(await deliver(worker, feed, reply, this.#fetching > 0).finally(() => this.#addBacklog(-size))),
      }
    } catch (error) {
      if (!(error instanceof FetchFailure)) throw error
      const failure = { kind: error.kind, message: error.message }
      if (error.kind === 'cancelled') return { feed, added: [] }
      // Being offline says nothing about the feed, so it must not make the next check later.
      if (error.kind === 'offline') return { feed, added: [], failure }
      if (error.kind === 'unreachable') return { feed, added: [], failure, unrecorded: true }
      const { retryAt } = error
      const check = { feed: feed.id, address: url, failure, retryAt, more: this.#fetching > 0 }
      const outcome = await worker.call('library/record', check)
      return error.kind === 'rate-limited' ? { feed, added: [], waitsUntil: retryAt } : { feed, ...outcome }
    }
  }

  #addBacklog(bytes: number): void {
    this.#backlog += bytes
    this.#parts.pool.pause(this.#backlog > BACKLOG_BYTES)
  }
}
