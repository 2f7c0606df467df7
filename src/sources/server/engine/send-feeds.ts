import type { ServerLink, Subscription } from '../../../library/index.ts'
import { UNDO_MS } from '../../../model/change.ts'
import { titleFromAddress } from '../../../model/subscription.ts'
import { isWaiting, placementOf } from '../account/feeds.ts'
import { isRefusal } from '../api/errors.ts'
import { unsentPlacement } from './placement.ts'
import { refusalAfter, release, type Sent } from './read-feeds.ts'
import { transact, type Session, type SyncState } from './session.ts'
import { storePages } from './store-pages.ts'

const FIRST_RETRY_MS = 15_000
const LONGEST_RETRY_MS = 86_400_000
/** Subscribing is slow, so what has been done is read back this often. */
const AT_ONCE = 25

/** The feeds that wait to be sent, each with the time from which it may be. */
export function waitingFeeds(
  { allFeeds, account, now }: SyncState,
  byHand = false,
): [feed: Subscription, dueAt: number][] {
  // A server deletes a feed's stars with it, so that waits while Undo is on offer.
  const { undoOfferedAt = 0 } = account
  const lastOffer = undoOfferedAt <= now ? undoOfferedAt : 0
  return [...allFeeds.values()]
    .filter((feed) => isWaiting(feed) && (feed.removedAt || !feed.server!.unlistedAt))
    .map((feed) => {
      const { at = 0, count = 0 } = (!byHand && feed.server!.refusal) || {}
      const retryAt = count && at + Math.min(FIRST_RETRY_MS * 4 ** (count - 1), LONGEST_RETRY_MS)
      return [feed, Math.max(retryAt, stepOf(feed) === 'unsubscribe' ? lastOffer + UNDO_MS : 0)]
    })
}

/** Only an address that never was a feed, and does not look like one, may be swapped for a feed of its site. */
const mayBeSite = ({ url, title, siteUrl, typed, health }: Subscription): boolean =>
  !health.succeededAt &&
  !siteUrl &&
  (!!typed || title === titleFromAddress(url)) &&
  !/\b(feeds?|rss2?|atom|xml|rdf|json)\b/i.test(url.replace(/^.*?\/\/[^/]*/, ''))

/** Changes a feed's link as it is now, which may not be as it was before the request. */
function update<T>(
  session: Session,
  id: number,
  work: (link: ServerLink, feed: Subscription, state: SyncState) => T,
): Promise<T | undefined> {
  return transact(session, (state) => {
    const feed = state.allFeeds.get(id)
    if (!feed?.server) return undefined
    state.saveFeed(feed)
    return work(feed.server, feed, state)
  })
}

async function sendSubscribe(session: Session, feed: Subscription): Promise<void> {
  const folder = await update(session, feed.id, (link, feed) => {
    if (feed.removedAt) return undefined
    link.asked = true
    return placementOf(feed).folder
  })
  if (folder === undefined) return
  const created = await session.server.subscribe(feed.url, folder, mayBeSite(feed))
  await update(session, feed.id, (link) => (link.created = created))
}

async function sendUnsubscribe(session: Session, { id, server: link }: Subscription): Promise<void> {
  const { server } = session
  await storePages(session, [{ entries: await server.starredIn(link!.id!) }])
  if (!(await update(session, id, (link, { removedAt }) => removedAt && (link.asked = true)))) return
  await server.unsubscribe(link!.id!)
  // If the person has undone it meanwhile, the feed is queued again like any new one.
  await update(session, id, (_, feed, { links }) => {
    release(feed)
    links.deleteFeeds(new Set([id]))
  })
}

async function sendEdit(session: Session, { id, server: link }: Subscription, sent: Sent): Promise<void> {
  const change = await update(session, id, (link, feed) => {
    const change = unsentPlacement(feed)
    // If the reply is lost, even a change back to the old name has to be sent.
    for (const field of Object.keys(change)) delete link.ours?.[field as keyof typeof change]
    return change
  })
  if (!change || Object.keys(change).length === 0) return
  const inUse = await transact(session, ({ feeds }) =>
    [...feeds.values()].map((feed) => placementOf(feed).folder),
  )
  await session.server.editFeed(link!.id!, change, inUse)
  sent.set(id, change)
}

const REFUSALS = {
  subscribe: 'sync.couldNotAdd',
  unsubscribe: 'sync.couldNotRemove',
  edit: 'sync.couldNotChange',
}

const stepOf = ({ removedAt, server }: Subscription): keyof typeof REFUSALS =>
  server!.id === undefined ? 'subscribe' : removedAt ? 'unsubscribe' : 'edit'

/** Sends some of the waiting subscriptions, each step once in a sync. Gives nothing once none is left. */
export async function sendFeeds(
  session: Session,
  tried: Set<string>,
  byHand: boolean,
): Promise<Sent | undefined> {
  const feeds = await transact(session, (state) => {
    const waiting = waitingFeeds(state, byHand).flatMap(([feed, dueAt]) =>
      dueAt <= state.now && !tried.has(`${stepOf(feed)} ${feed.id}`) ? feed : [],
    )
    const slow = waiting.filter((feed) => stepOf(feed) === 'subscribe')
    return structuredClone([
      ...waiting.filter((feed) => stepOf(feed) !== 'subscribe'),
      ...slow.slice(0, AT_ONCE),
    ])
  })
  if (feeds.length === 0) return undefined
  const sent: Sent = new Map()
  for (const feed of feeds) {
    const step = stepOf(feed)
    tried.add(`${step} ${feed.id}`)
    try {
      if (step === 'subscribe') await sendSubscribe(session, feed)
      else if (step === 'unsubscribe') await sendUnsubscribe(session, feed)
      else await sendEdit(session, feed, sent)
    } catch (thrown) {
      if (!isRefusal(thrown)) throw thrown
      const values = { server: session.account.server, reason: `HTTP ${thrown.status}`, ...thrown.values }
      const problem = { code: thrown.status || thrown.values?.reason ? REFUSALS[step] : thrown.code, values }
      await update(session, feed.id, (link, { health }, { now }) => {
        link.refusal = refusalAfter(link, problem, now)
        if (step === 'subscribe' && !health.succeededAt) health.error = { kind: 'server-feed', ...problem }
      })
    }
  }
  return sent
}
