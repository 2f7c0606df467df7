// What a person does to their subscriptions.
import type { FeedPatch, Settings, Subscription } from '../../library/index.ts'
import { addressesFor } from '../../net/index.ts'
import { isLoginFor } from '../../net/http/login.ts'
import { undoable } from '../shell/undo.ts'
import { t } from '../text/messages.ts'
import { deliver, recordFailure } from '../refresh/deliver.ts'
import { refreshByHand, type ByHandParts } from '../refresh/refreshing.ts'
import type { Candidate } from '../discovery/discovery.ts'
import { askToPersist } from '../platform/persistence.ts'

import { titleOf } from '../catalog/tree.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Router } from '../shell/router.svelte.ts'
import type { ArticleList } from '../reading/list.svelte.ts'
import type { Platform } from '../platform/platform.ts'
import { isCheckedHere } from '../catalog/source.ts'
import { mayBeEmail } from '../discovery/shorthand.ts'
import { addressesIfAny } from './logins.ts'

export interface SubscriptionParts extends ByHandParts {
  worker: WorkerClient
  router: Router
  list: ArticleList
  platform: ByHandParts['platform'] & Pick<Platform, 'window'>
  try(action: Promise<unknown>): void
  configure(patch: Partial<Settings>): Promise<void>
}

/** Subscribes to a feed that discovery has read, or to a blocked one that will wait for a route. */
export async function follow(
  parts: SubscriptionParts,
  candidate: Candidate,
  folder: string[] = [],
  direct?: boolean,
): Promise<Subscription> {
  const { worker, notices } = parts
  const { url, approvedHost, login, typed, reply } = candidate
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
  if (!added) {
    const moves = folder.length > 0 && JSON.stringify(folder) !== JSON.stringify(feed.folder)
    if (moves) await editFeeds(parts, [feed.id], { folder })
    const title = titleOf(feed)
    const text = moves
      ? t('add.followedAndMoved', { title, folder: folder.at(-1)! })
      : t('add.followed', { title })
    notices.show({ topic: 'feeds', text })
  }
  if (!added && login && reply) await editFeeds(parts, [feed.id], { login, loginLeftOut: undefined })
  if (feed.url === url && (reply || added)) await storeFirstCheck(parts, feed, candidate)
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

/** An empty name, or the feed's own, lets the name follow the feed. */
export async function renameFeeds(
  { worker }: SubscriptionParts,
  names: [Subscription, string][],
): Promise<void> {
  const edits = names.map(([{ id, title }, name]) => ({
    id,
    patch: { customTitle: name.trim() === title ? undefined : name.trim() || undefined },
  }))
  await worker.call('library/edit', { edits })
}

/** Moves a feed, with its articles, name and folder, to what discovery made of a typed address. */
export async function changeAddress(
  parts: SubscriptionParts,
  feed: Subscription,
  candidate: Candidate,
): Promise<void> {
  const { url, approvedHost, login, typed, reply } = candidate
  // A feed that was paused because it is gone deserves a try at its new address.
  const resumed = feed.health.error?.kind === 'gone' && { paused: false }
  await editFeeds(parts, [feed.id], {
    url,
    approvedHost,
    login,
    typed: reply ? undefined : typed,
    ...resumed,
  })
  await storeFirstCheck(parts, { ...feed, url, health: {} }, candidate)
}

async function storeFirstCheck(
  { worker }: SubscriptionParts,
  feed: Subscription,
  { reply, failure, retryAt }: Candidate,
): Promise<void> {
  if (reply) await deliver(worker, feed, reply)
  else if (failure && failure.kind !== 'offline') await recordFailure(worker, feed, failure, { retryAt })
}

export const favouring = (
  parts: SubscriptionParts,
  { id, favourite }: Subscription,
): { label: string; checked: boolean; run(): Promise<void> } => ({
  label: t('sidebar.favourite'),
  checked: !!favourite,
  run: () => editFeeds(parts, [id], { favourite: favourite ? undefined : true }),
})

/** Pauses the feeds, or resumes them if all are paused. A feed server keeps its own schedule. */
export function pausing(
  parts: SubscriptionParts,
  feeds: Subscription[],
): { label: string; run(): Promise<void> } | undefined {
  const own = feeds.filter(isCheckedHere)
  if (own.length === 0) return undefined
  const paused = own.every((feed) => feed.paused)
  return {
    label: t(paused ? 'feeds.resume' : 'feeds.pause'),
    run: () =>
      editFeeds(
        parts,
        own.map(({ id }) => id),
        { paused: !paused },
      ),
  }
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

export async function removeFeeds(parts: SubscriptionParts, ids: number[]): Promise<void> {
  const { worker, catalog, router, list } = parts
  const only = ids.length === 1 && catalog.feeds.get(ids[0]!)
  const open = list.view && catalog.feedsIn(list.view)
  const wasOpen = open?.every(({ id }) => ids.includes(id)) && router.bookmark()
  const removed = only
    ? t('feeds.unsubscribed', { title: titleOf(only) })
    : t('feeds.unsubscribedSeveral', { count: ids.length })
  await undoable(
    parts,
    async (step) => {
      await worker.call('library/unsubscribe', { ids, step })
      return catalog.counts.starred > 0 ? `${removed} ${t('feeds.starredKept')}` : removed
    },
    () => {
      if (wasOpen) router.go(wasOpen.href, wasOpen)
      // Their articles may have been deleted meanwhile to free space.
      const back = ids
        .flatMap((id) => catalog.feeds.get(id) ?? [])
        .filter((feed) => isCheckedHere(feed) && !feed.paused)
      parts.try(parts.refresher.refresh(back))
    },
  )
}

/** The followed feed that typed text names, if it names one. */
export async function findFollowed(
  { worker }: SubscriptionParts,
  typed: string,
): Promise<Subscription | undefined> {
  const url = mayBeEmail(typed) ? undefined : addressesIfAny(typed)[0]
  return (url && (await worker.call('library/find', { url }))) || undefined
}
