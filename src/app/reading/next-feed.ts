// Moving from feed to feed, in the sidebar's order.
import type { View } from '../../library/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { feedsOf } from '../catalog/tree.ts'
import type { Router } from '../shell/router.svelte.ts'
import type { Marking } from './marking.ts'

export interface NextFeedParts {
  catalog: Catalog
  router: Router
  list: { view?: View }
}

/** Opens the next or the previous feed. From a folder, the next is its first. */
export function stepFeed({ catalog, router, list }: NextFeedParts, by: 1 | -1): void {
  const order = feedsOf(catalog.tree)
  if (by < 0) order.reverse()
  // The list may still show the feed that an earlier press has left.
  const view = (router.route.screen === 'read' && router.route.view) || list.view
  const inside = new Set(view && catalog.feedsIn(view)?.map(({ id }) => id))
  const start =
    view?.kind === 'folder' && by > 0
      ? order.findIndex((id) => inside.has(id))
      : order.findLastIndex((id) => inside.has(id)) + 1
  const next = order.slice(start).find((id) => !catalog.settings.hideReadFeeds || catalog.counts.feeds[id])
  if (next) router.go(`#/feed/${next}`)
}

/** Marks the open view read. By choice, a feed or folder then gives way to the next feed with unread articles. */
export async function markAll(parts: NextFeedParts & { marking: Marking }): Promise<void> {
  const { catalog, router, list, marking } = parts
  const go = router.fromHere()
  await marking.markView()
  const inside = list.view && catalog.feedsIn(list.view)
  if (!inside || !catalog.settings.markAllGoesOn) return
  const order = feedsOf(catalog.tree)
  const marked = new Set(inside.map(({ id }) => id))
  const start = order.findLastIndex((id) => marked.has(id)) + 1
  const next = [...order.slice(start), ...order].find((id) => !marked.has(id) && catalog.counts.feeds[id])
  if (next) go(`#/feed/${next}`)
}
