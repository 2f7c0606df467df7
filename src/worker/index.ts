import { openIndexedDb, type Update } from '../library/index.ts'
import { serve, type Port } from '../rpc/index.ts'
import { openWorker, toRpcError, type Events } from './methods.ts'

/** How long the library must be quiet before its caches are brought up to date. */
const SETTLE_MS = 400
const RESUME_MS = 3000

const otherTabs = new BroadcastChannel('tidings-changes')
let settling: ReturnType<typeof setTimeout> | undefined

function settleSoon(): void {
  clearTimeout(settling)
  settling = setTimeout(async () => {
    // A cache that could not be written is made again after the next change.
    if (await methods['library/isRefreshing']()) settleSoon()
    else methods['library/settle']().catch(() => {})
  }, SETTLE_MS)
}

const { methods, announce } = openWorker(
  {
    store: openIndexedDb(),
    now: Date.now,
    buildShards: async (texts) => (await import('./build-apart.ts')).buildApart(texts),
    // Web Locks need a secure context.
    exclusive: navigator.locks && ((work) => navigator.locks.request('tidings-library', work)),
  },
  (name, event) => page.notify(name, event as never),
  (update) => {
    otherTabs.postMessage(update)
    settleSoon()
  },
)
const page = serve<Events>(self as unknown as Port, methods, { toError: toRpcError })

// The last visit may have ended before its caches were done.
setTimeout(settleSoon, RESUME_MS)
otherTabs.onmessage = ({ data }: MessageEvent<Update>) => announce(data)
