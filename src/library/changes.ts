import type { Change, Subscription } from './model.ts'
import { describeSync } from './outbox/status.ts'
import { countAll } from './reading/counts.ts'
import { openState } from './reading/state.ts'
import { readSettings } from './settings.ts'
import { BODIES, FEED, LEDGER, MARKS, ROWS, SETTINGS, type Kind } from './storage/kinds.ts'
import type { Records } from './storage/records.ts'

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
export async function describeChange(records: Records): Promise<Change | undefined> {
  const wrote = (kind: Kind<never>): boolean => records.changed(kind).size > 0
  const sync = await describeSync(records)
  if (sync === undefined && ![FEED, SETTINGS, LEDGER, MARKS, ROWS, BODIES].some(wrote)) return undefined
  const ids = [...records.changed(FEED)]
  const stored = await records.load(FEED, ids)
  const feeds = ids.map((id) => stored.get(id) ?? gone(id, records.now))
  const settings = wrote(SETTINGS) ? await readSettings(records) : undefined
  // A check that found nothing new, which is most of them, cannot have changed a count.
  const onlyChecked = feeds.every(({ health }) => health.checkedAt === records.now)
  const counted = !!settings || wrote(LEDGER) || wrote(MARKS) || !onlyChecked
  return {
    feeds,
    settings,
    sync,
    counts: counted ? countAll(await openState(records)) : undefined,
    listed: wrote(LEDGER),
    altered: wrote(MARKS) || wrote(ROWS) || wrote(BODIES) || !onlyChecked,
  }
}
