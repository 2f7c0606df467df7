import { findByAddress } from '../model/address.ts'
import type { Flag, ListRequest, Pace, Rule, Settings, View } from '../model/index.ts'
import { subscribe, type NewFeed } from './changes/subscribe.ts'
import { UndoStack } from './changes/undo.ts'
import type { FullTextRequest } from './commands/full-text.ts'
import { launch, type LaunchRequest } from './commands/launch.ts'
import { mark, noteOpened, setFields, setPosition, unreadIn, withDuplicates } from './commands/marking.ts'
import type { MarkRequest, MarkViewRequest } from './commands/marking.ts'
import type { EnqueueRequest } from './commands/queue.ts'
import { deleteRule, saveRule, saveSearch, updateSettings } from './commands/settings.ts'
import { editFeeds, renameFolder, unsubscribe } from './commands/subscriptions.ts'
import { deleteTag, renameTag, tag } from './commands/tagging.ts'
import { activityOf } from './queries/activity.ts'
import { readArticle } from './queries/article.ts'
import { cachedPage } from './queries/launch-cache.ts'
import { arrivals, listPage, listRows, nextUnread, searchPage } from './queries/lists.ts'
import type { ArrivalsRequest, NextRequest } from './queries/lists.ts'
import { askedFullText, wantingFullText, wantingImages } from './queries/offline-copy.ts'
import { inView } from './queries/select.ts'
import { catalog } from './queries/update.ts'
import { openState, type LibraryState } from './state/state.ts'
import { belongsTo } from './state/views.ts'
import type { Database } from './store/database.ts'
import { DAMAGED } from './store/kinds.ts'
import type { PruneRequest } from './upkeep/retention.ts'

/** With `step`, what a command changes can be put back by `undo`. Several commands may share one. */
export interface Undoable {
  step?: string
}

const rules = (): Promise<typeof import('./commands/rules.ts')> => import('./commands/rules.ts')
const annotations = (): Promise<typeof import('./queries/annotations.ts')> =>
  import('./queries/annotations.ts')
const queue = (): Promise<typeof import('./queries/queue.ts')> => import('./queries/queue.ts')
const upkeep = (): Promise<typeof import('./upkeep/housekeeping.ts')> => import('./upkeep/housekeeping.ts')

