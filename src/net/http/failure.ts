export type FailureKind =
  | 'bad-address'
  | 'offline'
  | 'unreachable'
  | 'blocked'
  | 'blocked-or-down'
  | 'local-network'
  | 'mixed-content'
  | 'private-address'
  | 'timeout'
  | 'too-large'
  | 'needs-login'
  | 'denied'
  | 'not-found'
  | 'gone'
  | 'rate-limited'
  | 'server-error'
  | 'unexpected'
  | 'cancelled'

export class FetchFailure extends Error {
  override readonly name = 'FetchFailure'
  readonly kind: FailureKind
  /** The server asked not to be called before this time. */
  readonly retryAt?: number

  constructor(kind: FailureKind, message: string, retryAt?: number) {
    super(message)
    this.kind = kind
    this.retryAt = retryAt
  }
}

export const cancelled = (): FetchFailure => new FetchFailure('cancelled', 'Cancelled.')

/** A server that names a far-off time should not silence a feed for good. */
const LONGEST_WAIT_MS = 2 * 86_400_000

function retryTime(header: string | null, now: number): number | undefined {
  if (!header) return undefined
  const time = /^\d+$/.test(header.trim()) ? now + Number(header) * 1000 : Date.parse(header)
  return time > now ? Math.min(time, now + LONGEST_WAIT_MS) : undefined
}

export const timedOut = (host: string): FetchFailure =>
  new FetchFailure('timeout', `${host} took too long to answer, so the request timed out.`)

export const tooLarge = (maxBytes: number): FetchFailure =>
  new FetchFailure('too-large', `The reply is too large: over ${Math.ceil(maxBytes / 2 ** 20)} MB.`)

export const noAnswer = (host: string, online: boolean): FetchFailure =>
  online
    ? new FetchFailure('unreachable', `${host} could not be reached.`)
    : new FetchFailure('offline', 'You are offline.')

export function failureOfStatus(
  { status, headers }: { status: number; headers: Pick<Headers, 'get'> },
  host: string,
  now: number,
): FetchFailure {
  const fail = (kind: FailureKind, what: string): FetchFailure =>
    new FetchFailure(kind, `${host} ${what} (HTTP ${status}).`, retryTime(headers.get('Retry-After'), now))
  if (status === 401) return fail('needs-login', 'asks for a password')
  if (status === 403) return fail('denied', 'refused access')
  if (status === 404) return fail('not-found', 'says this address was not found')
  if (status === 410) return fail('gone', 'says this address is gone for good')
  if (status === 429) return fail('rate-limited', 'has had too many requests and asks for a pause')
  if (status >= 500) return fail('server-error', 'reported a server error')
  return fail('unexpected', 'gave an unexpected answer')
}
