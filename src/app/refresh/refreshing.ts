import type { Failure, Subscription } from '../../library/index.ts'
import { isCheckedHere, isOnServer } from '../catalog/source.ts'
import { needsExtension, remedyFor } from '../health/remedies.ts'
import { titleOf } from '../catalog/tree.ts'
import { count, formatRelative } from '../text/format.ts'
import type { Summary } from './refresher.svelte.ts'
import { hostOf } from '../fetching/pool.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import type { Refresher } from './refresher.svelte.ts'
import type { Platform } from '../platform/platform.ts'

export interface ByHandParts {
  catalog: Catalog
  notices: Notices
  refresher: Refresher
  sync: { refresh(feeds: Subscription[]): Promise<{ added: number; failure?: Failure }> }
  platform: Pick<Platform, 'now'>
  afterRefresh(): void
}

/** Refreshes because the person asked, and says how it went. Only a server's own request to wait is obeyed. */
export async function refreshByHand(parts: ByHandParts, chosen?: Subscription[]): Promise<void> {
  if (!parts.catalog.loaded) await parts.catalog.load()
  const now = parts.platform.now()
  const all = chosen ?? [...parts.catalog.feeds.values()].filter((feed) => !feed.paused)
  const own = all.filter(isCheckedHere)
  const resting = own.filter(({ health }) => (health.retryAt ?? 0) > now)
  const [summary, synced] = await Promise.all([
    parts.refresher.refresh(own.filter((feed) => !resting.includes(feed))),
    parts.sync.refresh(all.filter(isOnServer)),
  ])
  summary.waiting.push(...resting.map((feed) => ({ feed, until: feed.health.retryAt! })))
  if (!summary.cancelled) tell(parts, summary, summary.added.length + synced.added)
  if (synced.failure)
    parts.notices.show({
      topic: 'sync',
      text: synced.failure.message,
      action: { label: 'Details', href: '#/sync' },
    })
  parts.afterRefresh()
}

function aboutWaiting(waiting: Summary['waiting'], now: number): string {
  const { feed } = waiting[0]!
  const when = formatRelative(Math.max(Math.min(...waiting.map(({ until }) => until)), now + 60_000), now)
  const host = hostOf(feed.url)
  const who = waiting.every((other) => hostOf(other.feed.url) === host) ? host : 'Some sites'
  const what = waiting.length > 1 ? `${count(waiting.length, 'feed')} are` : `“${titleOf(feed)}” is`
  return ` ${who} asked for a pause after too many requests, so ${what} next checked ${when}.`
}

/** A feed that has never loaded is named after its host, which most messages name already. */
function aboutFailure({ feed, failure: { message } }: Summary['failed'][number]): string {
  const name = titleOf(feed)
  return name === hostOf(feed.url).replace(/^www\.|:\d+$/g, '') && message.includes(name)
    ? message
    : `“${name}”: ${message}`
}

function tell({ notices, platform }: ByHandParts, { failed, waiting }: Summary, added: number): void {
  const arrived = added > 0 ? `${count(added, 'new article')}.` : 'No new articles.'
  const news = arrived + (waiting.length > 0 ? aboutWaiting(waiting, platform.now()) : '')
  if (added === 0 && failed.some(({ failure }) => failure.kind === 'offline')) {
    return notices.show({
      topic: 'refresh',
      text: 'You seem to be offline. Feeds are checked when you reconnect.',
    })
  }
  const blocked = failed.filter(({ failure }) => needsExtension(failure))
  const others = failed.length > 1 ? failed.filter((each) => !blocked.includes(each)) : failed
  const [only] = others
  if (!only) notices.show({ topic: 'refresh', text: news })
  else if (others.length === 1) {
    const action = { label: 'Details', href: `#/subscriptions/${only.feed.id}` }
    notices.show({
      topic: 'refresh',
      text: `${news} ${aboutFailure(only)}`,
      action,
    })
  } else {
    const action = { label: 'Details', href: '#/subscriptions' }
    notices.show({
      topic: 'refresh',
      text: `${news} ${count(others.length, 'feed')} could not be checked.`,
      action,
    })
  }
  // Feeds that were blocked before are no news, and are counted in Subscriptions.
  if (failed.length > 1 && blocked.some(({ feed }) => !needsExtension(feed.health.error))) {
    const { text, link } = remedyFor('blocked')
    notices.show({
      topic: 'blocked',
      text: `${count(blocked.length, 'feed')} blocked by ${blocked.length > 1 ? 'their sites' : 'its site'}. ${text}`,
      action: link,
      lasting: true,
    })
  }
}
