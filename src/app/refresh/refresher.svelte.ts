import type { Failure, Subscription } from '../../library/index.ts'

import type { Route } from '../../net/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { isCheckedHere } from '../catalog/source.ts'
import { titleOf } from '../catalog/tree.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { throttle } from '../platform/throttle.ts'
import type { WorkerClient } from '../platform/worker.ts'
import { recordFailure } from './deliver.ts'
import { hostOf, type HostPool } from '../fetching/pool.ts'
import { longestWaitingFirst } from './schedule.ts'
import { refreshFeed, type Result, type Round } from './refresh-feed.ts'
import { t } from '../text/messages.ts'

/** Fetching pauses while the worker has this much to store, which bounds memory. */
const BACKLOG_BYTES = 12_000_000
const PROGRESS_MS = 200
const QUEUED_AT_ONCE = 100
const SEVERAL_HOSTS = 3
/** How many other hosts are tried, to tell dead feeds from a dead connection. */
const OTHER_HOSTS = 2
const NO_ANSWER = ['offline', 'unreachable', 'blocked-or-down']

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

const workedLastTime = ({ health }: Subscription): boolean =>
  !!health.succeededAt && !health.error && !health.blocked

const oneForEachHost = (feeds: Subscription[]): Subscription[] => [
  ...new Map(feeds.map((feed) => [hostOf(feed.url), feed])).values(),
]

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
  async refresh(feeds: Subscription[], { unconditional = false } = {}): Promise<Summary> {
    const { signal } = this.#control
    const { worker, catalog, pool } = this.#parts
    for (const { url, health } of [...catalog.feeds.values(), ...feeds])
      if (health.waitingSince !== undefined) pool.pauses.extend(hostOf(url), health.retryAt ?? 0)
    const round = this.#round(signal, unconditional)
    try {
      const checks: Promise<Result>[] = []
      for (const feed of feeds.toSorted(longestWaitingFirst)) {
        if (signal.aborted) break
        // Queueing a thousand at once would hold up the page.
        if (checks.push(this.#join(feed, round)) % QUEUED_AT_ONCE === 0)
          await new Promise((resolve) => setTimeout(resolve))
      }
      const results = await Promise.all(checks)
      this.#announceMoves(feeds)
      const offline = await this.#isConnectionDown(results, signal)
      const unreached = results.filter(({ failure }) => failure?.kind === 'unreachable')
      if (offline) for (const result of unreached) result.failure = { ...result.failure!, kind: 'offline' }
      else await Promise.all(unreached.map(({ feed, failure }) => recordFailure(worker, feed, failure!)))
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

  /** A podcast that has moved still answers at its old address, but posts nothing, so the person is told at once. */
  #announceMoves(before: Subscription[]): void {
    const { catalog, notices } = this.#parts
    const moved = before.filter(
      ({ id, announcedUrl }) => !announcedUrl && catalog.feeds.get(id)?.announcedUrl,
    )
    const only = moved.length === 1 && catalog.feeds.get(moved[0]!.id)
    if (moved.length === 0) return
    notices.show({
      topic: 'moved',
      text: only
        ? t('refresh.moved', { title: titleOf(only) })
        : t('refresh.movedSeveral', { count: moved.length }),
      action: { label: t('common.details'), href: only ? `#/subscriptions/${only.id}` : '#/subscriptions' },
    })
  }

  /**
   * A browser may call itself online on a connection that reaches nobody. That is assumed when several hosts were
   * tried, none answered, and neither do the hosts of feeds that worked last time.
   */
  async #isConnectionDown(results: Result[], signal: AbortSignal): Promise<boolean> {
    const { catalog, platform, fetchPolitely } = this.#parts
    const isRemote = (feed: Subscription): boolean => isCheckedHere(feed) && feed.url !== platform.welcomeUrl
    const remote = results.filter(({ feed }) => isRemote(feed))
    if (!remote.every(({ failure }) => NO_ANSWER.includes(failure?.kind ?? ''))) return false
    const tried = remote.filter(({ failure }) => failure!.kind === 'unreachable').map(({ feed }) => feed)
    const hosts = oneForEachHost(tried).map(({ url }) => hostOf(url))
    if (hosts.length < SEVERAL_HOSTS) return false
    const working = [...catalog.feeds.values()].filter((feed) => isRemote(feed) && workedLastTime(feed))
    const others = oneForEachHost(working).filter(
      ({ url, paused }) => !paused && !hosts.includes(hostOf(url)),
    )
    for (const { url, approvedHost, login, health } of others.slice(0, OTHER_HOSTS)) {
      const answered = await fetchPolitely({
        url,
        approvedHost,
        login,
        route: health.route,
        signal,
        chosen: true,
      }).then(
        () => true,
        (thrown) => ![...NO_ANSWER, 'cancelled'].includes(thrown.kind),
      )
      if (answered) return false
    }
    return others.length > 0 || tried.some(workedLastTime)
  }

  cancel(): void {
    this.#control.abort()
    this.#control = new AbortController()
    this.#underWay.clear()
    this.done = this.total = 0
  }

  #join(feed: Subscription, round: Round): Promise<Result> {
    const key = `${feed.id} ${feed.url} ${round.unconditional}`
    let check = this.#underWay.get(key)
    if (!check) {
      this.total++
      check = refreshFeed(this.#parts, feed, round).finally(() => {
        if (round.signal.aborted) return
        this.#underWay.delete(key)
        if (this.#underWay.size === 0) this.done = this.total = 0
        else this.#showProgress()
      })
      this.#underWay.set(key, check)
    }
    return check
  }

  #round(signal: AbortSignal, unconditional: boolean): Round {
    return {
      signal,
      unconditional,
      fetch: (request) => {
        this.#fetching++
        return this.#parts.fetchPolitely(request).finally(() => this.#fetching--)
      },
      write: (bytes, run) => {
        this.#addBacklog(bytes)
        return run(this.#fetching > 0).finally(() => this.#addBacklog(-bytes))
      },
    }
  }

  #addBacklog(bytes: number): void {
    this.#backlog += bytes
    this.#parts.pool.pause(this.#backlog > BACKLOG_BYTES)
  }
}
