import type { Notices } from '../shell/notices.svelte.ts'
import { viewHref } from '../shell/routes.ts'
import { t } from '../text/messages.ts'
import { DownloadStore, type StoreParts } from './download-store.ts'

export interface UnfinishedParts extends StoreParts {
  notices: Notices
}

/** Clears away what interrupted downloads left, and tells of each once. Its story says so until it is tried again. */
export async function reportInterrupted(parts: UnfinishedParts): Promise<void> {
  const store = new DownloadStore(parts)
  const fresh = [...(await store.interrupted())].filter(([, { reported }]) => !reported)
  for (const [url, about] of fresh) await store.giveUp(url, about)
  const id = fresh[0]?.[1].id
  const article = id && (await parts.worker.call('library/article', { id }))
  if (!article) return
  parts.notices.show({
    topic: 'download',
    text: t('player.interruptedNotice', { count: fresh.length, title: fresh[0]![1].title }),
    action: { label: t('reader.open'), href: viewHref({ kind: 'feed', id: article.feed }, id) },
    lasting: true,
  })
}
