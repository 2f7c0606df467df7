import type { Article, Subscription, SyncStatus } from '../../library/index.ts'
import type { Outcome, RunRequest } from '../../sources/turns/timetable.ts'
import type { AttendingParts } from './attending.svelte.ts'

/** The page's view of the feed server. Without one, nothing more of sync is loaded. */
export class Sync {
  /** `null` where none is connected, and undefined until the worker has said. */
  status: SyncStatus | null | undefined = $state.raw()
  #running = $state(0)
  #attending = false
  readonly #parts: AttendingParts

  constructor(parts: AttendingParts) {
    this.#parts = parts
  }

  get busy(): boolean {
    return this.#running > 0
  }

  async start(): Promise<void> {
    const { worker } = this.#parts
    worker.on('changed', ({ sync }) => sync !== undefined && this.#takeIn(sync))
    worker.on('syncing', (event) => {
      this.#running += event.running ? 1 : -1
      if (!event.running && event.added > 0) this.#parts.afterRefresh()
    })
    this.#takeIn(await worker.call('sync/status'))
  }

  run(request: RunRequest): Promise<Outcome> {
    return this.#parts.worker.call('sync/run', request)
  }

  /** Queues feeds for the server, or has this device check them. */
  route(feeds: Subscription[], to: 'server' | 'here'): Promise<unknown> {
    const ids = feeds.map(({ id }) => id)
    return this.#parts.worker.call(to === 'server' ? 'sync/move' : 'sync/checkDirectly', { ids })
  }

  /** Syncs because the person asked to refresh. A server is asked to check the one feed that they `chose`. */
  async refresh(chose?: Subscription[]): Promise<Outcome> {
    return this.status
      ? this.run({ byHand: true, check: chose?.length === 1 ? chose[0]!.id : undefined })
      : { added: 0 }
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
    if (!status || this.#attending) return
    this.#attending = true
    this.#parts.try(
      import('./attending.svelte.ts').then(
        ({ attend }) => attend(this.#parts, this),
        (thrown) => {
          this.#attending = false
          throw thrown
        },
      ),
    )
  }
}