/** What the page may ask of the library. Search, rules and upkeep load when first used. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function methodsOn(database: Database) {
  const steps = new UndoStack()
  const withState = <T>(work: (state: LibraryState) => T | Promise<T>): Promise<T> =>
    database.run(async (records) => work(await openState(records)))

  async function change<T>({ step }: Undoable, work: (state: LibraryState) => T | Promise<T>): Promise<T> {
    const [result, changes] = await withState(async (state) => [await work(state), state.changes] as const)
    if (step) steps.push(step, changes)
    return result
  }

  const command =
    <Request extends object, T>(work: (state: LibraryState, request: Request) => T | Promise<T>) =>
    (request: Request & Undoable): Promise<T> =>
      change(request, (state) => work(state, request))

  return {
    launch: (request: LaunchRequest) =>
      database.run((records) => launch(records, request), { canWait: true }),
    catalog: () => withState(catalog),
    async list({ view, ...request }: ListRequest) {
      if (view.kind === 'search') {
        const { searching } = await import('./search/searching.ts')
        return searching(database, (state, find) =>
          searchPage(state, find(view, { ...request, explain: true }), request.through),
        )
      }
      const plain = request.since === undefined && !request.after && request.through === undefined
      return database.run(
        async (records) =>
          (plain && (await cachedPage(records, view))) || listPage(await openState(records), view, request),
      )
    },
    rows: ({ ids }: { ids: number[] }) => withState((state) => listRows(state, ids)),
    article: ({ id }: { id: number }) => withState((state) => readArticle(state, id)),
    nextUnread: (request: NextRequest) =>
      inView(database, request.view, (...view) => nextUnread(...view, request)),
    arrivals: (request: ArrivalsRequest) =>
      inView(database, request.view, (...view) => arrivals(...view, request)),
    idsIn: ({ view }: Pick<ListRequest, 'view'>) =>
      inView(database, view, async (_, select) => select({}).take(Infinity)),
    annotations: ({ id }: { id: number }) =>
      withState(async (state) => (await annotations()).annotationsOf(state, id)),
    annotated: async () => withState((await annotations()).annotated),
    forExport: ({ ids }: { ids: number[] }) =>
      withState(async (state) => (await annotations()).forExport(state, ids)),
    queue: async () => withState((await queue()).queueRows),
    durations: ({ ids }: { ids: number[] }) =>
      withState(async (state) => (await queue()).durations(state, ids)),
    find: ({ url }: { url: string }) => withState(({ feeds }) => findByAddress(feeds.values(), url)),
    countUnread: ({ view }: { view: View }) =>
      inView(
        database,
        view,
        async ({ marks }, select) =>
          (await select({ only: (id) => !marks.has(id, 'read') }).take(Infinity)).length,
      ),
    catchUp: async () => (await import('./queries/catch-up.ts')).catchUp(database),
    stillUnread: ({ ids }: { ids: number[] }) =>
      withState((state) => ids.filter(belongsTo(state, { kind: 'unread' }))),
    activity: () => withState(activityOf),
    wantingFullText: () => withState(wantingFullText),
    askedFullText: () => withState(askedFullText),
    wantingImages: () => withState(wantingImages),
    findEpisodes: ({ downloads }: { downloads: { url: string; title: string }[] }) =>
      withState(async (state) => (await import('./queries/find-episodes.ts')).findEpisodes(state, downloads)),

    mark: command((state, request: MarkRequest & Undoable) => {
      const { ids, flag, value, step } = request
      if (flag === 'read' && value && ids.length === 1 && !step) {
        noteOpened(state, ids[0]!)
        steps.opened(withDuplicates(state, ids))
      }
      return mark(state, request)
    }),
    toggle: command((state, { id, flag }: { id: number; flag: Flag }) =>
      mark(state, { ids: [id], flag, value: !state.marks.has(id, flag) }),
    ),
    async markView(request: MarkViewRequest & Undoable) {
      const ids = await inView(database, request.view, (...view) => unreadIn(...view, request))
      return change(request, (state) => mark(state, { ids, flag: 'read', value: true }))
    },
    setPosition: command(setPosition),
    setFields: command(setFields),
    enqueue: command(async (state, request: EnqueueRequest) =>
      (await import('./commands/queue.ts')).enqueue(state, request),
    ),
    setFullText: (request: FullTextRequest) =>
      withState(async (state) => (await import('./commands/full-text.ts')).setFullText(state, request)),
    tag: command(tag),
    renameTag: command(renameTag),
    deleteTag: command(deleteTag),

    subscribe: command((state, { feeds }: { feeds: NewFeed[] }) => subscribe(state, feeds, 'person')),
    edit: command(editFeeds),
    renameFolder: command(renameFolder),
    unsubscribe: command(unsubscribe),

    updateSettings: (patch: Partial<Settings>) => withState((state) => updateSettings(state, patch)),
    saveSearch: command(saveSearch),
    saveRule: (rule: Rule) => withState((state) => saveRule(state, rule)),
    deleteRule: command(deleteRule),
    previewRule: async (rule: Rule & { pace?: Pace }) => (await rules()).previewRule(database, rule),
    hiddenOnlyBy: async (rule: Rule) => (await rules()).hiddenOnlyBy(database, rule),
    async applyRule(rule: Rule & Undoable) {
      const { findMatches, applyRule } = await rules()
      const matches = await findMatches(database, rule)
      return change(rule, (state) => applyRule(state, rule, matches))
    },

    undo: async ({ step }: Required<Undoable>) => (await withState((state) => steps.undo(state, step)))(),

    tidy: async (request: PruneRequest) => (await upkeep()).tidy(database, request),
    settle: async () => (await upkeep()).settle(database),
    damaged: () => database.run(async (records) => [...(await records.all(DAMAGED)).values()]),
    discardDamaged: async () => database.run((await upkeep()).discardDamaged),
  }
}
