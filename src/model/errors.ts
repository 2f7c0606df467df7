import type english from '../messages/en/problem.library.json'
import { ProblemError, type Problem } from '../messages/problem.ts'

/** `kind` is for logic; the rest is put into words by `app/`. */
export interface Failure extends Problem {
  kind: string
}

export type LibraryCode = keyof typeof english

export type LibraryErrorKind =
  | 'no-storage'
  | 'newer-format'
  | 'storage-full'
  | 'not-found'
  | 'duplicate'
  | 'bad-value'
  | 'bad-backup'
  | 'bad-file'
  | 'bad-tag'
  | 'cancelled'

export class LibraryError extends ProblemError<LibraryErrorKind> {
  override readonly name = 'LibraryError'

  constructor(kind: LibraryErrorKind, code: LibraryCode, values?: Problem['values']) {
    super(kind, { code, values, message: code })
  }
}

export const isStorageFull = (thrown: unknown): boolean =>
  thrown instanceof LibraryError && thrown.kind === 'storage-full'

/** Anything thrown, fit to be stored. Only what has no code needs its message. */
export function failureOf(thrown: unknown): Failure {
  const { kind = 'unknown', code, values, message = String(thrown) } = (thrown ?? {}) as Partial<Failure>
  return typeof code === 'string' ? { kind, code, values } : { kind, message }
}
