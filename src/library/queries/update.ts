import type { Catalog, Subscription, Update } from '../../model/index.ts'
import type { LibraryState } from '../state/state.ts'
import { BODIES, DAMAGED, FEED, MARKS, ROWS, SETTINGS, TIMELINE, type Kind } from '../store/kinds.ts'
import { countAll } from './counts.ts'

const ARRANGING: unknown[] = ['order', 'grouping', 'hideRead', 'foldDuplicates']

/** Stands for a feed that was merged into another, so that tabs drop it. */
const gone = (id: number, now: number): Subscription => ({
  id,
  url: '',
  title: '',
  folder: [],
  addedAt: now,
  removedAt: now,
  health: {},
})

/** Describes what a transaction is about to write, or gives nothing if no tab would care. */
export function describeUpdate(state: LibraryState): Update | undefined {
  const { records, allFeeds, changes } = state
  const wrote = (kind: Kind<never>): boolean => records.changed(kind).size > 0
  if (![FEED, SETTINGS, TIMELINE, MARKS, ROWS, BODIES].some(wrote)) return undefined
  const feeds = [...records.changed(FEED)].map((id) => allFeeds.get(id) ?? gone(id, records.now))
  const settings = wrote(SETTINGS) ? state.settings : undefined
  // A check that found nothing new, which is most of them, cannot have changed a count.
  const onlyChecked = feeds.every(({ health }) => health.checkedAt === records.now)
  const counted = !!settings || wrote(TIMELINE) || wrote(MARKS) || !onlyChecked
  return {
    feeds,
    settings,
    counts: counted ? countAll(state) : undefined,
    listed: wrote(TIMELINE),
    altered: wrote(MARKS) || wrote(ROWS) || wrote(BODIES) || !onlyChecked,
    rearranged: changes.some(({ subject, id }) => subject === 'setting' && ARRANGING.includes(id)),
  }
}

export async function catalog(state: LibraryState): Promise<Catalog> {
  const damaged = await state.records.all(DAMAGED)
  // Sorted now, the first view or search that is asked for need not wait.
  void state.timeline.order
  return { feeds: [...state.feeds.values()], counts: countAll(state), damaged: damaged.size }
}
