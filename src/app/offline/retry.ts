import type { Wanted } from '../../library/index.ts'
import type { Inventory } from './image-store.ts'

const FIRST_WAIT_MS = 5000
const HOUR_MS = 3_600_000
const DAY_MS = 24 * HOUR_MS

/**
 * When an article's images should next be fetched: 0 for now, `Infinity` where all are saved. `eager` says that the
 * connection may have come back, so that a starred article need not wait.
 */
export function dueAt({ images, articles }: Inventory, article: Wanted, eager: boolean): number {
  const entry = articles[article.id]
  if (!entry?.withThumbnail || entry.revision !== article.revision) return 0
  if (entry.keys.every((key) => images[key])) return Infinity
  const { failedAt, lasting, tries = 1 } = entry
  if (!failedAt) return 0
  if (lasting) return failedAt + DAY_MS
  if (!article.starred) return failedAt + Math.min(tries * HOUR_MS, DAY_MS)
  return eager ? 0 : failedAt + Math.min(FIRST_WAIT_MS * 2 ** (tries - 1), HOUR_MS)
}
