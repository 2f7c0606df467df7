import type { Update } from '../model/index.ts'
import { applyChanges } from './changes/apply.ts'
import { presentDefinitions } from './changes/definitions.ts'
import { inferRenames } from './changes/names.ts'
import { methodsOn } from './methods.ts'
import { describeUpdate } from './queries/update.ts'
import { openState, stateIfOpen } from './state/state.ts'
import { Database, type Platform } from './store/database.ts'
import { SEGMENT, type Kind } from './store/kinds.ts'
import type { Records } from './store/records.ts'
import { transactionOn, type Transaction } from './transaction.ts'

export type * from '../model/index.ts'
export { NEWS } from './changes/apply.ts'
export type { ChangeLog } from './changes/log.ts'
export type { FeedPatch, NewFeed } from './changes/subscribe.ts'
export type { RulePreview } from './commands/rules.ts'
export type { Activity } from './queries/activity.ts'
export type { Exported } from './queries/annotations.ts'
export type { Wanted } from './queries/offline-copy.ts'
export { inTurns, type Platform } from './store/database.ts'
export type { Kind } from './store/kinds.ts'
export { openIndexedDb, type Store } from './store/store.ts'
export type { OwnRecords, Transaction } from './transaction.ts'

/** A source that also sends changes away. */
export interface Follower {
  /** It is connected while it has this record. */
  account: Kind<never>
  /** Logs those of a transaction's changes that it wants, and gives what tabs should hear of it. */
  beforeCommit(transaction: Transaction): Promise<Partial<Update> | undefined>
}

export interface Library {
  methods: ReturnType<typeof methodsOn>
  /** A source's way in. */
  transact<T>(work: (transaction: Transaction) => T | Promise<T>): Promise<T>
}

/** Works out what follows from a transaction's changes, so that it is stored with them. */
async function finish(records: Records, followers: Follower[]): Promise<Update | undefined> {
  const state = await stateIfOpen(records)
  if (!state) return undefined
  applyChanges(state, inferRenames(state))
  if (state.changes.some(({ subject }) => subject !== 'article')) presentDefinitions(state)
  let heard: Partial<Update> | undefined
  for (const follower of followers) {
    if (
      records.changed(follower.account).size === 0 &&
      !(await records.get(follower.account as Kind<unknown>))
    )
      continue
    const news = await follower.beforeCommit(transactionOn(state))
    if (news) heard = { ...heard, ...news }
  }
  const update = describeUpdate(state)
  return update || heard ? { feeds: [], listed: false, altered: false, ...update, ...heard } : undefined
}

export function openLibrary(
  platform: Platform,
  onUpdate: (update: Update) => void,
  followers: Follower[] = [],
): Library {
  const database = new Database(platform, {
    repair: async (records) => (await import('./upkeep/repair.ts')).repair(records),
    repaired: () => onUpdate({ feeds: [], listed: true, altered: true, repaired: true }),
    async beforeCommit(records) {
      const update = await finish(records, followers)
      return () => update && onUpdate(update)
    },
  })

  return {
    methods: methodsOn(database),
    async transact(work) {
      const { result, filledSegment } = await database.run(async (records) => {
        const segment = (): number => Math.floor(records.head.nextArticle / SEGMENT)
        const before = segment()
        return {
          result: await work(transactionOn(await openState(records))),
          filledSegment: segment() > before,
        }
      })
      // A segment is indexed as it fills, while its texts are at hand. What fails here is tried again later.
      if (filledSegment && !platform.unindexed)
        await import('./search/indexing.ts').then(({ indexSoon }) => indexSoon(database)).catch(() => {})
      return result
    },
  }
}
export type { CatchUpPart } from './queries/catch-up.ts'
