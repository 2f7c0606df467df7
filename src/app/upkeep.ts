import type { Platform } from './platform/platform.ts'
import { downloadedArticles } from './podcasts/download-store.ts'
import { throttle } from './platform/throttle.ts'
import type { WorkerClient } from './platform/worker.ts'
import type { Catalog } from './catalog/catalog.svelte.ts'

export interface UpkeepParts {
  worker: WorkerClient
  platform: Pick<Platform, 'now' | 'window' | 'saved'>
}

const TIDY_EVERY_MS = 60_000
/** Retention goes through every article, and the first seconds are when a person opens a list or searches. */
const AFTER_LAUNCH_MS = 8000
const DAY = 86_400_000

/** Gives a function that applies retention, now and then. What was read during this visit is spared. */
export function tidier(parts: UpkeepParts): () => void {
  const { now } = parts.platform
  const launchedAt = now()
  const launchOver = new Promise((resolve) => setTimeout(resolve, AFTER_LAUNCH_MS))
  async function tidy(): Promise<void> {
    await launchOver
    const downloaded = await downloadedArticles(parts)
    await parts.worker.call('library/tidy', { readBefore: Math.max(launchedAt, now() - DAY), downloaded })
  }
  // A failure is not reported, because this runs unasked and will run again.
  return throttle(() => tidy().catch(() => {}), TIDY_EVERY_MS)
}

/** Removes every read article that is not kept, and gives how many. */
export async function freeSpace(parts: UpkeepParts): Promise<number> {
  return parts.worker.call('library/tidy', {
    everythingRead: true,
    downloaded: await downloadedArticles(parts),
  })
}

/** The damaged records, as they were found. */
export async function exportDamaged({ worker }: UpkeepParts): Promise<Blob> {
  return new Blob([JSON.stringify(await worker.call('library/damaged'), null, 2)], {
    type: 'application/json',
  })
}

export async function discardDamaged({ worker, catalog }: UpkeepParts & { catalog: Catalog }): Promise<void> {
  await worker.call('library/discardDamaged')
  await catalog.load()
}
