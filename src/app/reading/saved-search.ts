import type { PlainView, View } from '../../library/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { titleOf } from '../catalog/tree.ts'
import type { WorkerClient } from '../platform/worker.ts'

const term = (field: string, value: string): string => `${field}:"${value.replace(/["“”»」]/g, ' ')}"`

function feedTerm(id: number, { feeds }: Catalog): string {
  const feed = feeds.get(id)
  if (!feed) return ''
  const name = titleOf(feed).toLowerCase()
  const sharesName = [...feeds.values()].some(
    (other) =>
      other !== feed && [titleOf(other), other.title, other.url].join('\n').toLowerCase().includes(name),
  )
  return term('feed', sharesName || !/[\p{L}\p{N}]/u.test(name) ? feed.url : titleOf(feed))
}

function termFor(view: PlainView, catalog: Catalog): string {
  if (view.kind === 'feed') return feedTerm(view.id, catalog)
  if (view.kind === 'folder') return term('folder', view.path.join('/'))
  if (view.kind === 'tag') return term('tag', view.name)
  return view.kind === 'all' ? '' : view.kind === 'today' ? 'after:today' : `is:${view.kind}`
}

/** A saved search is its words alone, the same in every library, so the view that it is kept to becomes a term. */
export function savedAs({ query, within }: Extract<View, { kind: 'search' }>, catalog: Catalog): string {
  const scope = within && termFor(within, catalog)
  return scope ? `${/\bOR\b/.test(query) ? `(${query})` : query} ${scope}` : query
}

export const saveSearch = (
  { worker }: { worker: WorkerClient },
  query: string,
  saved: boolean,
): Promise<unknown> => worker.call('library/saveSearch', { query, saved })
