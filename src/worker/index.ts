import { openIndexedDb, openLibrary, type Change } from '../library/index.ts'
import { serve, type Port } from '../rpc/index.ts'
import { createMethods, toRpcError, type Events } from './methods.ts'

/** How long the library must be quiet before its caches are brought up to date. */
const SETTLE_MS = 400
const RESUME_MS = 3000

const otherTabs = new BroadcastChannel('tidings-changes')
let settling: ReturnType<typeof setTimeout> | undefined

function settleSoon(): void {
  clearTimeout(settling)
  settling = setTimeout(async () => {
    // A cache that could not be written is made again after the next change.
    if (await library.isRefreshing()) settleSoon()
    else library.settle().catch(() => {})
  }, SETTLE_MS)
}

const library = openLibrary(
  {
    store: openIndexedDb(),
    now: Date.now,
    buildShards: async (texts) => (await import('./build-apart.ts')).buildApart(texts),
    // Web Locks need a secure context.
    exclusive: navigator.locks && ((work) => navigator.locks.request('tidings-library', work)),
  },
  (change) => {
    page.notify('changed', change)
    otherTabs.postMessage(change)
    settleSoon()
  },
)

const page = serve<Events>(self as unknown as Port, createMethods(library), { toError: toRpcError })
// The last visit may have ended before its caches were done.
setTimeout(settleSoon, RESUME_MS)
otherTabs.onmessage = ({ data }: MessageEvent<Change>) => page.notify('changed', data)
