import { DevicesError, isFailure, type DevicesFailure, type Values } from '../errors/index.ts'
import { isLoopback, providerOf } from './address.ts'
import type { Bytes, StoreNetwork, StoreSettings } from './model.ts'

export type Step = 'list' | 'write' | 'read' | 'delete'

export interface Call {
  step: Step
  method: string
  url: string
  headers?: HeadersInit
  body?: Bytes
}

export interface Reply {
  status: number
  ok: boolean
  headers: Headers
  body: Bytes
}

const PRIVATE: RequestInit = { credentials: 'omit', cache: 'no-store', referrerPolicy: 'no-referrer' }
const STALL_MS = 30_000
/** A page sees no progress of an upload, so its limit allows for a line of 16 KB a second. */
const SLOWEST_BYTES_PER_MS = 16
/** Before the second and third try. R2 takes one write a second to one file. */
const PAUSES_MS = [300, 1200]
const BUSY = [408, 423, 429, 500, 502, 503, 504]
const LONGEST_REASON = 200

export const isPage = ({ body }: Reply): boolean =>
  /^\s*(<\?xml[^>]*>\s*|<!--[^]*?-->\s*)*<(!doctype html|html|head|body|form|meta|script|title)/i.test(
    new TextDecoder().decode(body.subarray(0, 2000)),
  )

/** Requests to one store, and to no other host. */
export class Http {
  readonly #network: StoreNetwork
  readonly #settings: StoreSettings

  constructor(network: StoreNetwork, settings: StoreSettings) {
    this.#network = network
    this.#settings = settings
  }

  failure(kind: DevicesFailure, step: Step, values?: Values): DevicesError {
    return new DevicesError(kind, { host: new URL(this.#settings.address).host, step, ...values })
  }

  /** A refusal that both kinds of store word alike. `reason` is the store's own. */
  refusal({ status }: Reply, step: Step, reason: string): DevicesError {
    const kind = ({ 401: 'key', 403: 'permission', 413: 'too-large', 507: 'full' } as const)[status]
    if (kind) return this.failure(kind, step)
    const { secret } = this.#settings
    const quoted = (secret ? reason.replaceAll(secret, '…') : reason).slice(0, LONGEST_REASON)
    return this.failure('store-error', step, { status, reason: quoted || 'none' })
  }

  /** Tries again after a lost reply or a busy store. */
  async send(call: Call): Promise<Reply> {
    const { sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms)) } = this.#network
    for (const pause of PAUSES_MS) {
      try {
        const reply = await this.#once(call)
        if (reply && !BUSY.includes(reply.status)) return reply
      } catch (thrown) {
        if (!isFailure(thrown, 'bad-reply')) throw thrown
      }
      await sleep(pause)
    }
    const reply = await this.#once(call)
    if (!reply) throw await this.#whyNoReply(call.step)
    return reply
  }

  /** Gives nothing where the request fails without a reason, as a page's does. */
  async #once({ step, method, url, headers, body }: Call): Promise<Reply | undefined> {
    const { fetch, signal, online, stallMs = STALL_MS } = this.#network
    const limit = timeLimit(stallMs + (body?.length ?? 0) / SLOWEST_BYTES_PER_MS, signal)
    let response: Response | undefined
    let received: Bytes
    try {
      // A redirect would carry the login to another address.
      response = await fetch(url, {
        ...PRIVATE,
        method,
        headers,
        body,
        redirect: 'manual',
        signal: limit.signal,
      })
      received = await bodyOf(response, () => limit.renew(stallMs))
    } catch {
      if (signal?.aborted) throw this.failure('cancelled', step)
      if (limit.signal.aborted) throw this.failure('timeout', step)
      if (online?.() === false) throw this.failure('offline', step)
      if (response) throw this.failure('bad-reply', step)
      return undefined
    } finally {
      limit.end()
    }
    const reply = { status: response.status, ok: response.ok, headers: response.headers, body: received }
    if (response.type === 'opaqueredirect' || (reply.status >= 300 && reply.status < 400)) {
      const region = reply.headers.get('x-amz-bucket-region')
      throw region ? this.failure('region', step, { region }) : this.failure('redirect', step)
    }
    // Apache sends a page with 201 too, but a page with 200 comes from something in the store's way.
    if (reply.status === 200 && /html/.test(reply.headers.get('content-type') ?? '') && isPage(reply))
      throw this.failure('web-page', step)
    return reply
  }

  async #whyNoReply(step: Step): Promise<DevicesError> {
    const { origin, signal } = this.#network
    const { protocol, hostname } = new URL(this.#settings.address)
    if (!origin) return this.failure('unreachable', step)
    if (await this.#answers()) {
      const provider = providerOf(this.#settings)
      // R2 leaves the CORS headers off its refusal of a signature.
      const kind = provider === 'r2' ? 'cors-or-key' : provider === 'nextcloud' ? provider : 'cors'
      return this.failure(kind, step, { origin })
    }
    if (signal?.aborted) return this.failure('cancelled', step)
    const mixed = origin.startsWith('https:') && protocol === 'http:' && !isLoopback(hostname)
    return this.failure(mixed ? 'mixed-content' : 'unreachable', step)
  }

  /** A CORS refusal and a dead server throw the same error; only a live server answers an opaque request. */
  async #answers(): Promise<boolean> {
    const { fetch, signal, stallMs = STALL_MS } = this.#network
    const limit = timeLimit(stallMs, signal)
    try {
      await fetch(this.#settings.address, {
        ...PRIVATE,
        method: 'HEAD',
        mode: 'no-cors',
        signal: limit.signal,
      })
      return true
    } catch {
      return false
    } finally {
      limit.end()
    }
  }
}

function timeLimit(
  ms: number,
  outer?: AbortSignal,
): { signal: AbortSignal; renew(ms: number): void; end(): void } {
  const control = new AbortController()
  const abort = (): void => control.abort()
  let timer = setTimeout(abort, ms)
  if (outer?.aborted) abort()
  outer?.addEventListener('abort', abort)
  return {
    signal: control.signal,
    renew(ms) {
      clearTimeout(timer)
      timer = setTimeout(abort, ms)
    },
    end() {
      clearTimeout(timer)
      outer?.removeEventListener('abort', abort)
    },
  }
}

async function bodyOf(response: Response, onProgress: () => void): Promise<Bytes> {
  const chunks: Bytes[] = []
  const reader = response.body?.getReader()
  while (reader) {
    onProgress()
    const { done, value } = await reader.read()
    if (done) break
    chunks.push(value)
  }
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}
