import type { LibraryState } from '../state/state.ts'

const WEEK = 7 * 86_400_000
const WEEKS = 12

export interface Activity {
  /** The time of its newest article. */
  latest: number
  /** Over the last twelve weeks, or as far back as its articles go. */
  perWeek: number
}

export function activityOf({ timeline, records }: LibraryState): Record<number, Activity> {
  const from = records.now - WEEKS * WEEK
  const seen = new Map<number, { first: number; latest: number; recent: number }>()
  timeline.each((_, feed, time) => {
    const tally = seen.get(feed) ?? { first: time, latest: time, recent: 0 }
    tally.first = Math.min(tally.first, time)
    tally.latest = Math.max(tally.latest, time)
    if (time >= from) tally.recent++
    seen.set(feed, tally)
  })
  const activity: Record<number, Activity> = {}
  for (const [feed, { first, latest, recent }] of seen) {
    activity[feed] = { latest, perWeek: recent / Math.max(1, (records.now - Math.max(first, from)) / WEEK) }
  }
  return activity
}
