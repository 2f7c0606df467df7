import type { Counts } from '../model.ts'
import { folderKeys } from '../subscriptions/folders.ts'
import { twinsOf, type LibraryState } from './state.ts'
import { belongsTo, folded, startOfDay } from './views.ts'

/** Counts are never stored: worked out from the ledger and marks, they cannot disagree with the lists. */
export function countAll(state: LibraryState): Counts {
  const { ledger, marks, feeds } = state
  const counts: Counts = {
    unread: 0,
    today: 0,
    starred: 0,
    hidden: 0,
    feeds: {},
    folders: {},
    tags: countTags(state),
  }
  const midnight = startOfDay(state.records.now)
  const isUnread = belongsTo(state, { kind: 'unread' })
  const inToday = folded(state, belongsTo(state, { kind: 'today' }))
  const inStarred = folded(state, belongsTo(state, { kind: 'starred' }))
  const inHidden = folded(state, belongsTo(state, { kind: 'hidden' }))
  const unreadIn = new Uint32Array(state.records.head.nextFeed)

  ledger.each((id, feed, time) => {
    if (marks.has(id, 'starred') && inStarred(id)) counts.starred++
    if (marks.has(id, 'hidden')) counts.hidden += Number(inHidden(id))
    else if (!marks.has(id, 'read')) {
      unreadIn[feed]!++
      if (time >= midnight && inToday(id)) counts.today++
    }
  })

  const keysOf = (id: number): string[] => folderKeys(feeds.get(ledger.feed(id))!.folder)
  for (const feed of feeds.values()) {
    const unread = unreadIn[feed.id]
    if (!unread) continue
    counts.feeds[feed.id] = unread
    counts.unread += unread
    for (const key of folderKeys(feed.folder)) counts.folders[key] = (counts.folders[key] ?? 0) + unread
  }

  for (const id of ledger.stories.shared.keys()) {
    const earlier = isUnread(id) ? twinsOf(state, id).filter((twin) => twin < id && isUnread(twin)) : []
    if (earlier.length === 0) continue
    counts.unread--
    const covered = new Set(earlier.flatMap(keysOf))
    for (const key of keysOf(id)) if (covered.has(key)) counts.folders[key]!--
  }
  return counts
}

function countTags(state: LibraryState): Counts['tags'] {
  const counts = new Map<string, number>()
  for (const id of state.marks.tagged()) {
    for (const name of state.marks.tags(id)) {
      if (folded(state, (copy) => state.marks.tagStamp(copy, name) > 0)(id))
        counts.set(name, (counts.get(name) ?? 0) + 1)
    }
  }
  return Object.fromEntries(counts)
}
