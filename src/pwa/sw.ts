import { cleanupOutdatedCaches, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching'
import { registerRoute } from 'workbox-routing'
import { SAVED } from './caches.ts'

// The little of a service worker's scope that is used here: its full types clash with the DOM's.
declare const self: {
  __WB_MANIFEST: PrecacheEntry[]
  clients: { claim(): Promise<void> }
  skipWaiting(): Promise<void>
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: {
      waitUntil(work: Promise<unknown>): void
      addRoutes?(routes: object[]): Promise<void>
    }) => void,
  ): void
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void
}

// A shared link arrives as parameters on the app's own address.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] })
cleanupOutdatedCaches()

registerRoute(
  ({ request }) => request.destination === 'image' && request.mode === 'no-cors',
  async ({ request }) =>
    (await caches.match(SAVED.keyOf(request.url), { cacheName: SAVED.images, ignoreVary: true })) ??
    fetch(request),
)

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()))

// Feeds are none of this worker's business. Where the browser can be told so, it saves every check a detour.
self.addEventListener('install', (event) => {
  const routes = [
    { condition: { urlPattern: `${location.origin}/*` }, source: 'fetch-event' },
    { condition: { requestMode: 'cors' }, source: 'network' },
  ]
  event.waitUntil(Promise.resolve(event.addRoutes?.(routes)).catch(() => {}))
})

// A new version waits until the person accepts it.
self.addEventListener('message', ({ data }) => {
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting()
})
