// Lists that are grouped by day or by feed.
import type { ListCursor, ListPage, ListRequest } from '../../model/index.ts'
import { displayTitle, type Subscription } from '../../model/subscription.ts'
import type { LibraryState } from '../state/state.ts'
import { startOfDay } from '../state/views.ts'

/** Each feed's place: as put by hand, then by folder and name. */
function feedRanks({ allFeeds }: LibraryState): Map<number, number> {
  const { compare } = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' })
  const place = ({ order }: Subscription): number => order ?? Number.MAX_VALUE
  const sorted = [...allFeeds.values()].sort(
    (a, b) =>
      place(a) - place(b) ||
      Number(!a.folder.length) - Number(!b.folder.length) ||
      compare(a.folder.join('/'), b.folder.join('/')) ||
      compare(displayTitle(a), displayTitle(b)),
  )
  return new Map(sorted.map(({ id }, rank) => [id, rank]))
}

/** Puts each feed's articles together, in the order that they had. */
export function byFeed(state: LibraryState, ids: number[], ranks = feedRanks(state)): number[] {
  const groups: number[][] = []
  for (const id of ids) (groups[ranks.get(state.timeline.feed(id)) ?? ranks.size] ??= []).push(id)
  return groups.flat()
}

/** A page of a whole view's articles, once they are grouped by feed. */
export function pageByFeed(
  state: LibraryState,
  all: number[],
  size: number,
  { after, through }: Pick<ListRequest, 'after' | 'through'>,
): Pick<ListPage, 'ids' | 'next'> {
  const { timeline, settings } = state
  const ranks = feedRanks(state)
  const direction = settings.order === 'newest' ? 1 : -1
  const follows = (id: number, { feed = 0, time, id: last }: ListCursor): boolean =>
    (ranks.get(timeline.feed(id))! - (ranks.get(feed) ?? -1) ||
      (time - timeline.time(id) || last - id) * direction) > 0
  const rest = byFeed(state, after ? all.filter((id) => follows(id, after)) : all, ranks)
  const ids = rest.slice(0, rest.indexOf(through ?? 0) + 1 + size)
  const last = ids.at(-1)!
  return {
    ids,
    next: ids.length < rest.length ? { ...timeline.cursor(last), feed: timeline.feed(last) } : undefined,
  }
}

export const groupsOf = ({ timeline, settings }: LibraryState, ids: number[]): number[] =>
  ids.map((id) => (settings.grouping === 'feed' ? timeline.feed(id) : startOfDay(timeline.time(id))))
