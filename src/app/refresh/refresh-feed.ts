import type { Failure, Subscription } from '../../library/index.ts'
import { FetchFailure, type FetchRequest, type Reply } from '../../net/index.ts'
import { mayLeadToFeed } from '../health/remedies.ts'
import { failureOf, type WorkerClient } from '../platform/worker.ts'
import { deliver, recordFailure } from './deliver.ts'
import { findFeedOf, type RediscoverParts } from './rediscover.ts'

export interface Result {
  feed: Subscription
  /** The ids of the articles that arrived. */
  added: number[]
  failure?: Failure
  /** Its host asked for a pause until then, which is no failure. */
  waitsUntil?: number
}

/** What one check shares with the others that are under way. */
export interface Round {
  signal: AbortSignal
  /** Ask for the whole feed, even if the server would call it unchanged. */
  unconditional: boolean
  fetch(request: FetchRequest): Promise<Reply>
  /** Runs a write of this many bytes. `more` tells the worker that others will follow, to be stored with it. */
  write<T>(bytes: number, run: (more: boolean) => Promise<T>): Promise<T>
}

/** One feed's refresh, from the request to the stored articles or the stored failure. */
export async function refreshFeed(parts: RediscoverParts, feed: Subscription, round: Round): Promise<Result> {
  const { worker } = parts
  let result: Result
  try {
    // The route that worked last time is tried first, with the validators that it gave.
    const reply = await round.fetch(requestFor(worker, feed, round))
    // The worker skips a reply that it has seen. Any other it parses, merges, runs the rules on and stores.
    const outcome = await round.write(reply.bytes?.length ?? 0, (more) => deliver(worker, feed, reply, more))
    result = { feed, ...outcome }
  } catch (error) {
    if (!(error instanceof FetchFailure)) throw error
    if (error.kind === 'cancelled') return { feed, added: [] }
    result = { feed, added: [], failure: failureOf(error) }
    // Being offline says nothing about the feed, and silence may not: the Refresher decides once all have ended.
    if (error.kind === 'offline' || error.kind === 'unreachable') return result
    await round.write(0, (more) => recordFailure(worker, feed, error, { retryAt: error.retryAt, more }))
    if (error.kind === 'rate-limited') return { feed, added: [], waitsUntil: error.retryAt }
  }

  // An address that could not be read when it was added may turn out to be a site that has a feed.
  if (!result.failure || !mayLeadToFeed(feed, result.failure)) return result
  const added = await findFeedOf(parts, feed, round.signal).catch(() => undefined)
  return added ? { feed, added } : result
}

function requestFor(
  worker: WorkerClient,
  feed: Subscription,
  { signal, unconditional }: Round,
): FetchRequest {
  const { url, approvedHost, login } = feed
  const { route, etag, lastModified } = feed.health
  const isLastPage = async (bytes: Uint8Array, size: number): Promise<boolean> => {
    const { count, gap } = await worker.call('library/overlap', { feed: feed.id, bytes, url })
    return count < size || !gap
  }
  return {
    url,
    approvedHost,
    login,
    route,
    etag,
    lastModified,
    unconditional,
    signal,
    isLastPage,
    chosen: true,
  }
}
