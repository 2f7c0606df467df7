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
  timeoutMs?: number
}

export interface Access {
  /** Every path is added to this. */
  base: string
  headers?: Record<string, string>
  /** Kept out of messages, in case the server repeats it. */
  secret?: string
  signal?: AbortSignal
}

/** A server fetches a new feed before it answers, and a page of bodies may cross a slow line. */
const TIMEOUT_MS = 120_000
const QUIET_REQUESTS = 6
const LONGEST_REASON = 300

export const PRIVATE: RequestInit = { credentials: 'omit', cache: 'no-store', referrerPolicy: 'no-referrer' }

export const isPage = (text: string): boolean => /^\s*<(!doctype|html|head|body|form)/i.test(text)

export const loginPage = (host: string): SyncError =>
  new SyncError(
    'login-page',
    `${host} answers with a web page or a redirect in place of its API, as a login page in front of it does. Let the API’s path (/api/ for FreshRSS, /v1/ for Miniflux) pass that login, or give the server’s new address.`,
  )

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
    if (type === 'opaqueredirect' || (status >= 300 && status < 400)) throw loginPage(this.host)
    if (isPage(text) && (response.ok || status === 401 || status === 403)) throw loginPage(this.host)
    if (!response.ok) throw this.#failure(status, text)
    return text
  }

  /** `sound` guards against a reply that is JSON but not the one asked for. */
  async json<T>(path: string, sound: (value: T) => unknown, call?: Call): Promise<T> {
    const text = await this.text(path, call)
    try {
      // PHP may print warnings first.
      const value: T = JSON.parse(/^\s*<br/.test(text) ? text.slice(text.indexOf('{')) : text)
      if (sound(value)) return value
    } catch {
      // A check that throws has met a value of the wrong shape.
    }
    throw this.badReply()
  }

  badReply(): SyncError {
    return new SyncError('bad-reply', `${this.host} sent a reply that was cut off or could not be read.`)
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
      if (control.signal.aborted) throw new SyncError('timeout', `${this.host} took too long to answer.`)
      if (!this.#network.online()) throw new SyncError('offline', 'You are offline.')
      throw new SyncError('unreachable', `${this.host} could not be reached.`)
    } finally {
      clearTimeout(timer)
      signal?.removeEventListener('abort', abort)
    }
  }

  #failure(status: number, text: string): SyncError {
    if (status === 401) {
      return new SyncError('login', `${this.host} no longer accepts this login. Enter it again.`, status)
    }
    if (status === 503 && text.trim() === 'Service Unavailable!') {
      return new SyncError(
        'api-off',
        'The API of this FreshRSS is switched off. Its administrator can tick “Allow API access” under Settings, Authentication.',
        status,
      )
    }
    const reason = this.quote(reasonIn(text))
    const kind = status < 500 && status !== 408 && status !== 429 ? 'refused' : 'server-error'
    const message = `${this.host} answered with error ${status}${reason ? `: ${reason}` : '.'}`
    return Object.assign(new SyncError(kind, message, status), { reason })
  }
}

function reasonIn(text: string): string {
  try {
    return String(JSON.parse(text).error_message ?? '')
  } catch {
    return ''
  }
}
