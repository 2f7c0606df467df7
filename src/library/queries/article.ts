import { mediaKind } from '../../model/episodes.ts'
import type { Article, Body, ListRow } from '../../model/index.ts'
import { duplicatesOf, type LibraryState } from '../state/state.ts'
import { bodyPages, rowPages } from '../store/pages.ts'
import { listRows } from './lists.ts'

/** Two texts that open with this many of the same characters are one, and not a comment on it. */
const SAME_OPENING = 40

const hostOf = (url?: string): string | undefined => /\/\/(?:www\.)?([^/]+)/.exec(url ?? '')?.[1]

/** The whole text of an article of which this feed gave only a teaser, where a duplicate has it. */
async function fullerText(state: LibraryState, row: ListRow, body: Body): Promise<Body['fullText']> {
  const { records, allFeeds, timeline } = state
  const ids = duplicatesOf(state, row.id)
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  const opening = row.excerpt.slice(0, SAME_OPENING).replace(/[\s.…[\]]+$/, '')
  const texts = bodies.flatMap((other, i) => {
    const isPublishers = hostOf(allFeeds.get(timeline.feed(ids[i]!))?.siteUrl) === hostOf(row.url)
    const isSame = isPublishers || !!rows[i]?.excerpt.startsWith(opening)
    return other?.fullText ?? (other && isSame && other.html.length > body.html.length * 2 ? other : [])
  })
  const [longest] = texts.sort((a, b) => b.html.length - a.html.length)
  return longest && { html: longest.html, baseUrl: longest.baseUrl }
}

export async function readArticle(state: LibraryState, id: number): Promise<Article | null> {
  const [[row], [stored]] = await Promise.all([listRows(state, [id]), bodyPages.read(state.records, [id])])
  if (!row) return null
  const fullText = stored && !stored.fullText && (await fullerText(state, row, stored))
  const body = fullText ? { ...stored, fullText } : stored
  const episodes = (body?.enclosures ?? []).flatMap((enclosure) => {
    const kind = mediaKind(enclosure)
    return kind ? { ...enclosure, kind } : []
  })
  const position = (state.marks.get(id, 'position')?.value ?? 0) as number
  return { ...row, body, episodes, position, fields: state.marks.fields(id) }
}
