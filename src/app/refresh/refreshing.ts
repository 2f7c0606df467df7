import type { Subscription } from '../../library/index.ts'
import type { App } from '../app.svelte.ts'
import { needsExtension } from '../feeds/remedies.ts'
import { titleOf } from '../feeds/tree.ts'
import { count, formatRelative } from '../format.ts'
import type { Summary } from './refresher.svelte.ts'
import { isFetchable } from './schedule.ts'

/** Refreshes because the person asked, and says how it went. Only a server's own request to wait is obeyed. */
export async function refreshByHand(app: App, chosen?: Subscription[]): Promise<void> {
  if (!app.catalog.loaded) await app.catalog.load()
  const now = app.platform.now()
  const all = (chosen ?? [...app.catalog.feeds.values()].filter((feed) => !feed.paused)).filter(isFetchable)
  const resting = all.filter(({ health }) => (health.retryAt ?? 0) > now)
  const summary = await app.refresher.refresh(all.filter((feed) => !resting.includes(feed)))
  for (const feed of resting) {
    const message = `Its server asked for a pause, so it is next checked ${formatRelative(Math.max(feed.health.retryAt!, now + 60_000), now)}.`
    summary.failed.push({ feed, failure: { kind: 'rate-limited', message } })
  }
  if (!summary.cancelled) tell(app, summary)
  app.afterRefresh()
}

function tell({ notices }: App, { added, failed }: Summary): void {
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
