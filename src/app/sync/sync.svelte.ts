import type { Article, Subscription } from '../../library/index.ts'
import type { SyncStatus } from '../../library/outbox/types.ts'
import type { Outcome, RunRequest } from '../../sync/index.ts'
import type { ScheduleParts } from './schedule.svelte.ts'

/** The page's view of the feed server. Without one, nothing more of sync is loaded. */
export class Sync {
  /** `null` where none is connected, and undefined until that is known. */
  status: SyncStatus | null | undefined = $state.raw()
  #running = $state(0)
  #scheduled = false
  readonly #parts: ScheduleParts

  constructor(parts: ScheduleParts) {
    this.#parts = parts
  }

  get busy(): boolean {
    return this.#running > 0
  }

  async start(): Promise<void> {
    const { worker } = this.#parts
    worker.on('changed', ({ sync }) => sync !== undefined && this.#takeIn(sync))
    this.#takeIn(await worker.call('sync/status'))
  }

  async run(request: RunRequest): Promise<Outcome> {
    this.#running++
    const outcome = await this.#parts.worker.call('sync/run', request).finally(() => this.#running--)
    if (outcome.added > 0) this.#parts.afterRefresh()
    return outcome
  }

  /** Syncs because the person asked to refresh these feeds of the server's. */
  async refresh(feeds: Subscription[]): Promise<Outcome> {
    if (!this.status || (feeds.length === 0 && this.status.waiting.feeds === 0)) return { added: 0 }
    return this.run({ byHand: true, check: feeds.length === 1 ? feeds[0]!.id : undefined })
  }

  canMove({ url, server, login }: Subscription): boolean {
    return !server && !login && /^https?:/.test(url) && url !== this.#parts.platform.welcomeUrl
  }

  /** The article's page as the server extracts it, where it can. */
  async fullText({ id }: Article): Promise<string | null> {
    return this.status ? this.#parts.worker.call('sync/fullText', { id }) : null
  }

  #takeIn(status: SyncStatus | null): void {
    this.status = status
    if (!status || this.#scheduled) return
    this.#scheduled = true
    this.#parts.try(
      import('./schedule.svelte.ts').then(
        ({ keepInStep }) => keepInStep(this.#parts, this),
        (thrown) => {
          this.#scheduled = false
          throw thrown
        },
      ),
    )
  }
}
