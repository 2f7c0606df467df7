export type SyncErrorKind =
  | 'bad-address'
  | 'offline'
  | 'unreachable'
  | 'mixed-content'
  | 'no-cors'
  | 'login-page'
  | 'not-a-server'
  | 'api-off'
  | 'too-old'
  | 'login'
  | 'wrong-account'
  | 'unfamiliar'
  | 'timeout'
  | 'refused'
  | 'server-error'
  | 'bad-reply'
  | 'cancelled'

/** Its message is for the person, names the next step where there is one, and never holds the credential. */
export class SyncError extends Error {
  override readonly name = 'SyncError'
  readonly kind: SyncErrorKind
  readonly status?: number
  /** The server's own words. */
  reason?: string

  constructor(kind: SyncErrorKind, message: string, status?: number) {
    super(message)
    this.kind = kind
    this.status = status
  }
}

export const cancelled = (): SyncError => new SyncError('cancelled', 'The sync was stopped.')

export const hasStatus = (thrown: unknown, ...statuses: number[]): boolean =>
  thrown instanceof SyncError && statuses.includes(thrown.status ?? 0)

/** The server would not do this one thing, and may well do others. */
export const isRefusal = (thrown: unknown): thrown is SyncError =>
  thrown instanceof SyncError && (thrown.kind === 'refused' || thrown.status === 500)

/** For `catch`: these statuses give `undefined`, and anything else is thrown on. */
export const unless =
  (...statuses: number[]) =>
  (thrown: unknown): undefined => {
    if (!hasStatus(thrown, ...statuses)) throw thrown
  }
