import { describeChange } from './changes.ts'
import type { Check } from './intake/checks.ts'
import type { Delivery, Intake } from './intake/intake.ts'
import { catalog, launch } from './launch.ts'
import type { Body, Change, Flag, ListRequest, Rule, Settings } from './model.ts'
import { frontPage, writeFront } from './reading/front.ts'
import { listPage, listRows, nextUnread, readArticle, type NextRequest } from './reading/lists.ts'
import { mark, markView, setPosition, type MarkRequest, type MarkViewRequest } from './reading/marking.ts'
import { liveFeeds, openShelf, type Shelf } from './reading/shelf.ts'
import { updateSettings } from './settings.ts'
import { Database, type Platform } from './storage/database.ts'
import { DAMAGED } from './storage/kinds.ts'
import { activityOf } from './subscriptions/activity.ts'
import { findByAddress } from './subscriptions/address.ts'
import { editFeeds, renameFolder, subscribe, undoRemoval, unsubscribe } from './subscriptions/editing.ts'
import type { FeedPatch, NewFeed, Removal } from './subscriptions/editing.ts'
import { recount } from './upkeep/recount.ts'
import type { PruneRequest } from './upkeep/retention.ts'

export { LibraryError } from './errors.ts'
export type * from './model.ts'
export { openIndexedDb } from './storage/store.ts'

const housekeeping = (): Promise<typeof import('./upkeep/housekeeping.ts')> =>
  import('./upkeep/housekeeping.ts')

const extras = (): Promise<typeof import('./reading/extras.ts')> => import('./reading/extras.ts')
const rules = (): Promise<typeof import('./rules/rules.ts')> => import('./rules/rules.ts')

export type Library = ReturnType<typeof openLibrary>

/**
 * Everything that can be asked of the library. Whatever the first screen does not need, the parser
 * included, is loaded when it is first used.
 */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function openLibrary(platform: Platform, onChange: (change: Change) => void) {
  const database = new Database(platform, {
    recount,
    repair: async (records) => (await import('./upkeep/repair.ts')).repair(records),
    repaired: () => onChange({ feeds: [], listed: true, altered: true, repaired: true }),
    async beforeCommit(records) {
      const change = await describeChange(records)
      return () => change && onChange(change)
    },
  })
  const run = database.run.bind(database)
  const shelved = <T>(work: (shelf: Shelf) => T | Promise<T>): Promise<T> =>
    run(async (records) => work(await openShelf(records)))

  let opening: Promise<Intake> | undefined
  const intake = (): Promise<Intake> =>
    (opening ??= import('./intake/intake.ts').then(({ Intake }) => new Intake(database)))

  return {
    launch: ({ welcomeUrl }: { welcomeUrl: string }) => run((records) => launch(records, welcomeUrl)),
    catalog: () => run(catalog),
    updateSettings: (patch: Partial<Settings>) => run((records) => updateSettings(records, patch)),

    list: (request: ListRequest) =>
      run(async (records) => {
        const { view, since, after, through } = request
        const plain = since === undefined && !after && through === undefined
        return (plain && (await frontPage(records, view))) || listPage(await openShelf(records), request)
      }),
    rows: ({ ids }: { ids: number[] }) => shelved((shelf) => listRows(shelf, ids)),
    article: ({ id }: { id: number }) => shelved((shelf) => readArticle(shelf, id)),
    nextUnread: (request: NextRequest) => shelved((shelf) => nextUnread(shelf, request)),
    toggle: ({ id, flag }: { id: number; flag: Flag }) =>
      shelved((shelf) => mark(shelf, { ids: [id], flag, value: !shelf.marks.has(id, flag) })),
    markView: (request: MarkViewRequest) => shelved((shelf) => markView(shelf, request)),
    mark: (request: MarkRequest) => shelved((shelf) => mark(shelf, request)),

    setPosition: ({ id, seconds }: { id: number; seconds: number }) =>
      shelved((shelf) => setPosition(shelf, id, seconds)),

    setFullText: ({ id, fullText }: { id: number; fullText: Body['fullText'] }) =>
      shelved(async (shelf) => (await extras()).setFullText(shelf, id, fullText)),
    wantingFullText: async () => shelved((await extras()).wantingFullText),
    wantingImages: async () => shelved((await extras()).wantingImages),
    previewRule: (rule: Rule) => shelved(async (shelf) => (await rules()).previewRule(shelf, rule)),
    applyRule: (rule: Rule) => shelved(async (shelf) => (await rules()).applyRule(shelf, rule)),

    find: ({ url }: { url: string }) =>
      run(async (records) => findByAddress((await liveFeeds(records)).values(), url)),
    subscribe: ({ feeds }: { feeds: NewFeed[] }) => run((records) => subscribe(records, feeds)),
    edit: ({ edits }: { edits: { id: number; patch: FeedPatch }[] }) =>
      run((records) => editFeeds(records, edits)),
    activity: () => shelved(activityOf),
    renameFolder: ({ path, name }: { path: string[]; name: string }) =>
      run((records) => renameFolder(records, path, name)),
    unsubscribe: ({ ids }: { ids: number[] }) => run((records) => unsubscribe(records, ids)),
    undoRemoval: (removal: Removal) => run((records) => undoRemoval(records, removal)),

    deliver: async (delivery: Delivery) => (await intake()).deliver(delivery),
    record: async (check: Omit<Check, 'parsed'>) => (await intake()).record(check),

    backup: async ({ welcomeUrl }: { welcomeUrl: string }) =>
      (await import('./backup/write.ts')).writeBackup(database, welcomeUrl),
    restore: async ({ file, welcomeUrl }: { file: Blob; welcomeUrl: string }) =>
      (await import('./backup/restore.ts')).restoreBackup(database, file, welcomeUrl),

    tidy: async (request: PruneRequest) => (await housekeeping()).tidy(database, request),
    damaged: () => run(async (records) => [...(await records.all(DAMAGED)).values()]),
    discardDamaged: async () => run((await housekeeping()).discardDamaged),
    isRefreshing: async () => !!(await opening)?.busy,
    /** Brings the caches up to date. Nothing but speed depends on it. */
    async settle() {
      await run(writeFront)
      await (await housekeeping()).catchUpIndex(database)
      await run(writeFront)
    },
  }
}
