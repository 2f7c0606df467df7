import type { Counts } from '../../model/index.ts'
import { folderKeys } from '../../model/folders.ts'
import { isAnnotation, isQueuing } from '../../model/marks.ts'
import { duplicatesOf, type LibraryState } from '../state/state.ts'
import { belongsTo, folded, startOfDay } from '../state/views.ts'

const isSet = (stamps: readonly number[], slot: number): boolean => slot < stamps.length && stamps[slot]! > 0

/** Counts are never stored: worked out from the timeline and marks, they cannot disagree with the lists. */
export function countAll(state: LibraryState): Counts {
  const { timeline, marks, feeds } = state
  const counts: Counts = {
    unread: 0,
    today: 0,
    starred: 0,
    hidden: 0,
    feeds: {},
    folders: {},
    tags: countTags(state),
  }
  const isAnnotated = folded(state, (id) => marks.hasField(id, isAnnotation))
  for (const id of marks.articlesWith('fields')) {
    if (isAnnotated(id)) counts.annotated = (counts.annotated ?? 0) + 1
    if (marks.hasField(id, isQueuing)) counts.queued = (counts.queued ?? 0) + 1
  }
  const midnight = startOfDay(state.records.now)
  const isUnread = belongsTo(state, { kind: 'unread' })
  const inToday = folded(state, belongsTo(state, { kind: 'today' }))
  const inStarred = folded(state, belongsTo(state, { kind: 'starred' }))
  const inHidden = folded(state, belongsTo(state, { kind: 'hidden' }))
  const unreadIn = new Uint32Array(state.records.head.nextFeed)

  // This runs after every mark, so it goes down the columns and looks nothing up by id.
  timeline.eachPage(({ feed, time }, first) => {
    const { read, starred, hidden } = marks.columns(first)
    for (let slot = 0; slot < feed.length; slot++) {
      if (!feed[slot]) continue
      if (isSet(starred, slot) && inStarred(first + slot)) counts.starred++
      if (isSet(hidden, slot)) counts.hidden += Number(inHidden(first + slot))
      else if (!isSet(read, slot)) {
        unreadIn[feed[slot]!]!++
        if (time[slot]! >= midnight && inToday(first + slot)) counts.today++
      }
    }
  })

  const keysOf = (id: number): string[] => folderKeys(feeds.get(timeline.feed(id))!.folder)
  for (const feed of feeds.values()) {
    const unread = unreadIn[feed.id]
    if (!unread) continue
    counts.feeds[feed.id] = unread
    counts.unread += unread
    for (const key of folderKeys(feed.folder)) counts.folders[key] = (counts.folders[key] ?? 0) + unread
  }

  for (const id of timeline.links.shared.keys()) {
    const earlier = isUnread(id)
      ? duplicatesOf(state, id).filter((duplicate) => duplicate < id && isUnread(duplicate))
      : []
    if (earlier.length === 0) continue
    counts.unread--
    const covered = new Set(earlier.flatMap(keysOf))
    for (const key of keysOf(id)) if (covered.has(key)) counts.folders[key]!--
  }
  return counts
}

function countTags(state: LibraryState): Counts['tags'] {
  const counts = new Map<string, number>()
  for (const id of state.marks.articlesWith('tags')) {
    for (const name of state.marks.tags(id)) {
      if (folded(state, (each) => state.marks.tagStamp(each, name) > 0)(id))
        counts.set(name, (counts.get(name) ?? 0) + 1)
    }
  }
  return Object.fromEntries(counts)
}
