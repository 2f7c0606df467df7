import { devicesFollower } from '../devices/account/status.ts'
import { openLibrary, type Platform, type Update } from '../library/index.ts'
import { ProblemError } from '../messages/problem.ts'
import { RpcError, scope } from '../rpc/index.ts'
import { libraryMethods } from '../sources/methods.ts'
import { serverFollower } from '../sources/server/account/status.ts'
import { reading } from './reading.ts'
import { openSyncing, type SyncEvent } from './sync.ts'

export type Notify = <Name extends keyof Events>(name: Name, event: Events[Name]) => void

/** Joins the library and its sources. `onCommit` hears of this library's own updates, and `announce` takes other tabs'. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- this table defines the type
export function openWorker(platform: Platform, notify: Notify, onCommit?: (update: Update) => void) {
  function announce(update: Update): void {
    notify('changed', update)
    sync.takeIn(update)
  }
  const library = openLibrary(
    platform,
    (update) => {
      announce(update)
      onCommit?.(update)
    },
    [serverFollower, devicesFollower],
  )
  const sync = openSyncing(library, (event) => notify('syncing', event))
  const methods = {
    ...scope('library', libraryMethods(library)),
    ...scope('feed', reading),
    ...scope('sync', sync.methods),
    ...scope('devices', sync.devices),
  }
  return { methods, announce }
}

/** The one table of what the page may ask, and its whole view of the worker. */
export type Methods = ReturnType<typeof openWorker>['methods']

export interface Events {
  changed: Update
  syncing: SyncEvent
}

/** The code of an error that is meant for the person; its data is the problem. */
const REFUSED = 1

export function toRpcError(thrown: unknown): RpcError | undefined {
  if (!(thrown instanceof ProblemError)) return undefined
  const { kind, code, values, message } = thrown
  return new RpcError(REFUSED, message, { kind, code, values })
}
