import type { Settings, View } from '../../library/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'

export type ListLayout = Settings['layouts'][string]

/** A feed's key is its address, since ids differ in a restored library. */
export function layoutKey(view: View, { feeds }: Catalog): string {
  if (view.kind === 'feed') return `feed:${feeds.get(view.id)?.url}`
  if (view.kind === 'folder') return `folder:${JSON.stringify(view.path)}`
  return view.kind === 'tag' ? `tag:${view.name}` : view.kind
}

/** A view's own layout, or else that of the nearest folder around it. */
export function layoutOf(view: View | undefined, catalog: Catalog): ListLayout {
  if (!view) return 'rows'
  const own = catalog.settings.layouts[layoutKey(view, catalog)]
  const around =
    view.kind === 'feed'
      ? catalog.feeds.get(view.id)?.folder
      : view.kind === 'folder' && view.path.slice(0, -1)
  return own ?? (around && around.length > 0 ? layoutOf({ kind: 'folder', path: around }, catalog) : 'rows')
}
