import { USERSCRIPT_FILE } from '../../net/extension/files.ts'
import type { Platform } from './platform.ts'

export { USERSCRIPT_FILE }

const WAIT_MS = 5000

/** Whether the server has the userscript for this origin. Managers offer to install only from an http address. */
export async function isUserscriptServed({
  network,
  window,
}: Pick<Platform, 'network' | 'window'>): Promise<boolean> {
  try {
    const response = await network.fetch(USERSCRIPT_FILE, {
      cache: 'no-store',
      signal: AbortSignal.timeout(WAIT_MS),
    })
    return (await response.text()).includes(` ${window.location.origin}/*`)
  } catch {
    return false
  }
}
