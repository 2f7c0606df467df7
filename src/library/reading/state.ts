import type { Settings, Subscription } from '../model.ts'
import { readSettings } from '../settings.ts'
import { FEED } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { Ledger } from './ledger.ts'
import { Marks } from './marks.ts'

/** The parts of the library that stay in memory, as one transaction sees them. */
export interface LibraryState {
  records: Records
  settings: Settings
  /** Subscriptions, without those that were removed. */
  feeds: Map<number, Subscription>
  /** Also the removed ones, whose kept articles still go by their names. */
  sources: ReadonlyMap<number, Subscription>
  ledger: Ledger
  marks: Marks
}

export async function openState(records: Records): Promise<LibraryState> {
  const [settings, feeds, ledger, marks] = await Promise.all([
    readSettings(records),
    liveFeeds(records),
    Ledger.open(records),
    Marks.open(records),
  ])
  return { records, settings, feeds, sources: await records.all(FEED), ledger, marks }
}

export async function liveFeeds(records: Records): Promise<Map<number, Subscription>> {
  const feeds = new Map<number, Subscription>()
  for (const [id, feed] of await records.all(FEED)) if (!feed.removedAt) feeds.set(id, feed)
  return feeds
}

/** A removed feed's article stays within reach if it is starred or tagged, or was until lately. */
export function isListed({ ledger, marks, feeds, sources }: LibraryState, id: number): boolean {
  const feed = ledger.feed(id)
  return (
    feeds.has(feed) ||
    (sources.has(feed) && (marks.stamp(id, 'starred') !== 0 || marks.tagMarks(id).length > 0))
  )
}

/** Whether a mark was made while a view was open. One from the future was made by a clock that has since been put back. */
export const isSince = ({ records }: LibraryState, stamp: number, since: number): boolean =>
  stamp >= since && stamp <= records.now + SAME_INSTANT_MS

/** Marks made in quick succession are each a millisecond later than the last. */
const SAME_INSTANT_MS = 1000
const NONE: readonly number[] = []
/** A link carried more often than this is a landing page, whatever else it looks like. */
const MOST_COPIES = 64

/** The other feeds' copies of an article. A link that one feed uses twice names a page, not a story. */
export function twinsOf(state: LibraryState, id: number): readonly number[] {
  const { ledger, feeds, settings } = state
  const group = ledger.stories.shared.get(id)
  if (!group || !settings.foldDuplicates || group.length > MOST_COPIES) return NONE
  const live = group.filter((member) => feeds.has(ledger.feed(member)) || state.marks.keptAt(member) > 0)
  if (new Set(live.map((member) => ledger.feed(member))).size < live.length) return NONE
  return live.filter((member) => member !== id)
}
