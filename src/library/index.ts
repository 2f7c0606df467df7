import type { Progress, RestoreRequest } from './backup/restore.ts'
import { describeChange } from './changes.ts'
import type { Check } from './intake/checks.ts'
import type { Delivery, Intake } from './intake/intake.ts'
import type { KeepRequest } from './intake/keep.ts'
import type { OverlapRequest } from './intake/overlap.ts'
import { catalog, launch } from './launch.ts'
import type { Body, Change, Flag, ListRequest, Rule, Settings } from './model.ts'
import { ACCOUNT } from './outbox/model.ts'
import { queueChanges } from './outbox/queue.ts'
import { arrivals, type ArrivalsRequest } from './reading/arrivals.ts'
import { frontPage } from './reading/front.ts'
import { listPage, listRows, nextUnread, readArticle, type NextRequest } from './reading/lists.ts'
import { mark, markView, setPosition, type MarkRequest, type MarkViewRequest } from './reading/marking.ts'
import { wantingFullText, wantingImages } from './reading/offline-copy.ts'
import { liveFeeds, openState, type LibraryState } from './reading/state.ts'
import { tag, type TagRequest } from './reading/tagging.ts'
import type * as Rules from './rules/rules.ts'
import type { SiftRequest } from './search/sift.ts'
import { choose, deleteRule, saveRule, saveSearch } from './settings/lists.ts'
import { Database, type Platform } from './storage/database.ts'
import { DAMAGED, FEED, MARKS } from './storage/kinds.ts'
import { activityOf } from './subscriptions/activity.ts'
import { findByAddress } from './subscriptions/address.ts'
import { editFeeds, renameFolder, subscribe, undoRemoval, unsubscribe } from './subscriptions/editing.ts'
import type { FeedPatch, NewFeed, Removal } from './subscriptions/editing.ts'
import { recount } from './upkeep/recount.ts'
import type { PruneRequest } from './upkeep/retention.ts'

export { LibraryError } from './errors.ts'
export type * from './model.ts'
export { openIndexedDb } from './storage/store.ts'

/** The key of a library's database, for sync to work on. Being a symbol, it is no method that the page could call. */
export const DATABASE = Symbol('database')

const rules = (): Promise<typeof Rules> => import('./rules/rules.ts')
const upkeep = (): Promise<typeof import('./upkeep/housekeeping.ts')> => import('./upkeep/housekeeping.ts')

export type Library = ReturnType<typeof openLibrary>

