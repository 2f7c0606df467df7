import type { Article, ListPage, ListRequest, ListRow, Row, Settings } from '../model.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import { displayTitle } from '../subscriptions/names.ts'
import type { Bounds, Selection } from './bounds.ts'
import { mediaKind } from './episodes.ts'
import { search, select } from './selection.ts'
import { isListed, twinsOf, type LibraryState } from './state.ts'

const FIRST_IDS = 200
const MORE_IDS = 1000
/** Enough to fill a tall screen. */
const FIRST_ROWS = 16

export async function listPage(state: LibraryState, request: ListRequest): Promise<ListPage> {
  const { view, since, after, through, pace } = request
  if (view.kind !== 'search') {
    const selection = await select(state, view, { since, after })
    const size = after ? MORE_IDS : FIRST_IDS
    return pageOf(state, await takeThrough(state, selection, size, state.settings.order, through))
  }
  const found = await search(state, view, { since, after, ms: pace?.ms, explain: true })
  // A hit may cost reading its text, so no more are found than are shown.
  const taken = await takeThrough(state, found, FIRST_ROWS, 'newest', through)
  let excerpts = found.paused() ? {} : await found.passages(taken.ids)
  const { terms, problem } = found
  if (!found.paused()) return { ...(await pageOf(state, taken)), terms, problem, excerpts }
  const ids = pace?.peek ? found.foundSoFar(FIRST_ROWS) : []
  excerpts = await found.passages(ids)
  return { ...(await pageOf(state, { ids })), terms, problem, excerpts, unfinished: true }
}

type Taken = Pick<ListPage, 'ids' | 'next'>

/** Takes a batch, and further ones until the article `through` is reached. */
async function takeThrough(
  { ledger }: LibraryState,
  { take }: Selection,
  size: number,
  order: Settings['order'],
  through?: number,
): Promise<Taken> {
  const goal = through && ledger.feed(through) ? ledger.rank(ledger.cursor(through)) : undefined
  const short = (id: number): boolean =>
    goal !== undefined && (ledger.rank(ledger.cursor(id)) - goal) * (order === 'newest' ? 1 : -1) < 0
  const ids: number[] = []
  let batch: number[]
  do ids.push(...(batch = await take(size)))
  while (batch.length === size && short(batch.at(-1)!))
  return { ids, next: batch.length === size ? ledger.cursor(ids.at(-1)!) : undefined }
}

async function pageOf(state: LibraryState, { ids, next }: Taken): Promise<ListPage> {
  const rows = await listRows(state, ids.slice(0, FIRST_ROWS))
  return { ids, rows, next, horizon: state.records.head.nextArticle }
}

export interface NextRequest extends Pick<ListRequest, 'view' | 'since'> {
  from?: number
}

/** Where the next unread article may be: after the given one, and then from the top. */
export function unreadStretches({ ledger, marks }: LibraryState, from?: number): Bounds[] {
  const only = (id: number): boolean => id !== from && !marks.has(id, 'read')
  return from ? [{ only, after: ledger.cursor(from) }, { only }] : [{ only }]
}

export async function nextUnread(
  state: LibraryState,
  { view, since, from }: NextRequest,
): Promise<number | undefined> {
  for (const stretch of unreadStretches(state, from)) {
    const [id] = await (await select(state, view, { ...stretch, since })).take(1)
    if (id) return id
  }
  return undefined
}

/** Ids that no longer name an article are left out. */
export async function listRows(state: LibraryState, wanted: number[]): Promise<ListRow[]> {
  const { ledger, marks, sources } = state
  const ids = wanted.filter((id) => isListed(state, id))
  const rows = await rowPages.read(state.records, ids)
  const feedTitle = (id: number): string => displayTitle(sources.get(ledger.feed(id))!)
  return ids.map((id, i) => {
    const { title, excerpt, url, author, published, media, thumbnail, language } = rows[i] ?? LOST
    return {
      ...{ id, title, excerpt, url, author, published, media, thumbnail, language },
      feed: ledger.feed(id),
      time: ledger.time(id),
      feedTitle: feedTitle(id),
      alsoIn: [...new Set(twinsOf(state, id).map(feedTitle))].filter((name) => name !== feedTitle(id)),
      tags: marks.tags(id),
      read: marks.has(id, 'read'),
      starred: marks.has(id, 'starred'),
      hidden: marks.has(id, 'hidden'),
    }
  })
}

const LOST: Omit<Row, 'itemId' | 'feed' | 'time'> = {
  title: 'Title lost',
  excerpt: 'Its record was damaged. A refresh restores it if the feed still lists it.',
}

export async function readArticle(state: LibraryState, id: number): Promise<Article | null> {
  const [[row], [body]] = await Promise.all([listRows(state, [id]), bodyPages.read(state.records, [id])])
  const episodes = (body?.enclosures ?? []).flatMap((enclosure) => {
    const kind = mediaKind(enclosure)
    return kind ? { ...enclosure, kind } : []
  })
  return row ? { ...row, body, episodes, position: state.marks.position(id)?.[0] ?? 0 } : null
}
