import type { Change, Definitions, Mark, Settings, Subscription } from '../../model/index.ts'
import { isKeeping } from '../../model/marks.ts'
import { DEFAULT_SETTINGS } from '../../model/settings.ts'
import { DEFINITIONS, FEED, MARKS, SETTINGS } from '../store/kinds.ts'
import type { Records } from '../store/records.ts'
import { Marks } from './marks.ts'
import { Timeline } from './timeline.ts'

/** A change that took effect, with what it replaced. */
export type Applied = Change & { before?: Mark }

/** The parts of the library that stay in memory, as one transaction sees them. */
export interface LibraryState {
  records: Records
  settings: Settings
  /** The settings that are stored, which are those that the person chose. */
  chosen: Partial<Settings>
  definitions: Definitions
  /** Subscriptions, without those that were removed. */
  feeds: Map<number, Subscription>
  /** Also the removed ones, whose kept articles still go by their names. */
  allFeeds: ReadonlyMap<number, Subscription>
  timeline: Timeline
  marks: Marks
  /** What this transaction has changed so far, in order. */
  changes: Applied[]
}

const opened = new WeakMap<object, Promise<LibraryState>>()

/** All the work of one transaction is given the same object. */
export function openState(records: Records): Promise<LibraryState> {
  if (!opened.has(records.transaction)) opened.set(records.transaction, load(records))
  return opened.get(records.transaction)!
}

export const stateIfOpen = (records: Records): Promise<LibraryState> | undefined =>
  opened.get(records.transaction)

async function load(records: Records): Promise<LibraryState> {
  const [chosen = {}, definitions = {}, allFeeds, timeline, markPages] = await Promise.all([
    records.get(SETTINGS),
    records.get(DEFINITIONS),
    records.all(FEED),
    Timeline.open(records),
    records.all(MARKS),
  ])
  const feeds = new Map<number, Subscription>()
  for (const [id, feed] of allFeeds) if (!feed.removedAt) feeds.set(id, feed)
  const [settings, marks] = [{ ...DEFAULT_SETTINGS, ...chosen }, new Marks(records, markPages)]
  return { records, settings, chosen, definitions, feeds, allFeeds, timeline, marks, changes: [] }
}

export async function readSettings(records: Records): Promise<Settings> {
  return { ...DEFAULT_SETTINGS, ...(await records.get(SETTINGS)) }
}

export function saveSettings({ records, settings, chosen }: LibraryState, patch: Partial<Settings>): void {
  Object.assign(settings, patch)
  records.put(SETTINGS, 0, Object.assign(chosen, patch))
}

export function saveFeed({ records, feeds }: LibraryState, feed: Subscription): void {
  records.put(FEED, feed.id, feed)
  if (feed.removedAt) feeds.delete(feed.id)
  else feeds.set(feed.id, feed)
}

/** A removed feed's article stays within reach if it is kept, or was until lately. */
export function isListed({ timeline, marks, feeds, allFeeds }: LibraryState, id: number): boolean {
  const feed = timeline.feed(id)
  if (feeds.has(feed)) return true
  return allFeeds.has(feed) && marks.all(id).some(([field]) => isKeeping(field))
}

const NONE: readonly number[] = []
/** A link carried more often than this is a landing page, whatever else it looks like. */
const MOST_DUPLICATES = 64

/** The same article in other feeds. A link that one feed uses twice names a page, not an article. */
export function duplicatesOf(state: LibraryState, id: number): readonly number[] {
  const { timeline, feeds, settings } = state
  const group = timeline.links.shared.get(id)
  if (!group || !settings.foldDuplicates || group.length > MOST_DUPLICATES) return NONE
  const live = group.filter((member) => feeds.has(timeline.feed(member)) || state.marks.keptAt(member) > 0)
  if (new Set(live.map((member) => timeline.feed(member))).size < live.length) return NONE
  return live.filter((member) => member !== id)
}
