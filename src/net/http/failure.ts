import english from '../../messages/en/problem.net.json' with { type: 'json' }
import { ProblemError, problemsFrom, type Explained } from '../../messages/problem.ts'

export const netProblem = problemsFrom(english)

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

export class FetchFailure extends ProblemError<FailureKind> {
  override readonly name = 'FetchFailure'
  /** The server asked not to be called before this time. */
  readonly retryAt?: number

  constructor(kind: FailureKind, problem: Explained | string, retryAt?: number) {
    super(kind, problem)
    this.retryAt = retryAt
  }
}

export const cancelled = (): FetchFailure => new FetchFailure('cancelled', netProblem('net.cancelled'))

/** A server that names a far-off time should not silence a feed for good. */
const LONGEST_WAIT_MS = 2 * 86_400_000

function retryTime(header: string | null, now: number): number | undefined {
  if (!header) return undefined
  const time = /^\d+$/.test(header.trim()) ? now + Number(header) * 1000 : Date.parse(header)
  return time > now ? Math.min(time, now + LONGEST_WAIT_MS) : undefined
}

export const timedOut = (host: string): FetchFailure =>
  new FetchFailure('timeout', netProblem('net.timeout', { host }))

export const tooLarge = (maxBytes: number): FetchFailure =>
  new FetchFailure('too-large', netProblem('net.tooLarge', { megabytes: Math.ceil(maxBytes / 2 ** 20) }))

export const noAnswer = (host: string, online: boolean): FetchFailure =>
  online
    ? new FetchFailure('unreachable', netProblem('net.unreachable', { host }))
    : new FetchFailure('offline', netProblem('net.offline'))

export function failureOfStatus(
  { status, headers, url }: { status: number; headers: Pick<Headers, 'get'>; url: string },
  requested: string,
  now: number,
): FetchFailure {
  const { host, origin } = new URL(requested)
  // A password does not follow a redirect to another origin, so this 401 says nothing of the one that was sent.
  if (status === 401 && url && new URL(url).origin !== origin)
    return new FetchFailure('needs-login', netProblem('net.loginElsewhere', { host, url }))
  const fail = (kind: FailureKind, code: keyof typeof english): FetchFailure =>
    new FetchFailure(kind, netProblem(code, { host, status }), retryTime(headers.get('Retry-After'), now))
  if (status === 401) return fail('needs-login', 'net.needsLogin')
  if (status === 403) return fail('denied', 'net.denied')
  if (status === 404) return fail('not-found', 'net.notFound')
  if (status === 410) return fail('gone', 'net.gone')
  if (status === 429) return fail('rate-limited', 'net.rateLimited')
  if (status >= 500) return fail('server-error', 'net.serverError')
  return fail('unexpected', 'net.unexpected')
}
