import { throttle } from './throttle.ts'
import type { WorkerClient } from './worker.ts'
import type { Platform } from './platform.ts'

export interface UpkeepParts {
  worker: WorkerClient
  platform: Pick<Platform, 'now'>
}

const TIDY_EVERY_MS = 60_000
const DAY = 86_400_000

/** Gives a function that applies retention, now and then. What was read during this visit is spared. */
export function tidier(parts: UpkeepParts): () => void {
  const { now } = parts.platform
  const launchedAt = now()
  return throttle(
    // Nobody asked for it, and the next one will do as well.
    () =>
      parts.worker.call('library/tidy', { readBefore: Math.max(launchedAt, now() - DAY) }).catch(() => {}),
    TIDY_EVERY_MS,
  )
}
