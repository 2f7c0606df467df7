import type { Subscription } from '../../library/index.ts'
import type { App } from '../app.svelte.ts'
import { titleOf } from '../feeds/tree.ts'
import { count } from '../format.ts'
import type { Summary } from './refresher.svelte.ts'

export const isFetchable = (feed: Subscription): boolean => /^https?:/.test(feed.url)

/** Refreshes because the person asked, and says how it went. */
export async function refreshByHand(app: App, chosen?: Subscription[]): Promise<void> {
  const feeds = (chosen ?? [...app.catalog.feeds.values()].filter((feed) => !feed.paused)).filter(isFetchable)
  tell(app, await app.refresher.refresh(feeds))
}

function tell({ notices }: App, { added, failed, cancelled }: Summary): void {
  if (cancelled) return
  const [first] = failed
  const news = added.length > 0 ? `${count(added.length, 'new article')}.` : 'No new articles.'
  if (!first) notices.show({ topic: 'refresh', text: news })
  else if (failed.every(({ failure }) => failure.kind === 'offline')) {
    notices.show({ topic: 'refresh', text: 'You are offline. Feeds are checked when you reconnect.' })
  } else {
    const one = failed.length === 1
    const trouble = one
      ? `“${titleOf(first.feed)}”: ${first.failure.message}`
      : `${count(failed.length, 'feed')} could not be checked.`
    const action = { label: 'Details', href: one ? `#/subscriptions/${first.feed.id}` : '#/subscriptions' }
    notices.show({ topic: 'refresh', text: `${news} ${trouble}`, action })
  }
}
