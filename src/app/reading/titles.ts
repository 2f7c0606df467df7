import type { ListRow, View } from '../../library/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import { titleOf } from '../catalog/tree.ts'
import { tagLabel } from '../keeping/tags.ts'
import { t } from '../text/messages.ts'

export function viewTitle(view: View, catalog: Catalog): string | undefined {
  if (view.kind === 'folder') return view.path.at(-1)
  if (view.kind === 'tag') return tagLabel(view.name)
  if (view.kind !== 'feed') return t(`views.${view.kind}`)
  const feed = catalog.feeds.get(view.id)
  return feed && titleOf(feed)
}

export function unreadIn(view: View, { counts }: Catalog): number | undefined {
  if (view.kind === 'feed') return counts.feeds[view.id] ?? 0
  if (view.kind === 'folder') return counts.folders[JSON.stringify(view.path)] ?? 0
  return view.kind === 'today'
    ? counts.today
    : view.kind === 'all' || view.kind === 'unread'
      ? counts.unread
      : undefined
}

const OPENING_LENGTH = 64

const cut = (text: string, length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '')

/** A post without a title goes by its opening words, and its excerpt carries on from there. */
export function headlineOf(
  { title, excerpt, damaged }: Pick<ListRow, 'title' | 'excerpt' | 'damaged'>,
  longest = Infinity,
): {
  headline: string
  rest: string
} {
  if (damaged) return { headline: t('common.titleLost'), rest: t('common.rowDamaged') }
  if (title.length > longest) return { headline: `${cut(title, longest)}…`, rest: excerpt }
  if (title) return { headline: title, rest: excerpt }
  if (excerpt.length <= OPENING_LENGTH) return { headline: excerpt || t('views.untitled'), rest: '' }
  const space = excerpt.lastIndexOf(' ', OPENING_LENGTH)
  const opening = cut(excerpt, space > 0 ? space : OPENING_LENGTH)
  return { headline: `${opening}…`, rest: `…${excerpt.slice(opening.length).trimStart()}` }
}
