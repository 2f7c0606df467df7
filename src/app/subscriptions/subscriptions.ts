// What a person does to their subscriptions.
import type { Failure, Settings, Subscription } from '../../library/index.ts'
import type { FeedPatch } from '../../library/subscriptions/editing.ts'
import { addressesFor, loginIn } from '../../net/index.ts'
import { isLoginFor } from '../../net/http/login.ts'
import { count } from '../text/format.ts'
import { deliver, recordFailure } from '../refresh/deliver.ts'
import { refreshByHand, type ByHandParts } from '../refresh/refreshing.ts'
import type { Candidate, Discovery } from '../discovery/discovery.ts'
import { askToPersist } from '../platform/persistence.ts'
import { isPassing } from '../health/remedies.ts'
import { titleOf } from '../catalog/tree.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Router } from '../shell/router.svelte.ts'
import type { ArticleList } from '../reading/list.svelte.ts'
import type { Platform } from '../platform/platform.ts'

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
  { url, approvedHost, login, typed, reply, failure, retryAt }: Candidate,
  folder: string[] = [],
  direct?: boolean,
): Promise<Subscription> {
  const { worker, notices } = parts
  // An address that only leads to a feed in the library is that feed.
  const same = reply?.redirect && (await worker.call('library/find', { url: reply.url }))
  const [result] = await worker.call('library/subscribe', {
    feeds: [
      {
        url: same ? same.url : url,
        folder,
        approvedHost,
        login,
        direct: direct || undefined,
        typed: reply ? undefined : typed,
      },
    ],
  })
  const { feed, added } = result!
  void askToPersist(parts)
  if (!added) notices.show({ topic: 'feeds', text: `You already follow “${titleOf(feed)}”.` })
  if (!added && login && reply) await editFeeds(parts, [feed.id], { login, loginLeftOut: undefined })
  if (reply && feed.url === url) await deliver(worker, feed, reply)
  else if (added && failure && failure.kind !== 'offline')
    await recordFailure(worker, feed, failure, { retryAt })
  return feed
}

export async function editFeeds(
  { worker }: SubscriptionParts,
  ids: number[],
  patch: FeedPatch,
): Promise<void> {
  await worker.call('library/edit', { edits: ids.map((id) => ({ id, patch })) })
}

export async function renameFolder(
  { worker }: SubscriptionParts,
  path: string[],
  name: string,
): Promise<void> {
  await worker.call('library/renameFolder', { path, name })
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
    const { origin, hostname } = new URL(url)
    const login = loginIn(address) ?? (feed.login && isLoginFor(feed.login, origin) ? feed.login : undefined)
    return { id: feed.id, patch: { ...patch, url, login, typed: undefined, approvedHost: hostname } }
  })
  await parts.worker.call('library/edit', { edits })
  const moved = edits.flatMap(({ id, patch }) => (patch.url && parts.catalog.feeds.get(id)) || [])
  if (moved.length > 0) parts.try(refreshByHand(parts, moved))
}

/** Moves a feed to an address that its publisher named, which approves no private host. */
export async function adoptAddress(
  parts: SubscriptionParts,
  feed: Subscription,
  address: string,
): Promise<void> {
  const url = addressesFor(address)[0]!
  const login = feed.login && isLoginFor(feed.login, url) ? feed.login : undefined
  await editFeeds(parts, [feed.id], { url, login })
  await refreshByHand(parts, [{ ...feed, url, login, health: { succeededAt: feed.health.succeededAt } }])
}

export async function removeFeeds(
  { worker, catalog, notices, router, list }: SubscriptionParts,
  ids: number[],
): Promise<void> {
  const only = ids.length === 1 && catalog.feeds.get(ids[0]!)
  const wasOpen = list.view?.kind === 'feed' && ids.includes(list.view.id) && router.bookmark()
  const removal = await worker.call('library/unsubscribe', { ids })
  const kept = catalog.counts.starred > 0 ? ' Starred articles are kept.' : ''
  notices.offerUndo(
    `Unsubscribed from ${only ? `“${titleOf(only)}”` : count(ids.length, 'feed')}.${kept}`,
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
