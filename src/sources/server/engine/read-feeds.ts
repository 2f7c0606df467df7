import { isWebAddress } from '../../../feed/text/url.ts'
import type { Failure, Placement, ServerLink, Subscription } from '../../../library/index.ts'
import type { Problem } from '../../../messages/problem.ts'
import { findByAddress } from '../../../model/address.ts'
import { SyncError } from '../api/errors.ts'
import type { RemoteFeed } from '../api/server.ts'
import { pairFeeds } from './pairing.ts'
import { agree, unflatten } from './placement.ts'
import { checkOwner, transact, type Session, type SyncState } from './session.ts'

/** What the server has just taken, by feed. It leaves the queue once the list has been read back. */
export type Sent = Map<number, Partial<Placement>>

const addressOf = ({ id, url }: RemoteFeed): string => (isWebAddress(url) ? url : `server:${id}`)

/** Tidings checks the feed itself again, at once. */
export function release(feed: Subscription): void {
  if (feed.server?.id !== undefined) feed.health = { succeededAt: feed.health.succeededAt }
  else if (feed.health.error?.kind === 'server-feed') feed.health = {}
  feed.server = undefined
}

export const refusalAfter = (
  link: ServerLink | undefined,
  problem: Problem,
  at: number,
): ServerLink['refusal'] => ({
  ...problem,
  at,
  count: (link?.refusal?.count ?? 0) + 1,
})

function setHealth(feed: Subscription, error: Failure | undefined, now: number): void {
  const { route, succeededAt } = feed.health
  feed.health = { route: 'server', succeededAt: route === 'server' ? succeededAt : now, error }
}

function takeIn(state: SyncState, feed: Subscription, remote: RemoteFeed, sent?: Partial<Placement>): void {
  const {
    feeds,
    now,
    account: { server },
  } = state
  const before = JSON.stringify(feed)
  const was = feed.server
  const isNew = was?.id !== remote.id
  feed.server = {
    id: remote.id,
    url: remote.url,
    ours: was?.ours,
    theirs: was?.theirs,
    fresh: isNew || was?.fresh || undefined,
    // An unsubscribe that was asked for may still be on its way.
    asked: isNew || !feed.removedAt ? undefined : was?.asked,
    refusal: isNew || sent ? undefined : was?.refusal,
  }
  feed.direct = undefined
  feed.siteUrl ??= remote.siteUrl
  // A server may say yes to a folder that it cannot have, and leave the feed where it was or at the top level.
  const { folder = remote.folder, ...taken } = sent ?? {}
  const refused = folder !== remote.folder && ['', was?.theirs?.folder].includes(remote.folder)
  if (refused)
    feed.server.refusal = refusalAfter(was, { code: 'sync.folderNotStored', values: { server, folder } }, now)
  agree(state, feed, remote, { sent: refused ? taken : sent, moving: !!was })
  const url = addressOf(remote)
  if (was?.url !== remote.url && !findByAddress([feed], url) && !findByAddress(feeds.values(), url))
    state.patchFeed(feed, { url }, 'server')
  const values = { server, reason: remote.error ?? '' }
  setHealth(feed, remote.error ? { kind: 'server-feed', code: 'sync.couldNotCheck', values } : undefined, now)
  if (JSON.stringify(feed) !== before) state.saveFeed(feed)
}

/** Gives the ids of the feeds that the list lacks, and that the server confirms to be gone. */
async function confirmGone(
  session: Session,
  missing: Subscription[],
  listed: Set<string>,
): Promise<Set<number>> {
  const doubted = missing.filter(({ server }) => !server!.unlistedAt)
  // An archived feed stays unlisted, so those that were looked into before take turns.
  const again = missing.filter(({ server }) => server!.unlistedAt)
  const asking = [...doubted, ...(again.length > 0 ? [again[Math.floor(Math.random() * again.length)]!] : [])]
  const gone = new Set<number>()
  for (const { id, server } of asking) {
    if (!listed.has(server!.id!) && !(await session.server.hasFeed(server!.id!, server!.url ?? '')))
      gone.add(id)
  }
  return gone
}

function takeInMissing(
  state: SyncState,
  missing: Subscription[],
  gone: Set<number>,
  listed: Set<string>,
): void {
  const { now, account, links } = state
  const released = new Set<number>()
  for (const feed of missing) {
    const link = feed.server!
    // Where another feed has the id now, an unsubscribe must not be sent.
    if (gone.has(feed.id) || (feed.removedAt && listed.has(link.id!))) {
      // If Tidings asked for this, the person has undone it since, and the feed is subscribed again.
      if (!link.asked) state.patchFeed(feed, { presence: false }, 'server')
      release(feed)
      released.add(feed.id)
    } else if (link.unlistedAt || feed.removedAt) continue
    else {
      link.unlistedAt = now
      setHealth(feed, { kind: 'unlisted', code: 'sync.unlisted', values: { server: account.server } }, now)
    }
    state.saveFeed(feed)
  }
  links.deleteFeeds(released)
}

/** Brings subscriptions into step with the server's list. That a list lacks a feed is never enough to remove it. */
export async function readFeeds(session: Session, sent?: Sent): Promise<void> {
  const { server, account } = session
  const list = await server.feeds()
  for (const { owner } of list) if (owner) checkOwner(session, owner)
  const listed = new Set(list.map(({ id }) => id))
  const { missing, familiar } = await transact(session, ({ allFeeds }) => {
    const { pairs, missing } = pairFeeds(allFeeds.values(), list)
    return { missing: structuredClone(missing), familiar: [...pairs.keys()].some((feed) => feed.server?.id) }
  })
  const inDoubt = familiar ? missing : missing.filter(({ server }) => server!.asked)
  const gone = await confirmGone(session, inDoubt, listed)
  if (gone.size > 0 || missing.some(({ server }) => !familiar || !server!.unlistedAt))
    checkOwner(session, await server.owner())
  const strange = !familiar && missing.some(({ id, removedAt }) => !removedAt && !gone.has(id))

  const stopped = await transact(session, (state) => {
    const { allFeeds, links } = state
    const { pairs, arrived, missing } = pairFeeds(allFeeds.values(), list)
    takeInMissing(state, missing, gone, listed)
    if (strange && arrived.length > 0) return true
    const entries = arrived.map((remote) => ({
      url: addressOf(remote),
      title: remote.title,
      siteUrl: remote.siteUrl,
    }))
    for (const [i, { feed }] of state.subscribe(entries, 'server').entries()) {
      // What a revived feed was called before must not be taken for a new choice.
      const { title, folder } = arrived[i]!
      feed.server = undefined
      state.patchFeed(feed, { customTitle: title || undefined, folder: unflatten(folder) }, 'server')
      pairs.set(feed, arrived[i]!)
    }
    const renumbered = [...pairs].filter(([feed, { id }]) => feed.server?.id !== id)
    links.deleteFeeds(new Set(renumbered.map(([feed]) => feed.id)))
    for (const [feed, remote] of pairs) takeIn(state, feed, remote, sent?.get(feed.id))
    const believed = list.length > 0 || missing.length === 0
    for (const feed of allFeeds.values()) {
      if (!feed.removedAt || !feed.server || feed.server.id !== undefined || !believed) continue
      // The server never got the subscription that has been removed here since.
      release(feed)
      state.saveFeed(feed)
    }
    return false
  })
  if (stopped) throw new SyncError('unfamiliar', 'sync.unfamiliar', { server: account.server })
}
