import type { ListPage, ListRequest, ListRow, PlainView, Settings } from '../../model/index.ts'
import { isAnnotation, isQueuing } from '../../model/marks.ts'
import { displayTitle } from '../../model/subscription.ts'
import type { SearchSelection, Selection } from '../state/selection.ts'
import { duplicatesOf, isListed, type LibraryState } from '../state/state.ts'
import { rowPages } from '../store/pages.ts'
import { select, type Select } from './select.ts'

const FIRST_IDS = 200
const MORE_IDS = 1000
/** Enough to fill a tall screen. */
const FIRST_ROWS = 16

const grouping = (): Promise<typeof import('./grouping.ts')> => import('./grouping.ts')

export async function listPage(
  state: LibraryState,
  view: PlainView,
  request: Omit<ListRequest, 'view'> = {},
): Promise<ListPage> {
  const size = request.after ? MORE_IDS : FIRST_IDS
  if (state.settings.grouping === 'feed') {
    const all = await select(state, view, { since: request.since }).take(Infinity)
    return pageOf(state, (await grouping()).pageByFeed(state, all, size, request))
  }
  const selection = select(state, view, request)
  return pageOf(state, await takeThrough(state, selection, size, state.settings.order, request.through))
}

/** A hit may cost reading its text, so no more are found than are shown. */
export async function searchPage(
  state: LibraryState,
  found: SearchSelection,
  through?: number,
): Promise<ListPage> {
  // A feed's group is whole only once every result is found.
  const whole =
    state.settings.grouping === 'feed'
      ? { ids: (await grouping()).byFeed(state, await found.take(Infinity)) }
      : await takeThrough(state, found, FIRST_ROWS, 'newest', through)
  const unfinished = found.paused() || undefined
  const taken = unfinished ? { ids: found.foundSoFar(FIRST_ROWS) } : whole
  const excerpts = await found.passages(
    state.settings.grouping === 'feed' ? taken.ids.slice(0, FIRST_IDS) : taken.ids,
  )
  return { ...(await pageOf(state, taken)), terms: found.terms, problem: found.problem, excerpts, unfinished }
}

type Taken = Pick<ListPage, 'ids' | 'next'>

/** Takes a batch, and further ones until the article `through` is reached. */
async function takeThrough(
  { timeline }: LibraryState,
  { take }: Selection,
  size: number,
  order: Settings['order'],
  through?: number,
): Promise<Taken> {
  const goal = through && timeline.feed(through) ? timeline.rank(timeline.cursor(through)) : undefined
  const short = (id: number): boolean =>
    goal !== undefined && (timeline.rank(timeline.cursor(id)) - goal) * (order === 'newest' ? 1 : -1) < 0
  const ids: number[] = []
  let batch: number[]
  do ids.push(...(batch = await take(size)))
  while (batch.length === size && short(batch.at(-1)!))
  return { ids, next: batch.length === size ? timeline.cursor(ids.at(-1)!) : undefined }
}

async function pageOf(state: LibraryState, { ids, next }: Taken): Promise<ListPage> {
  const rows = await listRows(state, ids.slice(0, FIRST_ROWS))
  const page = { ids, rows, next, nextId: state.records.head.nextArticle }
  const { grouping: by } = state.settings
  return by === 'none' ? page : { ...page, groups: { by, keys: (await grouping()).groupsOf(state, ids) } }
}

export interface NextRequest extends Pick<ListRequest, 'view' | 'since'> {
  from?: number
}

/** After the given article, and then from the top. */
export async function nextUnread(
  state: LibraryState,
  select: Select,
  { since, from }: NextRequest,
): Promise<number | undefined> {
  const { timeline, marks } = state
  const only = (id: number): boolean => id !== from && !marks.has(id, 'read')
  if (state.settings.grouping === 'feed') {
    const unread = await select({ only: (id) => only(id) || id === from, since }).take(Infinity)
    const ids = (await grouping()).byFeed(state, unread)
    return ids[ids.indexOf(from ?? 0) + 1] ?? ids.find(only)
  }
  for (const after of from ? [timeline.cursor(from), undefined] : [undefined]) {
    const [id] = await select({ only, after, since }).take(1)
    if (id) return id
  }
  return undefined
}

export interface ArrivalsRequest extends Pick<ListRequest, 'view' | 'since'> {
  /** The `nextId` of an earlier page of the view. */
  from: number
}

/** The unread articles that a view has gained, in its order, however far down they are. */
export async function arrivals(
  { records, marks }: LibraryState,
  select: Select,
  { since, from }: ArrivalsRequest,
): Promise<number[]> {
  if (from >= records.head.nextArticle) return []
  return select({ since, only: (id) => id >= from && !marks.has(id, 'read') }).take(Infinity)
}

/** Ids that no longer name an article are left out. */
export async function listRows(state: LibraryState, wanted: number[]): Promise<ListRow[]> {
  const { timeline, marks, allFeeds } = state
  const ids = wanted.filter((id) => isListed(state, id))
  const rows = await rowPages.read(state.records, ids)
  const feedTitle = (id: number): string => displayTitle(allFeeds.get(timeline.feed(id))!)
  // A search reads outside any transaction, so an article may have gone meanwhile.
  return ids.flatMap((id, i) => {
    if (!isListed(state, id)) return []
    const { title = '', excerpt = '', url, author, published, media, thumbnail, language } = rows[i] ?? {}
    return {
      ...{ id, title, excerpt, url, author, published, media, thumbnail, language },
      ...(!rows[i] && { damaged: true }),
      feed: timeline.feed(id),
      time: timeline.time(id),
      feedTitle: feedTitle(id),
      alsoIn: [...new Set(duplicatesOf(state, id).map(feedTitle))].filter((name) => name !== feedTitle(id)),
      tags: marks.tags(id),
      read: marks.has(id, 'read'),
      starred: marks.has(id, 'starred'),
      hidden: marks.has(id, 'hidden'),
      annotated:
        [id, ...duplicatesOf(state, id)].some((each) => marks.hasField(each, isAnnotation)) || undefined,
      queued: marks.hasField(id, isQueuing) || undefined,
      played: marks.get(id, 'played')?.value === true || undefined,
      position: (marks.get(id, 'position')?.value as number) || undefined,
    }
  })
}
