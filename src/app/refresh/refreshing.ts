import type { Failure, Subscription, View } from '../../library/index.ts'
import { isCheckedHere } from '../catalog/source.ts'
import { needsExtension, waitsForDevice } from '../health/remedies.ts'
import { titleOf } from '../catalog/tree.ts'
import { formatRelative } from '../text/format.ts'
import type { Summary } from './refresher.svelte.ts'
import { hostOf } from '../fetching/pool.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import type { Refresher } from './refresher.svelte.ts'
import type { Connections } from '../platform/device.ts'
import type { Platform } from '../platform/platform.ts'
import { describe, t, wordsForProblems } from '../text/messages.ts'

export interface ByHandParts {
  catalog: Catalog
  notices: Notices
  refresher: Refresher
  sync: Connections & { refresh(chose?: Subscription[]): Promise<{ added: number; failure?: Failure }> }
  platform: Pick<Platform, 'now'>
  list?: { view?: View }
  afterRefresh(): void
}

/** Refreshes because the person asked, and says how it went. Only a server's own request to wait is obeyed. */
export async function refreshByHand(parts: ByHandParts, chosen?: Subscription[]): Promise<void> {
  if (!parts.catalog.loaded) await parts.catalog.load()
  const now = parts.platform.now()
  // A paused feed is checked only when it is asked for alone.
  const alone = chosen?.length === 1
  const all = (chosen ?? [...parts.catalog.feeds.values()]).filter((feed) => alone || !feed.paused)
  const inSight = chosen ?? (parts.list?.view && parts.catalog.feedsIn(parts.list.view)) ?? []
  const skipped = !alone && inSight.every((feed) => feed.paused) ? inSight : []
  const own = all.filter(isCheckedHere)
  const resting = own.filter(({ health }) => (health.retryAt ?? 0) > now)
  const [summary, synced] = await Promise.all([
    parts.refresher.refresh(
      own.filter((feed) => !resting.includes(feed)),
      { unconditional: alone },
    ),
    parts.sync.refresh(all),
    wordsForProblems(),
  ])
  // What another device reads for this one has not failed.
  summary.failed = summary.failed.filter(({ feed: { id }, failure }) => {
    const feed = parts.catalog.feeds.get(id)
    return !feed || failure.kind === 'offline' || !(feed.health.blocked || waitsForDevice(feed, parts.sync))
  })
  summary.waiting.push(...resting.map((feed) => ({ feed, until: feed.health.retryAt! })))
  if (!summary.cancelled)
    await tell(parts, summary, { added: summary.added.length + synced.added, checked: all.length, skipped })
  if (synced.failure)
    parts.notices.show({
      topic: 'sync',
      text: describe(synced.failure),
      action: { label: t('common.details'), href: '#/sync' },
    })
  parts.afterRefresh()
}

function aboutWaiting(waiting: Summary['waiting'], now: number): string {
  const { feed } = waiting[0]!
  const when = formatRelative(Math.max(Math.min(...waiting.map(({ until }) => until)), now + 60_000), now)
  const host = hostOf(feed.url)
  const oneHost = waiting.every((other) => hostOf(other.feed.url) === host)
  const values = { host, count: waiting.length, title: titleOf(feed), when }
  return t(oneHost ? 'refresh.waiting' : 'refresh.waitingSeveralHosts', values)
}

/** A feed that has never loaded is named after its host, which most messages name already. */
function aboutFailure({ feed, failure }: Summary['failed'][number]): string {
  const [title, host] = [titleOf(feed), hostOf(feed.url)]
  const named = failure.values?.host === host && title === host.replace(/^www\.|:\d+$/g, '')
  return named ? describe(failure) : t('refresh.failedOne', { title, problem: describe(failure) })
}

async function tell(
  { notices, platform, sync }: ByHandParts,
  { failed, waiting }: Summary,
  { added, checked, skipped }: { added: number; checked: number; skipped: Subscription[] },
): Promise<void> {
  const news = [
    skipped[0] && t('refresh.skipped', { count: skipped.length, title: titleOf(skipped[0]) }),
    skipped[0]
      ? checked > 0 && t('refresh.arrivedElsewhere', { count: added })
      : t('refresh.arrived', { count: added }),
    waiting.length > 0 && aboutWaiting(waiting, platform.now()),
  ]
    .filter(Boolean)
    .join(' ')
  if (added === 0 && failed.some(({ failure }) => failure.kind === 'offline')) {
    return notices.show({
      topic: 'refresh',
      text: t('refresh.offline'),
    })
  }
  const blocked = failed.filter(({ failure }) => needsExtension(failure))
  const others = failed.length > 1 ? failed.filter((each) => !blocked.includes(each)) : failed
  const [only] = others
  if (!only) notices.show({ topic: 'refresh', text: news })
  else if (others.length === 1) {
    const action = { label: t('common.details'), href: `#/subscriptions/${only.feed.id}` }
    notices.show({
      topic: 'refresh',
      text: `${news} ${aboutFailure(only)}`,
      action,
    })
  } else {
    const action = { label: t('common.details'), href: '#/subscriptions' }
    notices.show({
      topic: 'refresh',
      text: `${news} ${t('refresh.failed', { count: others.length })}`,
      action,
    })
  }
  // Feeds that were blocked before are no news, and are counted in Subscriptions.
  if (failed.length > 1 && blocked.some(({ feed }) => !needsExtension(feed.health.error))) {
    const { remedyFor } = await import('../health/advice.ts')
    const { text, link } = remedyFor('blocked', undefined, sync)
    notices.show({
      topic: 'blocked',
      text: `${t('refresh.blocked', { count: blocked.length })} ${text}`,
      action: link,
      lasting: true,
    })
  }
}
