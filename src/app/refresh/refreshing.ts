import type { Subscription } from '../../library/index.ts'
import { needsExtension } from '../feeds/remedies.ts'
import { titleOf } from '../feeds/tree.ts'
import { count, formatRelative } from '../format.ts'
import type { Summary } from './refresher.svelte.ts'
import { isFetchable } from './schedule.ts'
import type { Catalog } from '../catalog.svelte.ts'
import type { Notices } from '../notices.svelte.ts'
import type { Refresher } from './refresher.svelte.ts'
import type { Platform } from '../platform.ts'

export interface ByHandParts {
  catalog: Catalog
  notices: Notices
  refresher: Refresher
  platform: Pick<Platform, 'now'>
  afterRefresh(): void
}

/** Refreshes because the person asked, and says how it went. Only a server's own request to wait is obeyed. */
export async function refreshByHand(parts: ByHandParts, chosen?: Subscription[]): Promise<void> {
  if (!parts.catalog.loaded) await parts.catalog.load()
  const now = parts.platform.now()
  const all = (chosen ?? [...parts.catalog.feeds.values()].filter((feed) => !feed.paused)).filter(isFetchable)
  const resting = all.filter(({ health }) => (health.retryAt ?? 0) > now)
  const summary = await parts.refresher.refresh(all.filter((feed) => !resting.includes(feed)))
  for (const feed of resting) {
    const message = `Its server asked for a pause, so it is next checked ${formatRelative(Math.max(feed.health.retryAt!, now + 60_000), now)}.`
    summary.failed.push({ feed, failure: { kind: 'rate-limited', message } })
  }
  if (!summary.cancelled) tell(parts, summary)
  parts.afterRefresh()
}

function tell({ notices }: ByHandParts, { added, failed }: Summary): void {
  const news = added.length > 0 ? `${count(added.length, 'new article')}.` : 'No new articles.'
  if (failed.some(({ failure }) => failure.kind === 'offline')) {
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
      text: `${news} “${titleOf(only.feed)}”: ${only.failure.message}`,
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
  if (blocked.length > 0 && failed.length > 1) {
    notices.show({
      topic: 'blocked',
      text: `${count(blocked.length, 'feed')} blocked by ${blocked.length > 1 ? 'their sites' : 'its site'}. The companion extension can read what web pages may not.`,
      action: { label: 'Get the extension', href: '#/extension' },
      lasting: true,
    })
  }
}
