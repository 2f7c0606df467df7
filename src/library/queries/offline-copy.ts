import type { LibraryState } from '../state/state.ts'
import { belongsTo, walker } from '../state/views.ts'

/** Turning full text on for a feed should not fetch its whole archive. */
const FULL_TEXTS_PER_FEED = 25
/** More unread articles than this would overflow any budget for images. */
const MOST_UNREAD = 5000

/** The newest unread articles of the feeds that ask for full text. */
export function wantingFullText(state: LibraryState): number[] {
  const { timeline, feeds } = state
  const isUnread = belongsTo(state, { kind: 'unread' })
  const taken = new Map<number, number>()
  return walker(
    state,
    (id) => !!feeds.get(timeline.feed(id))?.fullText && isUnread(id),
    'newest',
  )(Infinity).filter((id) => {
    const count = (taken.get(timeline.feed(id)) ?? 0) + 1
    taken.set(timeline.feed(id), count)
    return count <= FULL_TEXTS_PER_FEED
  })
}

/** The articles whose page one device could not read, and has left to another. */
export const askedFullText = ({ marks, timeline }: LibraryState): number[] =>
  marks
    .articlesWith('fields')
    .filter((id) => timeline.feed(id) !== 0 && marks.hasField(id, (field) => field === 'wantsFullText'))

export interface Wanted {
  id: number
  time: number
  /** Or kept in another way. */
  starred: boolean
  /** Differs once its text has been rewritten. */
  revision: string
}

/** The articles whose images should be saved, the most deserving first. */
export function wantingImages(state: LibraryState): Wanted[] {
  const { timeline, marks, settings } = state
  const isUnread = belongsTo(state, { kind: 'unread' })
  const isKept = (id: number): boolean => marks.keptAt(id) > 0
  const starred = walker(state, isKept, 'newest')(Infinity)
  const unread = walker(
    state,
    (id) => isUnread(id) && !isKept(id),
    'newest',
  )(settings.offlineImages === 'unread' ? MOST_UNREAD : 0)
  return [...starred, ...unread].map((id) => ({
    id,
    time: timeline.time(id),
    starred: isKept(id),
    revision: `${marks.get(id, 'edited')?.at ?? 0} ${marks.get(id, 'fullText')?.at ?? 0}`,
  }))
}
