import type { ListCursor, PlainView } from '../../model/index.ts'
import { tagField } from '../../model/marks.ts'
import { isWithin } from '../../model/folders.ts'
import { duplicatesOf, type LibraryState } from './state.ts'

export type Test = (id: number) => boolean

export function startOfDay(now: number): number {
  return new Date(now).setHours(0, 0, 0, 0)
}

/** Whether an article belongs in a view, before duplicates are folded. */
export function belongsTo(state: LibraryState, view: PlainView, since = Infinity): Test {
  const { timeline, marks, feeds, settings } = state
  const subscribed: Test = (id) => feeds.has(timeline.feed(id))
  const shown: Test = (id) => subscribed(id) && !marks.has(id, 'hidden')
  const unread: Test = (id) =>
    !marks.has(id, 'read') || marks.changedSince(id, 'read', marks.stamp(id, 'read'), since)
  const wanted: Test = settings.hideRead ? (id) => unread(id) && shown(id) : shown
  const holds = (id: number, field: string, stamp: number): boolean =>
    stamp > 0 || (stamp < 0 && marks.changedSince(id, field, stamp, since))

  switch (view.kind) {
    case 'all':
      return shown
    case 'unread':
      return (id) => unread(id) && shown(id)
    case 'starred':
      return (id) => holds(id, 'starred', marks.stamp(id, 'starred'))
    case 'tag': {
      const field = tagField(view.name)
      return (id) => holds(id, field, marks.tagStamp(id, view.name))
    }
    case 'hidden':
      return (id) => holds(id, 'hidden', marks.stamp(id, 'hidden')) && subscribed(id)
    case 'today': {
      const midnight = startOfDay(state.records.now)
      return (id) => timeline.time(id) >= midnight && shown(id)
    }
    case 'feed':
      // The name of a removed feed still leads to what was kept of it.
      return (id) => timeline.feed(id) === view.id && (subscribed(id) ? wanted(id) : marks.keptAt(id) > 0)
    case 'folder': {
      const inside = new Set(
        [...feeds.values()].filter((feed) => isWithin(feed.folder, view.path)).map((feed) => feed.id),
      )
      return (id) => inside.has(timeline.feed(id)) && wanted(id)
    }
  }
}

/** Of several duplicates, the one that arrived first stands for all, so a row never moves. */
export function folded(state: LibraryState, belongs: Test): Test {
  return (id) =>
    belongs(id) && !duplicatesOf(state, id).some((duplicate) => duplicate < id && belongs(duplicate))
}

/** Gives the ids that pass, a batch at a time, in list order from just after the cursor. */
export function walker(
  state: LibraryState,
  passes: Test,
  order: 'newest' | 'oldest',
  after?: ListCursor,
  ids = state.timeline.order,
): (count: number) => number[] {
  const step = order === 'newest' ? 1 : -1
  let at = step === 1 ? 0 : ids.length - 1
  if (after) {
    at = state.timeline.rank(after, ids)
    if (step === -1 || ids[at] === after.id) at += step
  }
  return (count) => {
    const found: number[] = []
    for (; at >= 0 && at < ids.length && found.length < count; at += step) {
      if (passes(ids[at]!)) found.push(ids[at]!)
    }
    return found
  }
}
