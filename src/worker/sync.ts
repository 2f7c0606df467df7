import type { Library, SyncStatus, Update } from '../library/index.ts'
import { failureOf } from '../model/errors.ts'
import { syncStatus } from '../sources/server/account/status.ts'
import type { SyncPlatform, Syncing } from '../sources/server/index.ts'
import type { Outcome, RunRequest, Timetable } from '../sources/turns/timetable.ts'

/** A sync that this tab's worker began, or its end. */
export type SyncEvent = { running: true } | ({ running: false } & Outcome & Pick<RunRequest, 'byHand'>)

const workerPlatform = (): SyncPlatform => ({
  fetch: (...request) => fetch(...request),
  online: () => navigator.onLine,
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
  exclusive: navigator.locks && ((work) => navigator.locks.request('tidings-sync', work)),
})

/** Answers the page, and decides when to sync. Until a server is connected, nothing more of sync is loaded. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function serverSync(library: Library, tell: (event: SyncEvent) => void) {
  let syncing: Syncing | undefined
  let timetable: Promise<Timetable> | undefined
  const onDemand = <Name extends keyof Syncing>(name: Name): Syncing[Name] =>
    (async (params: never) => {
      const { openSync } = await import('../sources/server/index.ts')
      return (syncing ??= openSync(library, workerPlatform()))[name](params)
    }) as Syncing[Name]

  async function run(request: RunRequest): Promise<Outcome> {
    tell({ running: true })
    const outcome = await onDemand('run')(request).catch((thrown): Outcome => ({
      added: 0,
      failure: failureOf(thrown),
    }))
    tell({ running: false, byHand: request.byHand, ...outcome })
    return outcome
  }

  const overdue = (): Promise<number | undefined> =>
    library.transact(async (transaction) => {
      const interval = transaction.settings.interval * 60_000
      return Math.abs(transaction.now - ((await syncStatus(transaction))?.succeededAt ?? 0)) > interval
        ? interval
        : undefined
    })

  /** A timetable that cannot be loaded is tried again at the next change. */
  function follow(status: SyncStatus | null, step?: (timetable: Timetable) => void): void {
    if (status)
      timetable ??= import('../sources/turns/timetable.ts').then(
        ({ Timetable }) => new Timetable(run, overdue),
      )
    timetable?.then(status ? step : (each) => each.stop(), () => (timetable = undefined))
    if (!status) timetable = undefined
  }

  return {
    takeIn({ sync: status, altered, feeds }: Update): void {
      if (status === undefined) return
      follow(status, (each) => {
        if (!status!.error) each.recovered()
        if (status!.waiting.articles + status!.waiting.feeds > 0 && (altered || feeds.length > 0))
          each.changed()
      })
    },
    methods: {
      async status() {
        const status = await library.transact(syncStatus)
        follow(status)
        return status
      },
      /** The page has come into sight or online, or gone out of sight. */
      attend: async ({ present }: { present: boolean }) => (await timetable)?.[present ? 'wake' : 'hurry'](),
      run,
      connect: onDemand('connect'),
      disconnect: onDemand('disconnect'),
      move: onDemand('move'),
      checkDirectly: onDemand('checkDirectly'),
      readPosition: onDemand('readPosition'),
      fullText: onDemand('fullText'),
    },
  }
}
