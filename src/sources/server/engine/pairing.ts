import type { Subscription } from '../../../model/index.ts'
import { addressKey } from '../../../model/address.ts'
import type { RemoteFeed } from '../api/server.ts'

export interface Pairing {
  pairs: Map<Subscription, RemoteFeed>
  /** Only the server has these. */
  arrived: RemoteFeed[]
  /** The server had these, and does not list them. */
  missing: Subscription[]
}

const sameAddress = (a?: string, b?: string): boolean => !!a && !!b && addressKey(a) === addressKey(b)

/** An id alone proves nothing: another account, or a new installation, counts from 1 too. */
function hasId(feed: Subscription, remote: RemoteFeed): boolean {
  const { id, url, theirs } = feed.server!
  if (id === undefined || url === remote.url || sameAddress(url, remote.url)) return true
  return theirs?.title === remote.title
}

/** The server was given this feed's address, and may have followed it to another. */
function wasLedTo(feed: Subscription, remote: RemoteFeed): boolean {
  if (feed.server?.id !== undefined) return false
  if (sameAddress(feed.health.redirectedTo, remote.url)) return true
  if (feed.server?.asked && sameAddress(feed.url, remote.siteUrl)) return true
  return !!feed.server?.asked && feed.title === remote.title && sameAddress(feed.siteUrl, remote.siteUrl)
}

/** Works out which of the server's feeds are which of the library's. It changes nothing. */
export function pairFeeds(all: Iterable<Subscription>, listed: RemoteFeed[]): Pairing {
  const feeds = [...all].filter(({ removedAt, server }) => !removedAt || server)
  const pairs = new Map<Subscription, RemoteFeed>()
  const unpaired = new Map(listed.map((remote) => [remote.id, remote]))
  function pair(feed: Subscription, remote: RemoteFeed | undefined): void {
    if (remote && !pairs.has(feed) && unpaired.delete(remote.id)) pairs.set(feed, remote)
  }

  for (const feed of feeds) {
    const remote = unpaired.get(feed.server?.id ?? feed.server?.created ?? '')
    if (remote && hasId(feed, remote)) pair(feed, remote)
  }
  // One that was removed here, and has a new id there, has been subscribed to again since.
  const open = feeds.filter((feed) => !pairs.has(feed) && (!feed.removedAt || feed.server!.id === undefined))
  const byAddress = new Map(
    [...unpaired.values()].reverse().map((remote) => [addressKey(remote.url), remote]),
  )
  for (const feed of open) pair(feed, byAddress.get(addressKey(feed.server?.url ?? feed.url)))
  for (const feed of open) {
    if (!pairs.has(feed) && (feed.server?.asked || feed.health.redirectedTo))
      pair(
        feed,
        [...unpaired.values()].find((remote) => wasLedTo(feed, remote)),
      )
  }

  // The library has one feed for each address, where a server may have it under http and https.
  const taken = new Set(unpaired.size > 0 ? [...pairs.keys()].map(({ url }) => addressKey(url)) : [])
  return {
    pairs,
    arrived: [...unpaired.values()].filter(
      ({ url }) => !taken.has(addressKey(url)) && taken.add(addressKey(url)),
    ),
    missing: feeds.filter((feed) => feed.server?.id !== undefined && !pairs.has(feed)),
  }
}
