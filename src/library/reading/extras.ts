import { rewritten, writeArticles } from '../intake/merge.ts'
import type { Body } from '../model.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import type { Shelf } from './shelf.ts'
import { belongsTo, walker } from './views.ts'

/** Turning full text on for a feed should not fetch its whole archive. */
const FULL_TEXTS_PER_FEED = 25
/** More unread articles than this would overflow any budget for images. */
const MOST_UNREAD = 5000

export async function setFullText(shelf: Shelf, id: number, fullText: Body['fullText']): Promise<void> {
  const [[row], [body]] = await Promise.all([
    rowPages.read(shelf.records, [id]),
    bodyPages.read(shelf.records, [id]),
  ])
  if (row && body)
    await writeArticles(shelf, {
      added: [],
      edited: [rewritten(shelf, id, { row, body: { ...body, fullText } })],
    })
}

/** The newest unread articles of the feeds that ask for full text. */
export function wantingFullText(shelf: Shelf): number[] {
  const { ledger, feeds } = shelf
  const isUnread = belongsTo(shelf, { kind: 'unread' })
  const taken = new Map<number, number>()
  return walker(
    shelf,
    (id) => !!feeds.get(ledger.feed(id))?.fullText && isUnread(id),
    'newest',
  )(Infinity).filter((id) => {
    const count = (taken.get(ledger.feed(id)) ?? 0) + 1
    taken.set(ledger.feed(id), count)
    return count <= FULL_TEXTS_PER_FEED
  })
}

export interface Wanted {
  id: number
  time: number
  starred: boolean
}

/** The articles whose images should be saved, the most deserving first. */
export function wantingImages(shelf: Shelf): Wanted[] {
  const { ledger, marks, settings } = shelf
  const isUnread = belongsTo(shelf, { kind: 'unread' })
  const starred = walker(shelf, belongsTo(shelf, { kind: 'starred' }), 'newest')(Infinity)
  const unread = walker(
    shelf,
    (id) => isUnread(id) && !marks.has(id, 'starred'),
    'newest',
  )(settings.offlineImages === 'unread' ? MOST_UNREAD : 0)
  return [...starred, ...unread].map((id) => ({
    id,
    time: ledger.time(id),
    starred: marks.has(id, 'starred'),
  }))
}
