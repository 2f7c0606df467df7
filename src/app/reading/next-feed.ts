// Moving from feed to feed, in the sidebar's order.
import type { View } from '../../library/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { feedsOf } from '../catalog/tree.ts'
import type { Router } from '../shell/router.svelte.ts'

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
