// The worker decides when to sync. The page tells it what only a page can know, and tells the person what went wrong.
import type { Failure, Subscription, SyncStatus } from '../../library/index.ts'
import { needsPerson } from '../../model/sync.ts'
import { titleOf } from '../catalog/tree.ts'
import type { Platform } from '../platform/platform.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Story } from '../reading/story.svelte.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { describe, t } from '../text/messages.ts'

export interface AttendingParts {
  worker: WorkerClient
  notices: Notices
  story: Story
  platform: Pick<Platform, 'window' | 'now' | 'welcomeUrl'>
  try(action: Promise<unknown>): void
  afterRefresh(): void
}

const JUST_NOW_MS = 1000

export function attend(parts: AttendingParts, sync: { status: SyncStatus | null | undefined }): void {
  const { worker, notices } = parts
  const { window } = parts.platform
  let told: string | undefined

  function tell(failure?: Failure): void {
    if (!failure) notices.dismiss('sync')
    else if (!needsPerson(failure) || told === failure.kind || window.location.hash === '#/sync') return
    else {
      const action = { label: t('syncing.settings'), href: '#/sync' }
      notices.show({
        topic: 'sync',
        text: t('syncing.stopped', { reason: describe(failure) }),
        action,
        lasting: true,
      })
    }
    told = failure?.kind
  }

  worker.on('syncing', (event) => !event.running && !event.byHand && event.failure && tell(event.failure))
  worker.on('changed', ({ sync: status, feeds }) => {
    if (status !== undefined && !status?.error) tell()
    if (status) tellOfRefusal(parts, feeds)
  })
  tell(sync.status?.error)
  const report = (): void => parts.try(worker.call('sync/attend', { present: !window.document.hidden }))
  window.addEventListener('focus', report)
  window.addEventListener('online', report)
  window.document.addEventListener('visibilitychange', report)
  followEpisodes(parts, sync)
}

/** Only the first refusal, and only as it happens. The sync screen lists them all. */
function tellOfRefusal({ notices, platform }: AttendingParts, feeds: Subscription[]): void {
  for (const feed of feeds) {
    const refusal = feed.server?.refusal
    if (refusal?.count !== 1 || platform.now() - refusal.at > JUST_NOW_MS) continue
    const text = t('syncing.refused', { title: titleOf(feed), reason: describe(refusal) })
    notices.show({ topic: 'refusal', text, action: { label: t('common.details'), href: '#/sync' } })
  }
}

/** No server announces a new playing position, so it is asked for when an episode is opened. */
function followEpisodes(parts: AttendingParts, sync: { status: SyncStatus | null | undefined }): void {
  const { story, worker } = parts
  $effect.root(() => {
    const id = $derived(
      sync.status?.server === 'Miniflux' && story.article?.episodes.length ? story.article.id : 0,
    )
    $effect(() => {
      if (id) parts.try(worker.call('sync/readPosition', { id }).then(() => story.reload()))
    })
  })
}
