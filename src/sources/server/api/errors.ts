import type english from '../../../messages/en/problem.sync.json'
import { ProblemError, type Problem } from '../../../messages/problem.ts'

export type SyncCode = keyof typeof english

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

/** Its values never hold the credential. */
export class SyncError extends ProblemError<SyncErrorKind> {
  override readonly name = 'SyncError'
  readonly status?: number

  constructor(kind: SyncErrorKind, code: SyncCode, values?: Problem['values'], status?: number) {
    super(kind, { code, values, message: code })
    this.status = status
  }
}

export const cancelled = (): SyncError => new SyncError('cancelled', 'sync.stopped')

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
