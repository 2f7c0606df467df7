import { HostPool, hostOf } from '../app/fetching/pool.ts'
import type { WorkerClient } from '../app/platform/worker.ts'
import { recordFailure } from '../app/refresh/deliver.ts'
import type { RediscoverParts } from '../app/refresh/rediscover.ts'
import { refreshFeed, type Result, type Round } from '../app/refresh/refresh-feed.ts'
import { isDue, longestWaitingFirst } from '../app/refresh/schedule.ts'
import type { Devices } from '../devices/index.ts'
import type { Failure, Library, Subscription } from '../library/index.ts'
import type { Route } from '../net/index.ts'
import { scope } from '../rpc/index.ts'
import { libraryMethods } from '../sources/methods.ts'
import { reading } from '../worker/reading.ts'

export interface Report {
  results: Result[]
  /** Feeds that were not checked, as they have failed several times or their host asked for a pause. */
  resting: Subscription[]
  /** Of the sync before the checks, in which case none was made, or of the one after. */
  failure?: Failure
}

/** The wait that each failure in a row doubles. */
const BACKOFF_MINUTES = 15

/** Whoever starts a round chooses its time. Only a feed's own interval, its host or its failures put a check off. */
function isWanted(feed: Subscription, now: number): boolean {
  const { failures = 0, retryAt = 0, error } = feed.health
  const backsOff = failures > 1 && error?.kind !== 'private-address'
  return backsOff || feed.interval ? isDue(feed, BACKOFF_MINUTES, now) : retryAt <= now
}

/** Gives what makes one round: it takes in the other devices' changes, checks the feeds, and sends what is new. */
export function rounds(
  library: Library,
  devices: Devices,
  route: Route,
  tell: (text: string) => void,
): (signal: AbortSignal) => Promise<Report> {
  const own = libraryMethods(library)
  const methods: Record<string, (params: never) => unknown> = {
    ...scope('library', own),
    ...scope('feed', reading),
  }
  const worker = {
    call: async (name: string, params: never) => methods[name]!(params),
  } as unknown as WorkerClient
  const pool = new HostPool()
  const fetchPolitely: Route = (request) => pool.run(request.url, () => route(request))
  const parts: RediscoverParts = { worker, fetchPolitely, notices: { show: ({ text }) => tell(text) } }

  return async (signal) => {
    const before = await devices.run({ byHand: true })
    if (before.failure) return { results: [], resting: [], failure: before.failure }

    const feeds = (await own.catalog()).feeds.filter(({ url, paused }) => /^https?:/.test(url) && !paused)
    for (const { url, health } of feeds)
      if (health.waitingSince !== undefined) pool.pauses.extend(hostOf(url), health.retryAt ?? 0)
    const wanted = feeds.filter((feed) => isWanted(feed, Date.now())).sort(longestWaitingFirst)
    const check = (feed: Subscription): Promise<Result> => {
      const round: Round = {
        signal,
        unconditional: false,
        fetch: fetchPolitely,
        write: (_, run) => run(false),
      }
      return refreshFeed(parts, feed, round)
    }
    const results = await Promise.all(wanted.map(check))
    // Where nothing answered, the fault is likely this computer's connection, and no feed is made to wait for it.
    const unreached = results.filter(({ failure }) => failure?.kind === 'unreachable')
    if (unreached.length < results.length)
      for (const { feed, failure } of unreached) await recordFailure(worker, feed, failure!)

    await own.tidy({})
    const { failure } = await devices.run({ byHand: true })
    return { results, resting: feeds.filter((feed) => !wanted.includes(feed)), failure }
  }
}
