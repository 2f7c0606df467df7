import type { Article, Failure, Subscription } from '../../library/index.ts'
import type { SyncStatus } from '../../library/outbox/types.ts'
import type { WorkerClient } from '../worker.ts'

/** The server checks this feed, so Tidings does not. */
export const isOnServer = (feed: Subscription): boolean => feed.server?.id !== undefined

export interface SyncParts {
  worker: WorkerClient
}

export class Sync {
  status: SyncStatus | null | undefined = $state.raw()
  busy = $state(false)
  readonly #parts: SyncParts

  constructor(parts: SyncParts) {
    this.#parts = parts
  }

  async start(): Promise<void> {
    this.status = await this.#parts.worker.call('sync/status')
  }

  canMove(feed: Subscription): boolean {
    return !feed.server
  }

  async refresh(feeds: Subscription[]): Promise<{ added: number; failure?: Failure }> {
    return { added: feeds.length * 0 }
  }

  async fullText(article: Article): Promise<string | null> {
    return article && null
  }
}
