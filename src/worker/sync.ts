import { devicesStatus } from '../devices/account/status.ts'
import { DevicesError } from '../devices/errors/index.ts'
import type { DevicesPlatform } from '../devices/index.ts'
import type { Library, Update } from '../library/index.ts'
import { failureOf } from '../model/errors.ts'
import { syncStatus } from '../sources/server/account/status.ts'
import type { ConnectRequest, SyncPlatform } from '../sources/server/index.ts'
import type { Outcome, RunRequest, Timetable } from '../sources/turns/timetable.ts'

/** A sync that this tab's worker began, or its end. */
export type SyncEvent = { running: true } | ({ running: false } & Outcome & Pick<RunRequest, 'byHand'>)

const workerPlatform = (): SyncPlatform & DevicesPlatform => ({
  fetch: (...request) => fetch(...request),
  origin: globalThis.location?.origin,
  online: () => navigator.onLine,
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
  exclusive: navigator.locks && ((work) => navigator.locks.request('tidings-sync', work)),
})

/** Stands in for the methods of what `open` loads, until one is called. */
function onDemand<T extends Record<keyof T, (params: never) => unknown>>(
  open: () => Promise<() => T>,
): <Name extends keyof T>(name: Name) => T[Name] {
  let opened: T | undefined
  return (name) =>
    (async (params: never) => {
      const make = await open()
      return (opened ??= make())[name](params)
    }) as T[typeof name]
}

/** Answers the page, and decides when to sync, with a feed server or other devices. Each loads once it is connected. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function openSyncing(library: Library, tell: (event: SyncEvent) => void) {
  let timetable: Promise<Timetable> | undefined
  const server = onDemand(async () => {
    const { openSync } = await import('../sources/server/index.ts')
    return () => openSync(library, workerPlatform())
  })
  const devices = onDemand(async () => {
    const { openDevices } = await import('../devices/index.ts')
    return () => openDevices(library, workerPlatform())
  })

  async function run(request: RunRequest): Promise<Outcome> {
    tell({ running: true })
    const outcome = await library
      .transact(devicesStatus)
      .then((status) => (status ? devices('run') : server('run'))(request))
      .catch((thrown): Outcome => ({ added: 0, failure: failureOf(thrown) }))
    tell({ running: false, byHand: request.byHand, ...outcome })
    return outcome
  }

  const overdue = (): Promise<number | undefined> =>
    library.transact(async (transaction) => {
      const interval = transaction.settings.interval * 60_000
      const { succeededAt = 0 } = (await devicesStatus(transaction)) ?? (await syncStatus(transaction)) ?? {}
      return Math.abs(transaction.now - succeededAt) > interval ? interval : undefined
    })

  /** A timetable that cannot be loaded is tried again at the next change. */
  function follow(step?: (timetable: Timetable) => void): void {
    timetable ??= import('../sources/turns/timetable.ts').then(({ Timetable }) => new Timetable(run, overdue))
    timetable.then(step, () => (timetable = undefined))
  }

  const following =
    <Status>(read: Parameters<typeof library.transact<Status | null>>[0]) =>
    async (): Promise<Status | null> => {
      const status = await library.transact(read)
      if (status) follow()
      return status
    }

  return {
    takeIn({ sync, devices: shared, altered, listed, feeds, settings }: Update): void {
      const status = sync ?? shared
      if (status)
        follow((each) => {
          if (!status.error) each.recovered()
          const waits = !sync || sync.waiting.articles + sync.waiting.feeds > 0
          if (waits && (altered || feeds.length > 0 || (!sync && (listed || settings)))) each.changed()
        })
      else if (sync === null || shared === null) {
        timetable?.then((each) => each.stop()).catch(() => {})
        timetable = undefined
      }
    },
    methods: {
      status: following(syncStatus),
      /** The page has come into sight or online, or gone out of sight. */
      attend: async ({ present }: { present: boolean }) => (await timetable)?.[present ? 'wake' : 'hurry'](),
      run,
      connect: async (request: ConnectRequest) =>
        (await library.transact(devicesStatus))
          ? failureOf(new DevicesError('devices-connected'))
          : server('connect')(request),
      disconnect: server('disconnect'),
      move: server('move'),
      checkDirectly: server('checkDirectly'),
      readPosition: server('readPosition'),
      fullText: server('fullText'),
    },
    devices: {
      status: following(devicesStatus),
      start: devices('start'),
      join: devices('join'),
      pairingCode: devices('pairingCode'),
      corsRule: devices('corsRule'),
      rename: devices('rename'),
      changeKey: devices('changeKey'),
      disconnect: devices('disconnect'),
    },
  }
}
