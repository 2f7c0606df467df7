import { fingerprintOf } from '../content/content.ts'
import { linkKeyOf } from '../content/link-key.ts'
import { definitionsOf } from '../store/format-3.ts'
import { presentDefinitions } from '../changes/definitions.ts'
import { openState } from '../state/state.ts'
import { Timeline } from '../state/timeline.ts'
import {
  BODIES,
  BODY_PAGE,
  DAMAGED,
  DEFINITIONS,
  SETTINGS,
  FEED,
  SEEN,
  TIMELINE,
  TIMELINE_PAGE,
  ROW_PAGE,
  ROWS,
  type Kind,
} from '../store/kinds.ts'
import { bodyPages, rowPages } from '../store/pages.ts'
import { keyOf, type DamagedRecord, type Records } from '../store/records.ts'
import { titleFromAddress } from '../../model/subscription.ts'
import { recount } from '../store/recount.ts'

type Repair = (records: Records, damaged: DamagedRecord) => Promise<void>

/** Damaged records can be downloaded, and a feed's may hold its password. */
const withoutPassword = (text: string): string => text.replace(/("password":")(?:[^"\\]|\\.)*/g, '$1')

const idsOfPage = (number: number, size: number): number[] =>
  Array.from({ length: size }, (_, slot) => number * size + slot)

/** Its articles need a feed to stand under, and the address can often still be made out. */
const repairFeed: Repair = async (records, { id, text }) => {
  const url = /"url":"(https?:[^"\\]+)"/.exec(text)?.[1]
  records.put(FEED, id, {
    id,
    url: url ?? `lost:${id}`,
    title: url ? titleFromAddress(url) : '',
    folder: [],
    addedAt: records.now,
    paused: !url,
    health: {},
  })
}

const repairTimeline: Repair = async (records, { id: number }) => {
  const ids = idsOfPage(number, TIMELINE_PAGE)
  const [timeline, feeds, rows] = await Promise.all([
    Timeline.open(records),
    records.all(FEED),
    rowPages.read(records, ids),
  ])
  rows.forEach((row, i) => {
    if (row) timeline.add(ids[i]!, row.feed, row.time, linkKeyOf(row.url, feeds.get(row.feed)?.siteUrl))
  })
}

const repairSeen: Repair = async (records, { id: feed }) => {
  const ids = (await Timeline.open(records)).filter((_, owner) => owner === feed)
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  const seen = rows.flatMap((row, i) =>
    row ? { ...fingerprintOf({ row, body: bodies[i] ?? { html: '', baseUrl: '' } }), article: ids[i]! } : [],
  )
  records.put(SEEN, feed, seen)
}

/** Makes the next refresh see these articles as edited, so that it stores them again. */
const refetch =
  (size: number): Repair =>
  async (records, { id: number }) => {
    const timeline = await Timeline.open(records)
    const ids = new Set(idsOfPage(number, size))
    for (const id of new Set([...ids].map((article) => timeline.feed(article)))) {
      const [feed, seen] = await Promise.all([records.get(FEED, id), records.get(SEEN, id)])
      if (!feed || !seen) continue
      for (const entry of seen) if (ids.has(entry.article)) entry.rest = -1
      records.put(SEEN, id, seen)
      records.put(FEED, id, { ...feed, health: { succeededAt: feed.health.succeededAt } })
    }
  }

/** Settings show the same rules and searches, without the times of their changes. */
const repairDefinitions: Repair = async (records) =>
  records.put(DEFINITIONS, 0, definitionsOf((await records.get(SETTINGS)) ?? {}))

const repairSettings: Repair = async (records) => presentDefinitions(await openState(records))

/** In the order in which they depend on each other. */
const REPAIRS = new Map<Kind<never>, Repair>([
  [FEED, repairFeed],
  [TIMELINE, repairTimeline],
  [SEEN, repairSeen],
  [ROWS, refetch(ROW_PAGE)],
  [BODIES, refetch(BODY_PAGE)],
  [DEFINITIONS, repairDefinitions],
  [SETTINGS, repairSettings],
])

export async function repair(records: Records): Promise<void> {
  await recount(records)
  const filed = await records.all(DAMAGED)
  let next = Math.max(0, ...filed.keys()) + 1
  const priority = [...REPAIRS.keys()]
  // A repair may meet further damage, which joins the list.
  while (records.damaged.length > 0) {
    records.damaged.sort((a, b) => priority.indexOf(a.kind) - priority.indexOf(b.kind))
    const damaged = records.damaged.shift()!
    const { kind, id, text } = damaged
    records.put(DAMAGED, next++, {
      key: keyOf(kind, id),
      text: kind.secret ? '' : withoutPassword(text),
      foundAt: records.now,
    })
    await REPAIRS.get(kind)?.(records, damaged)
  }
  await recount(records)
}
