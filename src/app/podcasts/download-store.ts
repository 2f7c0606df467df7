import type { Platform } from '../platform.ts'

type Caches = Pick<Platform, 'window' | 'saved'>

/** The address from which each downloaded episode came. Its feed may have changed it since. */
export async function downloadedAddresses({ window, saved }: Caches): Promise<string[]> {
  if (!('caches' in window)) return []
  const requests = await (await window.caches.open(saved.episodes)).keys()
  return requests.map(({ url }) => url)
}
