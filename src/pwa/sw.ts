import {
  cleanupOutdatedCaches,
  PrecacheController,
  PrecacheRoute,
  type PrecacheEntry,
} from 'workbox-precaching'
import { registerRoute } from 'workbox-routing'
import { SAVED } from './caches.ts'
import { dropEarlierFiles, earlierFile, isAsset, keepEarlierFiles } from './earlier-files.ts'

interface LastingEvent extends Event {
  waitUntil(work: Promise<unknown>): void
}

// The little of a service worker's scope that is used here: its full types clash with the DOM's.
declare const self: {
  __WB_MANIFEST: PrecacheEntry[]
  clients: { claim(): Promise<void>; matchAll(which: object): Promise<unknown[]> }
  skipWaiting(): Promise<void>
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: LastingEvent & { addRoutes?(routes: object[]): Promise<void> }) => void,
  ): void
  addEventListener(type: 'message', listener: (event: LastingEvent & MessageEvent) => void): void
}

const app = new PrecacheController()
app.addToCacheList(self.__WB_MANIFEST)
cleanupOutdatedCaches()

const isCurrent = (url: string): boolean => app.getCacheKeyForURL(url) !== undefined
const openTabs = async (): Promise<number> =>
  (await self.clients.matchAll({ type: 'window', includeUncontrolled: true })).length

// A shared link arrives as parameters on the app's own address.
registerRoute(new PrecacheRoute(app, { ignoreURLParametersMatching: [/./] }))

registerRoute(
  ({ url }) => isAsset(url.href),
  async ({ request }) => (await earlierFile(request)) ?? fetch(request),
)

registerRoute(
  ({ request }) => request.destination === 'image' && request.mode === 'no-cors',
  async ({ request }) =>
    (await caches.match(SAVED.keyOf(request.url), { cacheName: SAVED.images, ignoreVary: true })) ??
    fetch(request),
)

async function takeOver(event: LastingEvent): Promise<void> {
  // With storage full, the update matters more: an old tab then offers to reload.
  if ((await openTabs()) > 0) await keepEarlierFiles(app.strategy.cacheName, isCurrent).catch(() => {})
  await Promise.all([app.activate(event), self.clients.claim()])
}

/** The cache may be emptied while this worker stays. The page is stored last. */
async function refill(): Promise<void> {
  const cache = await caches.open(app.strategy.cacheName)
  const stored = new Set((await cache.keys()).map(({ url }) => url))
  const isPage = ([url]: string[]): number => Number(url!.endsWith('/index.html'))
  const missing = [...app.getURLsToCacheKeys()].filter(([, key]) => !stored.has(key))
  for (const [url, key] of missing.sort((a, b) => isPage(a) - isPage(b))) {
    const response = await fetch(url, { cache: 'no-cache' })
    // A copy, since a page may not be given a reply that was redirected.
    if (response.ok) await cache.put(key, new Response(response.body, response))
  }
}

self.addEventListener('install', (event) => void app.install(event))
self.addEventListener('activate', (event) => event.waitUntil(takeOver(event)))

// Feeds are none of this worker's business. Where the browser can be told so, it saves every check a detour.
self.addEventListener('install', (event) => {
  const routes = [
    { condition: { urlPattern: `${location.origin}/*` }, source: 'fetch-event' },
    { condition: { requestMode: 'cors' }, source: 'network' },
  ]
  event.waitUntil(Promise.resolve(event.addRoutes?.(routes)).catch(() => {}))
})

self.addEventListener('message', (event) => {
  const { type, script } = event.data ?? {}
  // A new version waits until the person accepts it.
  if (type === 'SKIP_WAITING') void self.skipWaiting()
  if (type !== 'LAUNCHED' || !isCurrent(script)) return
  // When the only tab runs this version, nothing is left that could ask for an earlier one's files.
  event.waitUntil(openTabs().then((tabs) => (tabs === 1 ? dropEarlierFiles() : undefined)))
  event.waitUntil(refill().catch(() => {}))
})
