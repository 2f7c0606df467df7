import { fingerprintOf, storyOf } from '../intake/incoming.ts'
import { Ledger } from '../reading/ledger.ts'
import {
  BODIES,
  BODY_PAGE,
  DAMAGED,
  FEED,
  KNOWN,
  LEDGER,
  LEDGER_PAGE,
  ROW_PAGE,
  ROWS,
  type Kind,
} from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import { keyOf, type Casualty, type Records } from '../storage/records.ts'
import { titleFromAddress } from '../subscriptions/names.ts'
import { recount } from './recount.ts'

type Mend = (records: Records, casualty: Casualty) => Promise<void>

/** Damaged records can be downloaded, and a feed's may hold its password. */
const withoutPassword = (text: string): string => text.replace(/("password":")(?:[^"\\]|\\.)*/g, '$1')

const idsOfPage = (number: number, size: number): number[] =>
  Array.from({ length: size }, (_, slot) => number * size + slot)

/** Its articles need a feed to stand under, and the address can often still be made out. */
const mendFeed: Mend = async (records, { id, text }) => {
  const url = /"url":"(https?:[^"\\]+)"/.exec(text)?.[1]
  records.put(FEED, id, {
    id,
    url: url ?? `lost:${id}`,
    title: url ? titleFromAddress(url) : 'Recovered articles',
    folder: [],
    addedAt: records.now,
    paused: !url,
    health: {},
  })
}

const mendLedger: Mend = async (records, { id: number }) => {
  const ids = idsOfPage(number, LEDGER_PAGE)
  const [ledger, feeds, rows] = await Promise.all([
    Ledger.open(records),
    records.all(FEED),
    rowPages.read(records, ids),
  ])
  rows.forEach((row, i) => {
    if (row) ledger.add(ids[i]!, row.feed, row.time, storyOf(row.url, feeds.get(row.feed)?.siteUrl))
  })
}

const mendKnown: Mend = async (records, { id: feed }) => {
  const ids = (await Ledger.open(records)).filter((_, owner) => owner === feed)
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  const known = rows.flatMap((row, i) =>
    row ? { ...fingerprintOf({ row, body: bodies[i] ?? { html: '', baseUrl: '' } }), article: ids[i]! } : [],
  )
  records.put(KNOWN, feed, known)
}

/** Makes the next refresh see these articles as edited, so that it stores them again. */
const refetch =
  (size: number): Mend =>
  async (records, { id: number }) => {
    const ledger = await Ledger.open(records)
    const ids = new Set(idsOfPage(number, size))
    for (const id of new Set([...ids].map((article) => ledger.feed(article)))) {
      const [feed, known] = await Promise.all([records.get(FEED, id), records.get(KNOWN, id)])
      if (!feed || !known) continue
      for (const entry of known) if (ids.has(entry.article)) entry.rest = -1
      records.put(KNOWN, id, known)
      records.put(FEED, id, { ...feed, health: { succeededAt: feed.health.succeededAt } })
    }
  }

/** In the order in which they depend on each other. */
const MENDS = new Map<Kind<never>, Mend>([
  [FEED, mendFeed],
  [LEDGER, mendLedger],
  [KNOWN, mendKnown],
  [ROWS, refetch(ROW_PAGE)],
  [BODIES, refetch(BODY_PAGE)],
])

export async function repair(records: Records): Promise<void> {
  await recount(records)
  const filed = await records.all(DAMAGED)
  let next = Math.max(0, ...filed.keys()) + 1
  const priority = [...MENDS.keys()]
  // A mend may meet further damage, which joins the list.
  while (records.casualties.length > 0) {
    records.casualties.sort((a, b) => priority.indexOf(a.kind) - priority.indexOf(b.kind))
    const casualty = records.casualties.shift()!
    const { kind, id, text } = casualty
    records.put(DAMAGED, next++, {
      key: keyOf(kind, id),
      text: kind.secret ? '' : withoutPassword(text),
      foundAt: records.now,
    })
    await MENDS.get(kind)?.(records, casualty)
  }
  await recount(records)
}
