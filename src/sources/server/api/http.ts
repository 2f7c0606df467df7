import { cancelled, SyncError } from './errors.ts'

export interface Network {
  fetch: typeof fetch
  online(): boolean
  sleep(ms: number): Promise<void>
}

export interface Call {
  method?: 'GET' | 'POST' | 'PUT' | 'DELETE'
  form?: [name: string, value: string][]
  json?: object
  /** It changes nothing, though it is a POST. */
  reads?: boolean
  /** The API confirms it by 201 or 204, so a 200 is from something that stands before the API. */
  confirms?: boolean
  timeoutMs?: number
}

export interface Access {
  /** Every path is added to this. */
  base: string
  headers?: Record<string, string>
  /** Left out of messages, in case the server repeats it. */
  secret?: string
  signal?: AbortSignal
}

/** A server fetches a new feed before it answers, and a page of bodies may cross a slow line. */
const TIMEOUT_MS = 120_000
const QUIET_REQUESTS = 6
const LONGEST_REASON = 300

export const PRIVATE: RequestInit = { credentials: 'omit', cache: 'no-store', referrerPolicy: 'no-referrer' }

export const isPage = (text: string): boolean => /^\s*<(!doctype|html|head|body|form)/i.test(text)

export const loginPage = (host: string): SyncError => new SyncError('login-page', 'sync.loginPage', { host })

/** Requests to one server, and to no other. */
export class Http {
  readonly host: string
  readonly sleep: Network['sleep']
  readonly #network: Network
  readonly #access: Access
  #made = 0
  #wrote = false

  constructor(network: Network, access: Access) {
    this.#network = network
    this.#access = access
    this.host = new URL(access.base).host
    this.sleep = network.sleep
  }

  /** How many more requests a sync that finds nothing new may make. One that has had work to do is not held to that. */
  get spare(): number {
    return this.#wrote || this.#made > QUIET_REQUESTS ? Infinity : QUIET_REQUESTS - this.#made
  }

  async text(path: string, call: Call = {}): Promise<string> {
    const { response, text } = await this.#send(path, call)
    const { status, type } = response
    if (call.confirms && status === 200) throw loginPage(this.host)
    if (type === 'opaqueredirect' || (status >= 300 && status < 400)) throw loginPage(this.host)
    if (isPage(text) && (response.ok || status === 401 || status === 403)) throw loginPage(this.host)
    if (!response.ok) throw this.#failure(status, text)
    return text
  }

  /** `isValid` guards against a reply that is JSON but not the one asked for. */
  async json<T>(path: string, isValid: (value: T) => unknown, call?: Call): Promise<T> {
    const text = await this.text(path, call)
    try {
      // PHP may write warnings first.
      const value: T = JSON.parse(/^\s*<br/.test(text) ? text.slice(text.indexOf('{')) : text)
      if (isValid(value)) return value
    } catch {
      // A check that throws has met a value of the wrong shape.
    }
    throw this.badReply()
  }

  badReply(): SyncError {
    return new SyncError('bad-reply', 'sync.badReply', { host: this.host })
  }

  /** The server's own words, made fit to show. */
  quote(words: string): string {
    const { secret } = this.#access
    return (secret ? words.replaceAll(secret, '…') : words).trim().slice(0, LONGEST_REASON)
  }

  async #send(path: string, call: Call): Promise<{ response: Response; text: string }> {
    const { base, headers, signal } = this.#access
    const { form, json, method = form || json ? 'POST' : 'GET', timeoutMs = TIMEOUT_MS } = call
    if (signal?.aborted) throw cancelled()
    const control = new AbortController()
    const abort = (): void => control.abort()
    const timer = setTimeout(abort, timeoutMs)
    signal?.addEventListener('abort', abort)
    this.#made++
    this.#wrote ||= method !== 'GET' && !call.reads
    try {
      const response = await this.#network.fetch(base + path, {
        ...PRIVATE,
        method,
        headers: { ...headers, ...(json && { 'Content-Type': 'application/json' }) },
        body: form ? new URLSearchParams(form) : json && JSON.stringify(json),
        // Browsers would carry `X-Auth-Token`, or a form with a password, to wherever a redirect leads.
        redirect: 'manual',
        signal: control.signal,
      })
      return { response, text: await response.text() }
    } catch {
      if (signal?.aborted) throw cancelled()
      if (control.signal.aborted) throw new SyncError('timeout', 'sync.timeout', { host: this.host })
      if (!this.#network.online()) throw new SyncError('offline', 'sync.offline')
      throw new SyncError('unreachable', 'sync.unreachable', { host: this.host })
    } finally {
      clearTimeout(timer)
      signal?.removeEventListener('abort', abort)
    }
  }

  #failure(status: number, text: string): SyncError {
    if (status === 401) {
      return new SyncError('login', 'sync.loginExpired', { host: this.host }, status)
    }
    if (status === 503 && text.trim() === 'Service Unavailable!') {
      return new SyncError('api-off', 'sync.apiOff', undefined, status)
    }
    const reason = this.quote(reasonIn(text))
    const kind = status < 500 && status !== 408 && status !== 429 ? 'refused' : 'server-error'
    const values = { host: this.host, status, ...(reason && { reason }) }
    return new SyncError(kind, reason ? 'sync.errorWithReason' : 'sync.error', values, status)
  }
}

function reasonIn(text: string): string {
  try {
    return String(JSON.parse(text).error_message ?? '')
  } catch {
    return ''
  }
}
