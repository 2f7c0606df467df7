export type LibraryErrorKind =
  | 'no-storage'
  | 'newer-format'
  | 'storage-full'
  | 'not-found'
  | 'duplicate'
  | 'bad-backup'
  | 'bad-tag'
  | 'cancelled'

export class LibraryError extends Error {
  override readonly name = 'LibraryError'
  readonly kind: LibraryErrorKind

  constructor(kind: LibraryErrorKind, message: string) {
    super(message)
    this.kind = kind
  }
}
