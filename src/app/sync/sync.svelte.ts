import type { Article, DevicesStatus, Subscription, SyncStatus } from '../../library/index.ts'
import type { Outcome, RunRequest } from '../../sources/turns/timetable.ts'
import type { AttendingParts } from './attending.svelte.ts'

/** A refresh says how it went after this long, though a store is silent. */
const STORE_WAIT_MS = 5000

/** The page's view of the feed server, or of Devices. Without either, nothing more of sync is loaded. */
export class Sync {
  /** `null` where none is connected, and undefined until the worker has said. */
  status: SyncStatus | null | undefined = $state.raw()
  devices: DevicesStatus | null | undefined = $state.raw()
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
    worker.on('changed', ({ sync = this.status, devices = this.devices }) => this.#takeIn(sync, devices))
    worker.on('syncing', (event) => {
      this.#running += event.running ? 1 : -1
      if (!event.running && event.added > 0) this.#parts.afterRefresh()
    })
    this.#takeIn(...(await Promise.all([worker.call('sync/status'), worker.call('devices/status')])))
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
    if (this.devices)
      return Promise.race([
        this.run({ byHand: true }),
        new Promise<Outcome>((resolve) => setTimeout(resolve, STORE_WAIT_MS, { added: 0 })),
      ])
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

  #takeIn(status: Sync['status'], devices: Sync['devices']): void {
    this.status = status
    this.devices = devices
    if (!(status || devices) || this.#attending) return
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
