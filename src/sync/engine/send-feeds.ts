import type { Subscription } from '../../library/model.ts'
import { isWaiting, placementOf } from '../../library/outbox/feeds.ts'
import type { ServerLink } from '../../library/outbox/types.ts'
import { FEED } from '../../library/storage/kinds.ts'
import { isRefusal } from '../errors.ts'
import { unsent } from './placement.ts'
import { release, type Sent } from './read-feeds.ts'
import { transact, type Session, type SyncState } from './session.ts'
import { storePages } from './store-pages.ts'

/** An unsubscribe cannot be wholly undone on a server, so it waits while Undo is likely. */
const UNDO_MS = 10_000
const FIRST_RETRY_MS = 15_000
const LONGEST_RETRY_MS = 86_400_000
/** Subscribing is slow, so what has been done is read back this often. */
const AT_ONCE = 25

/** When a waiting feed may be sent without the person asking. */
export function dueAt({ removedAt, server }: Subscription): number {
  const { at = 0, count = 0 } = server?.refusal ?? {}
  const retryAt = count && at + Math.min(FIRST_RETRY_MS * 4 ** (count - 1), LONGEST_RETRY_MS)
  return Math.max(retryAt, removedAt ? removedAt + UNDO_MS : 0)
}

/** Changes a feed's link as it is now, which may not be as it was before the request. */
function update<T>(
  session: Session,
  id: number,
  work: (link: ServerLink, feed: Subscription, state: SyncState) => T,
): Promise<T | undefined> {
  return transact(session, (state) => {
    const feed = state.sources.get(id)
    if (!feed?.server) return undefined
    state.records.put(FEED, id, feed)
    return work(feed.server, feed, state)
  })
}

async function sendSubscribe(session: Session, { id, url }: Subscription): Promise<void> {
  const folder = await update(session, id, (link, feed) => {
    if (feed.removedAt) return undefined
    link.asked = true
    return placementOf(feed).folder
  })
  if (folder === undefined) return
  const created = await session.server.subscribe(url, folder)
  await update(session, id, (link) => (link.created = created))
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
    const change = unsent(feed)
    // If the reply is lost, even a change back to the old name has to be sent.
    for (const field of Object.keys(change)) delete link.ours?.[field as keyof typeof change]
    return change
  })
  if (!change || Object.keys(change).length === 0) return
  await session.server.editFeed(link!.id!, change)
  sent.set(id, change)
}

const VERBS = { subscribe: 'add', unsubscribe: 'remove', edit: 'change' }

const stepOf = ({ removedAt, server }: Subscription): keyof typeof VERBS =>
  server!.id === undefined ? 'subscribe' : removedAt ? 'unsubscribe' : 'edit'

/** Sends some of the waiting subscriptions, each step once in a sync. Gives nothing once none is left. */
export async function sendFeeds(
  session: Session,
  tried: Set<string>,
  byHand: boolean,
): Promise<Sent | undefined> {
  const feeds = await transact(session, ({ sources, records }) => {
    const ready = (feed: Subscription): boolean =>
      isWaiting(feed) && !tried.has(`${stepOf(feed)} ${feed.id}`) && (byHand || dueAt(feed) <= records.now)
    const waiting = [...sources.values()]
      .filter(ready)
      .filter((feed) => feed.removedAt || !feed.server!.unlistedAt)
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
      const message = `${session.account.server} could not ${VERBS[step]} it: ${thrown.reason || thrown.message}`
      await update(session, feed.id, (link, { health }, { records }) => {
        link.refusal = { message, at: records.now, count: (link.refusal?.count ?? 0) + 1 }
        if (step === 'subscribe' && !health.succeededAt) health.error = { kind: 'server-feed', message }
      })
    }
  }
  return sent
}
