import type { Login } from '../../net/index.ts'
import type { Candidate, Discovery, DiscoveryOptions } from '../discovery/discovery.ts'
import { loginAddress } from '../health/remedies.ts'
import { failureOf } from '../platform/worker.ts'
import { loginAt, takeLogin, type Credentials } from './logins.ts'

export interface FinderParts {
  discover(typed: string, signal: AbortSignal, options: DiscoveryOptions): Promise<Discovery>
}

/** What a form does with the feed that is found. */
export interface Purpose {
  take(candidate: Candidate): Promise<void>
  /** What to take without asking, for an address that could not be read. */
  unread?(failed: Candidate): Candidate | undefined
  /** A stored login to try, until the person types one. */
  login?(typed: string): Login | undefined
}

/** The state of any form that turns typed text into a feed, with the questions that come up on the way. */
export class FeedFinder {
  address = $state('')
  /** What the person must choose from, or be told. */
  found: Discovery | undefined = $state.raw()
  chosen = $state(0)
  /** The address that the user name and password are for, once they are wanted. */
  loginFor: string | undefined = $state()
  credentials: Credentials = $state({ user: '', password: '' })
  busy = $state(false)
  readonly #parts: FinderParts
  readonly #purpose: Purpose
  #control = new AbortController()

  constructor(parts: FinderParts, address: string, purpose: Purpose) {
    this.#parts = parts
    this.#purpose = purpose
    this.address = address
    this.#hidePassword()
  }

  type(address: string): void {
    this.reset()
    this.address = address
  }

  /** Drops the search under way, and all that was learned about the address. */
  readonly reset = (): void => {
    this.#control.abort()
    this.#control = new AbortController()
    this.found = this.loginFor = undefined
    this.credentials = { user: '', password: '' }
    this.chosen = 0
    this.busy = false
  }

  /** Takes the feed that is chosen, or else searches. */
  submit(): Promise<void> {
    const offered = this.found?.feeds[this.chosen]
    // A password may be for an address that refused, beside the feeds on offer.
    const retry = this.found?.failed && this.#typedLogin && !this.found.failed.login
    return offered && !retry ? this.take(offered) : this.search()
  }

  take(candidate: Candidate): Promise<void> {
    return this.#attempt(() => this.#purpose.take(candidate))
  }

  /** A lone feed is taken at once, unless `confirm` is set. */
  search({ route, confirm }: { route?: string; confirm?: boolean } = {}): Promise<void> {
    return this.#attempt(async (signal) => {
      const moved = loginAddress(this.found?.failed?.failure)
      this.found = undefined
      this.chosen = 0
      this.#hidePassword()
      const typed = this.#typedLogin ? loginAt(this.loginFor!, this.credentials) : undefined
      // The person has seen where the feed went, and submitted a password for that address.
      if (typed && moved) this.address = moved
      const login = typed ?? this.#purpose.login?.(this.address)
      const found = await this.#parts.discover(this.address, signal, { login, route })
      if (signal.aborted) return
      const { feeds, failed } = found
      const lone = failed
        ? feeds.length === 0 && this.#purpose.unread?.(failed)
        : feeds.length === 1 && feeds[0]
      if (lone && !confirm) return this.#purpose.take(lone)
      if (['needs-login', 'denied'].includes(failed?.failure?.kind ?? ''))
        this.loginFor = loginAddress(failed!.failure) ?? failed!.url
      this.found = found
    })
  }

  get #typedLogin(): boolean {
    return !!this.loginFor && !!(this.credentials.user || this.credentials.password)
  }

  /** Moves a `user:password@` out of the address and into its own fields. */
  #hidePassword(): void {
    const taken = takeLogin(this.address)
    if (taken) ({ address: this.address, url: this.loginFor, credentials: this.credentials } = taken)
  }

  /** One thing runs at a time, so a double click counts once. */
  async #attempt(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    if (this.busy) return
    const { signal } = this.#control
    this.busy = true
    await work(signal).catch((thrown) => {
      if (!signal.aborted)
        this.found = { feeds: [], failed: { url: this.address, failure: failureOf(thrown) } }
    })
    if (!signal.aborted) this.busy = false
  }
}
