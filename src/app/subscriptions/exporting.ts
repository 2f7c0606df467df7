import { isFetchable } from '../catalog/source.ts'
import { byTitle, titleOf } from '../catalog/tree.ts'
import type { WorkerClient } from '../platform/worker.ts'
import type { Notices } from '../shell/notices.svelte.ts'
import { t } from '../text/messages.ts'

interface ExportParts {
  worker: WorkerClient
  notices: Notices
  platform: { welcomeUrl: string }
}

export async function exportOpml({ worker, notices, platform }: ExportParts): Promise<Blob> {
  // The welcome feed is part of this copy of the app, and means nothing to another reader.
  const all = (await worker.call('library/catalog')).feeds.filter(({ url }) => url !== platform.welcomeUrl)
  const feeds = all
    .filter(isFetchable)
    .sort(byTitle)
    .map((feed) => ({ ...feed, title: titleOf(feed) }))
  const text = await worker.call('feed/writeOpml', { feeds })
  const count = all.length - feeds.length
  if (count > 0) notices.show({ topic: 'feeds', text: t('subscriptions.leftOut', { count }) })
  return new Blob([text], { type: 'text/x-opml' })
}

export async function exportStarred({ worker, notices }: ExportParts): Promise<Blob | undefined> {
  const { file, count } = await worker.call('library/exportStarred', {
    title: t('subscriptions.starredTitle'),
  })
  if (count > 0) return file
  notices.show({ topic: 'feeds', text: t('subscriptions.nothingStarred') })
}
