// What a person does to their subscriptions.
import type { Failure, Settings, Subscription } from '../../library/index.ts'
import type { FeedPatch } from '../../library/subscriptions/editing.ts'
import { addressesFor } from '../../net/index.ts'
import { count } from '../format.ts'
import { deliver } from '../refresh/deliver.ts'
import { refreshByHand, type ByHandParts } from '../refresh/refreshing.ts'
import type { Candidate, Discovery } from './discovery.ts'
import { askToPersist } from './persistence.ts'
import { isPassing } from './remedies.ts'
import { titleOf } from './tree.ts'
import type { WorkerClient } from '../worker.ts'
import type { Router } from '../router.svelte.ts'
import type { ArticleList } from '../reading/list.svelte.ts'
import type { Platform } from '../platform.ts'

export interface SubscriptionParts extends ByHandParts {
  worker: WorkerClient
  router: Router
  list: ArticleList
  platform: ByHandParts['platform'] & Pick<Platform, 'window'>
  try(action: Promise<unknown>): void
  configure(patch: Partial<Settings>): Promise<void>
  discover(typed: string): Promise<Discovery>
}

/** Subscribes to a feed that discovery has read, or to a blocked one that will wait for a route. */
export async function follow(
  parts: SubscriptionParts,
  { url, approvedHost, reply, failure }: Candidate,
  folder: string[] = [],
): Promise<Subscription> {
  const { worker, notices } = parts
  // An address that only leads to a feed in the library is that feed.
  const same = reply?.redirect && (await worker.call('library/find', { url: reply.url }))
  const [result] = await worker.call('library/subscribe', {
    feeds: [{ url: same ? same.url : url, folder, approvedHost }],
  })
  const { feed, added } = result!
  void askToPersist(parts)
  if (!added) notices.show({ topic: 'feeds', text: `You already follow “${titleOf(feed)}”.` })
  if (reply && feed.url === url) await deliver(worker, feed, reply)
  else if (added && failure?.kind !== 'offline')
    await worker.call('library/record', { feed: feed.id, address: url, failure })
  return feed
}

/** A blocked address that was kept has turned out to be a site: follows its feed, as "Add feed" would have. */
export async function findFeedOf(parts: SubscriptionParts, site: Subscription): Promise<void> {
  const { feeds } = await parts.discover(site.url)
  if (feeds.length !== 1) return
  const { url, reply } = feeds[0]!
  await editFeeds(parts, [site.id], { url })
  await deliver(parts.worker, { ...site, url }, reply!)
}

export async function editFeeds(
  { worker }: SubscriptionParts,
  ids: number[],
  patch: FeedPatch,
): Promise<void> {
  await worker.call('library/edit', { edits: ids.map((id) => ({ id, patch })) })
}

/** A changed address was typed by the person, so its host is approved, and it is checked at once. */
export async function rewriteFeeds(
  parts: SubscriptionParts,
  drafts: { feed: Subscription; name: string; address: string }[],
): Promise<void> {
  const edits = drafts.map(({ feed, name, address }) => {
    const patch: FeedPatch = {
      customTitle: name.trim() === feed.title ? undefined : name.trim() || undefined,
    }
    if (address.trim() === feed.url) return { id: feed.id, patch }
    const url = addressesFor(address)[0]!
    // A feed that was paused because it is gone deserves a try at its new address.
    if (feed.health.error?.kind === 'gone') patch.paused = false
    return { id: feed.id, patch: { ...patch, url, approvedHost: new URL(url).hostname } }
  })
  await parts.worker.call('library/edit', { edits })
  const moved = edits.flatMap(({ id, patch }) => (patch.url && parts.catalog.feeds.get(id)) || [])
  if (moved.length > 0) parts.try(refreshByHand(parts, moved))
}

export async function removeFeeds(
  { worker, catalog, notices, router, list }: SubscriptionParts,
  ids: number[],
): Promise<void> {
  const only = ids.length === 1 && catalog.feeds.get(ids[0]!)
  const wasOpen = list.view?.kind === 'feed' && ids.includes(list.view.id) && router.bookmark()
  const starredBefore = catalog.counts.starred
  const removal = await worker.call('library/unsubscribe', { ids })
  const starred = starredBefore - catalog.counts.starred
  const loss = starred > 0 ? `, which removes ${count(starred, 'starred article')}` : ''
  notices.offerUndo(
    `Unsubscribed from ${only ? `“${titleOf(only)}”` : count(ids.length, 'feed')}${loss}.`,
    async () => {
      await worker.call('library/undoRemoval', removal)
      if (wasOpen) router.go(wasOpen.href, wasOpen)
    },
  )
}

/**
 * Saves the default feed, subscribing first if need be. An address that cannot be read just now is
 * saved all the same, and the reason is given back; one that is certainly no feed is refused.
 */
export async function setDefaultFeed(parts: SubscriptionParts, typed: string): Promise<Failure | undefined> {
  if (typed.trim() === '') return void (await parts.configure({ defaultFeedUrl: '' }))
  let feed = await parts.worker.call('library/find', { url: addressesFor(typed)[0]! })
  let failure: Failure | undefined
  if (!feed) {
    const { feeds, failed } = await parts.discover(typed)
    const candidate = failed ?? feeds[0]!
    failure = candidate.failure
    if (failure && !isPassing(failure)) throw failure
    feed = await follow(parts, candidate)
  }
  await parts.configure({ defaultFeedUrl: feed.url })
  return failure
}
