// The worker decides when to sync. The page tells it what only a page can know, and tells the person what went wrong.
import type { DevicesStatus, Failure, Subscription, SyncStatus } from '../../library/index.ts'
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
  platform: Pick<Platform, 'window' | 'now' | 'welcomeUrl' | 'extension'>
  try(action: Promise<unknown>): void
  afterRefresh(): void
}

interface Connected {
  status: SyncStatus | null | undefined
  devices: DevicesStatus | null | undefined
}

const JUST_NOW_MS = 1000

export function attend(parts: AttendingParts, sync: Connected): void {
  const { worker, notices } = parts
  const { window } = parts.platform
  let told: string | undefined

  function tell(failure?: Failure): void {
    if (!failure) notices.dismiss('sync')
    else if (
      !needsPerson(failure) ||
      told === failure.kind ||
      /^#\/(sync|devices)$/.test(window.location.hash)
    )
      return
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
  worker.on('changed', ({ sync: status, devices, feeds }) => {
    if ((status !== undefined || devices !== undefined) && !(sync.status ?? sync.devices)?.error) tell()
    if (status) tellOfRefusal(parts, feeds)
  })
  tell((sync.status ?? sync.devices)?.error)
  const report = (): void => parts.try(worker.call('sync/attend', { present: !window.document.hidden }))
  window.addEventListener('focus', report)
  window.addEventListener('online', report)
  window.document.addEventListener('visibilitychange', report)
  followEpisodes(parts, sync)
  worker.on('syncing', (event) => !event.running && parts.try(showAwaitedText(parts)))
  // With a new route, this device may be the one that the others are waiting for.
  parts.platform.extension.onChange(() => sync.devices && parts.afterRefresh())
}

/** An open story's text stays as it is, unless the person is waiting for another device to fetch it. */
async function showAwaitedText({ story, worker }: AttendingParts): Promise<void> {
  const { article } = story
  if (!article?.fields.wantsFullText) return
  const stored = await worker.call('library/article', { id: article.id })
  if (!stored?.fields.wantsFullText) await story.reload()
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
function followEpisodes(parts: AttendingParts, sync: Connected): void {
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
