// An address that was added without being read may prove to be a site, or a wrong guess, once a route reaches it.
import type { Subscription } from '../../library/index.ts'
import type { Route } from '../../net/index.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { deliver } from './deliver.ts'
import type { WorkerClient } from '../platform/worker.ts'
import { titleOf } from '../catalog/tree.ts'
import { t } from '../text/messages.ts'

export interface RediscoverParts {
  worker: WorkerClient
  fetchPolitely: Route
  notices: Pick<Notices, 'show'>
}

/** Follows the feed that "Add feed" would have found. Gives the articles that arrived, or nothing if there is no feed. */
export async function findFeedOf(
  parts: RediscoverParts,
  feed: Subscription,
  signal: AbortSignal,
): Promise<number[] | undefined> {
  const { worker, notices } = parts
  // Before the typed address was stored, a guess at Mastodon's feed stood in its place.
  const typed = feed.typed ?? feed.url.replace(/(\/@[^/]+)\.rss$/, '$1')
  const { discover } = await import('../discovery/discovery.ts')
  const { feeds, failed } = await discover(worker, parts.fetchPolitely, typed, signal, { login: feed.login })
  if (!feeds[0] || failed) return undefined
  const { url, reply, login, preview } = feeds[0]
  const same = await worker.call('library/find', { url })
  if (same && same.id !== feed.id) {
    await worker.call('library/unsubscribe', { ids: [feed.id] })
    notices.show({
      topic: 'feeds',
      text: t('refresh.alreadyFollowed', { address: typed, title: titleOf(same) }),
    })
    return []
  }
  await worker.call('library/edit', { edits: [{ id: feed.id, patch: { url, login } }] })
  if (feeds.length > 1) {
    notices.show({
      topic: 'feeds',
      text: t('refresh.followsFirst', { address: typed, count: feeds.length, title: preview!.title || url }),
      action: { label: t('refresh.seeOthers'), href: `#/add?url=${encodeURIComponent(typed)}` },
    })
  }
  return (await deliver(worker, { ...feed, url }, reply!)).added
}