/** Everything that can be asked of the library. The parser, rules, upkeep, backups and imports are large and not needed to draw a stored list, so they load when first used. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function openLibrary(platform: Platform, onChange: (change: Change) => void) {
  const database = new Database(platform, {
    recount,
    repair: async (records) => (await import('./upkeep/repair.ts')).repair(records),
    repaired: () => onChange({ feeds: [], listed: true, altered: true, repaired: true }),
    async beforeCommit(records) {
      if (records.changed(MARKS).size + records.changed(FEED).size > 0 && (await records.get(ACCOUNT)))
        await queueChanges(await openState(records))
      const change = await describeChange(records)
      return () => change && onChange(change)
    },
  })
  const run = database.run.bind(database)
  const withState = <T>(work: (state: LibraryState) => T | Promise<T>): Promise<T> =>
    run(async (records) => work(await openState(records)))

  let opening: Promise<Intake> | undefined
  const intake = (): Promise<Intake> =>
    (opening ??= import('./intake/intake.ts').then(({ Intake }) => new Intake(database)))
  let restoring: Progress | undefined

  return {
    [DATABASE]: database,
    launch: ({ welcomeUrl }: { welcomeUrl: string }) =>
      run(async (records) => {
        const launched = await launch(records, welcomeUrl)
        // A default feed that was only now subscribed is about to be delivered, and the first screen waits for it.
        if (records.changed(FEED).size > 0) intake().catch(() => {})
        return launched
      }),
    catalog: () => run(catalog),
    updateSettings: (patch: Partial<Settings>) => run((records) => choose(records, patch)),
    saveRule: (rule: Rule) => run((records) => saveRule(records, rule)),
    deleteRule: ({ id }: { id: string }) => run((records) => deleteRule(records, id)),
    saveSearch: ({ query, saved }: { query: string; saved: boolean }) =>
      run((records) => saveSearch(records, query, saved)),

    list: (request: ListRequest) =>
      run(async (records) => {
        const { view, since, after, through } = request
        const plain = since === undefined && !after && through === undefined
        return (plain && (await frontPage(records, view))) || listPage(await openState(records), request)
      }),
    rows: ({ ids }: { ids: number[] }) => withState((state) => listRows(state, ids)),
    article: ({ id }: { id: number }) => withState((state) => readArticle(state, id)),
    nextUnread: (request: NextRequest) => withState((state) => nextUnread(state, request)),
    siftUnread: (request: SiftRequest) =>
      withState(async (state) => (await import('./search/sift.ts')).siftUnread(state, request)),
    arrivals: (request: ArrivalsRequest) => withState((state) => arrivals(state, request)),
    toggle: ({ id, flag }: { id: number; flag: Flag }) =>
      withState((state) => mark(state, { ids: [id], flag, value: !state.marks.has(id, flag) })),
    markView: (request: MarkViewRequest) => withState((state) => markView(state, request)),
    mark: (request: MarkRequest) => withState((state) => mark(state, request)),
    tag: (request: TagRequest) => withState((state) => tag(state, request)),

    setPosition: ({ id, seconds }: { id: number; seconds: number }) =>
      withState((state) => setPosition(state, id, seconds)),

    setFullText: ({ id, fullText }: { id: number; fullText: Body['fullText'] }) =>
      withState(async (state) => (await import('./intake/full-text.ts')).setFullText(state, id, fullText)),
    wantingFullText: () => withState(wantingFullText),
    wantingImages: () => withState(wantingImages),
    previewRule: (rule: Parameters<typeof Rules.previewRule>[1]) =>
      withState(async (state) => (await rules()).previewRule(state, rule)),
    applyRule: (rule: Rule) => withState(async (state) => (await rules()).applyRule(state, rule)),

    find: ({ url }: { url: string }) =>
      run(async (records) => findByAddress((await liveFeeds(records)).values(), url)),
    subscribe: ({ feeds }: { feeds: NewFeed[] }) => run((records) => subscribe(records, feeds)),
    edit: ({ edits }: { edits: { id: number; patch: FeedPatch }[] }) =>
      run((records) => editFeeds(records, edits)),
    activity: () => withState(activityOf),
    renameFolder: ({ path, name }: { path: string[]; name: string }) =>
      run((records) => renameFolder(records, path, name)),
    unsubscribe: ({ ids }: { ids: number[] }) => run((records) => unsubscribe(records, ids)),
    undoRemoval: (removal: Removal) => run((records) => undoRemoval(records, removal)),

    deliver: async (delivery: Delivery) => (await intake()).deliver(delivery),
    keep: (request: KeepRequest) =>
      withState(async (state) => (await import('./intake/keep.ts')).keep(state, request)),
    overlap: (page: OverlapRequest) =>
      run(async (records) => (await import('./intake/overlap.ts')).overlap(records, page)),
    record: async (check: Omit<Check, 'parsed'>) => (await intake()).record(check),

    backup: async ({ welcomeUrl }: { welcomeUrl: string }) =>
      (await import('./backup/write.ts')).writeBackup(database, welcomeUrl),
    async restore(request: RestoreRequest) {
      const progress = (restoring = { share: 0 })
      try {
        return await (await import('./backup/restore.ts')).restoreBackup(database, request, progress)
      } finally {
        if (restoring === progress) restoring = undefined
      }
    },
    restoreProgress: async () => restoring?.share ?? 1,
    cancelRestore: async () => void (restoring && (restoring.cancelled = true)),

    exportStarred: async () => (await import('./exchange/export.ts')).exportStarred(database),
    findEpisodes: ({ downloads }: { downloads: { url: string; title: string }[] }) =>
      withState(async (state) =>
        (await import('./exchange/find-episodes.ts')).findEpisodes(state, downloads),
      ),

    tidy: async (request: PruneRequest) => (await upkeep()).tidy(database, request),
    damaged: () => run(async (records) => [...(await records.all(DAMAGED)).values()]),
    discardDamaged: async () => run((await upkeep()).discardDamaged),
    isRefreshing: async () => !!(await opening)?.busy || !!restoring,
    settle: async () => (await upkeep()).settle(database),
  }
}
