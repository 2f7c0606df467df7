import { devicesFollower } from '../devices/account/status.ts'
import type { OpmlFeed } from '../feed/opml/write.ts'
import { openLibrary, type Platform, type Update } from '../library/index.ts'
import { ProblemError } from '../messages/problem.ts'
import { RpcError, scope } from '../rpc/index.ts'
import { libraryMethods } from '../sources/methods.ts'
import { serverFollower } from '../sources/server/account/status.ts'
import { openSyncing, type SyncEvent } from './sync.ts'

interface Document {
  bytes: Uint8Array
  url: string
  contentType?: string
}

const previews = (): Promise<typeof import('../feed/discovery/preview.ts')> =>
  import('../feed/discovery/preview.ts')

const reading = {
  preview: async ({ bytes, ...source }: Document) => (await previews()).previewFeed(bytes, source),
  source: async ({ bytes, ...source }: Document) => (await previews()).showSource(bytes, source),
  decode: async ({ bytes, contentType }: Document) => (await previews()).decodeText(bytes, contentType),
  links: async ({ bytes, ...source }: Document) =>
    (await import('../feed/discovery/links.ts')).feedLinks(bytes, source),
  readList: async ({ bytes }: { bytes: Uint8Array }) =>
    (await import('../feed/opml/read.ts')).readFeedList(bytes),
  readImport: async (file: { bytes: Uint8Array }) =>
    (await import('../sources/import/read.ts')).readImport(file),
  writeOpml: async ({ feeds }: { feeds: OpmlFeed[] }) =>
    (await import('../feed/opml/write.ts')).writeOpml(feeds, Date.now()),
}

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
