import type { Cursor, PlainView } from '../model.ts'
import { isWithin } from '../subscriptions/folders.ts'
import { isSince, twinsOf, type LibraryState } from './state.ts'

export type Test = (id: number) => boolean

export function startOfDay(now: number): number {
  return new Date(now).setHours(0, 0, 0, 0)
}

/** Whether an article belongs in a view, before copies of one story are folded. */
export function belongsTo(state: LibraryState, view: PlainView, since = Infinity): Test {
  const { ledger, marks, feeds, settings } = state
  const subscribed: Test = (id) => feeds.has(ledger.feed(id))
  const shown: Test = (id) => subscribed(id) && !marks.has(id, 'hidden')
  const unread: Test = (id) => !marks.has(id, 'read') || isSince(state, marks.stamp(id, 'read'), since)
  const wanted: Test = settings.hideRead ? (id) => unread(id) && shown(id) : shown
  const holds = (stamp: number): boolean => stamp > 0 || isSince(state, -stamp, since)

  switch (view.kind) {
    case 'all':
      return shown
    case 'unread':
      return (id) => unread(id) && shown(id)
    case 'starred':
      return (id) => holds(marks.stamp(id, 'starred'))
    case 'tag':
      return (id) => holds(marks.tagStamp(id, view.name))
    case 'hidden':
      return (id) => holds(marks.stamp(id, 'hidden')) && subscribed(id)
    case 'today': {
      const midnight = startOfDay(state.records.now)
      return (id) => ledger.time(id) >= midnight && shown(id)
    }
    case 'feed':
      // The name of a removed feed still leads to what was kept of it.
      return (id) => ledger.feed(id) === view.id && (subscribed(id) ? wanted(id) : marks.keptAt(id) > 0)
    case 'folder': {
      const inside = new Set(
        [...feeds.values()].filter((feed) => isWithin(feed.folder, view.path)).map((feed) => feed.id),
      )
      return (id) => inside.has(ledger.feed(id)) && wanted(id)
    }
  }
}

/** Of several copies of a story, the one that arrived first stands for all, so a row never moves. */
export function folded(state: LibraryState, belongs: Test): Test {
  return (id) => belongs(id) && !twinsOf(state, id).some((twin) => twin < id && belongs(twin))
}

/** Gives the ids that pass, a batch at a time, in list order from just after the cursor. */
export function walker(
  state: LibraryState,
  passes: Test,
  order: 'newest' | 'oldest',
  after?: Cursor,
  ids = state.ledger.order,
): (count: number) => number[] {
  const step = order === 'newest' ? 1 : -1
  let at = step === 1 ? 0 : ids.length - 1
  if (after) {
    at = state.ledger.rank(after, ids)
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
