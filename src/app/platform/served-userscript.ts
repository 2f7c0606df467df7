import { USERSCRIPT_FILE } from '../../net/extension/files.ts'
import type { Platform } from './platform.ts'

export { USERSCRIPT_FILE }

const WAIT_MS = 5000

/** A manager installs at one tap only from a real server, and not every server has the script for this origin. */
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
