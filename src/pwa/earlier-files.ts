// A tab that was open before an update still asks for its own version's files, which the server no longer has.

const EARLIER = 'tidings-earlier-files'

/** Their names hold a hash of their content, so those of two versions never clash. */
export const isAsset = (url: string): boolean => url.startsWith(new URL('assets/', location.href).href)

/** Sets aside the files that the new version is about to delete from the app's cache. */
export async function keepEarlierFiles(appCache: string, isCurrent: (url: string) => boolean): Promise<void> {
  const [from, to] = await Promise.all([caches.open(appCache), caches.open(EARLIER)])
  for (const request of await from.keys()) {
    const response = isAsset(request.url) && !isCurrent(request.url) && (await from.match(request))
    if (response) await to.put(request, response)
  }
}

export const earlierFile = (request: Request): Promise<Response | undefined> =>
  caches.match(request, { cacheName: EARLIER, ignoreVary: true })

/** Only those of this copy of the app: another may be served from the same origin. */
export async function dropEarlierFiles(): Promise<void> {
  if (!(await caches.has(EARLIER))) return
  const cache = await caches.open(EARLIER)
  for (const request of await cache.keys()) if (isAsset(request.url)) await cache.delete(request)
}
