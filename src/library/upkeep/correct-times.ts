import { openState, saveFeed, type LibraryState } from '../state/state.ts'
import { DEFINITIONS, EARLY } from '../store/kinds.ts'
import { rowPages } from '../store/pages.ts'
import type { Records } from '../store/records.ts'
import { DAY, isBehind } from '../store/clock.ts'

const YEAR = 365 * DAY

/** Once the clock has been corrected, moves what was dated by the wrong one to where it belongs. */
export async function correctTimes(records: Records): Promise<void> {
  const { now, head } = records
  const { wasAhead, behind, gap } = head.clock ?? {}
  if (!(wasAhead || behind || gap) || isBehind(records)) return
  const state = await openState(records)
  const wrong = (await refileEarly(state, gap)) ?? behind
  const wasWrong = (time: number): boolean =>
    (!!wasAhead && time > now) || [wrong, behind].some((span) => span && time >= span[0] && time <= span[1])
  if (wasAhead || wrong) await retime(state, wasWrong)
  head.clock = { seen: now, trusted: head.clock!.trusted }
  records.saveHead()
}

/**
 * An article whose date passed in a jump of the clock goes to that date. One whose date came in the
 * ordinary way stays where it arrived. Gives the times that the clock showed, if it was years out.
 */
async function refileEarly(
  state: LibraryState,
  gap?: [number, number],
): Promise<[number, number] | undefined> {
  const { records, timeline } = state
  const early = Object.entries((await records.get(EARLY)) ?? {}).map(
    ([id, date]) => [Number(id), date] as const,
  )
  const waiting = early.filter(([id, date]) => timeline.feed(id) !== 0 && date > records.now + DAY)
  if (waiting.length < early.length) records.put(EARLY, 0, Object.fromEntries(waiting))
  if (!gap) return undefined
  const jumped = early.filter(
    ([id, date]) => timeline.feed(id) !== 0 && date > gap[0] + DAY && date <= gap[1] + DAY,
  )
  const arrivals = jumped.flatMap(([id, date]) => (date > gap[0] + YEAR ? timeline.time(id) : []))
  await refile(
    state,
    jumped.map(([id]) => id),
  )
  return arrivals.length > 0 ? [arrivals.reduce((a, b) => Math.min(a, b)) - DAY, gap[0]] : undefined
}

/** Files articles as if they arrived now. */
export async function refile({ records, timeline }: LibraryState, ids: number[]): Promise<void> {
  const rows = await rowPages.read(records, ids)
  const moved = ids.flatMap((id, i) => {
    const time = Math.min(rows[i]?.published ?? Infinity, records.now)
    if (time === timeline.time(id)) return []
    timeline.setTime(id, time)
    return rows[i] ? [[id, { ...rows[i], time }] as const] : []
  })
  await rowPages.write(records, new Map(moved))
}

async function retime(state: LibraryState, wasWrong: (time: number) => boolean): Promise<void> {
  const { records, timeline, marks, allFeeds } = state
  // All that is certain of the times is that they are past. A view that is open now must not take them for its own.
  const past = records.now - 3_600_000
  const corrected = (time: number): number => (wasWrong(time) ? past : time)
  marks.retime(corrected)
  await refile(
    state,
    timeline.filter((_id, _feed, time) => wasWrong(time)),
  )

  for (const feed of allFeeds.values()) {
    const choices = Object.entries(feed.changedAt ?? {})
    if (![feed.addedAt, feed.removedAt ?? 0, ...choices.map(([, time]) => time)].some(wasWrong)) continue
    saveFeed(state, {
      ...feed,
      addedAt: corrected(feed.addedAt),
      removedAt: feed.removedAt && corrected(feed.removedAt),
      changedAt: Object.fromEntries(choices.map(([name, time]) => [name, corrected(time)])),
    })
  }
  for (const entry of Object.values(state.definitions).filter(([, at]) => wasWrong(at))) {
    entry[1] = past
    records.put(DEFINITIONS, 0, state.definitions)
  }
}
