import type { App } from './app.svelte.ts'
import { throttle } from './throttle.ts'

const TIDY_EVERY_MS = 60_000
const DAY = 86_400_000

/** Gives a function that applies retention, now and then. What was read during this visit is spared. */
export function tidier(app: App): () => void {
  const { now } = app.platform
  const launchedAt = now()
  return throttle(
    // Nobody asked for it, and the next one will do as well.
    () => app.worker.call('library/tidy', { readBefore: Math.max(launchedAt, now() - DAY) }).catch(() => {}),
    TIDY_EVERY_MS,
  )
}
