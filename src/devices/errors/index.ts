import { ProblemError } from '../../messages/problem.ts'

type StoreFailure =
  | 'bad-address'
  | 'no-key'
  | 'no-bucket'
  | 'no-folder'
  | 'bucket-needed'
  | 'not-s3'
  | 'not-webdav'
  | 'web-page'
  | 'redirect'
  | 'region'
  | 'key'
  | 'permission'
  | 'clock'
  | 'full'
  | 'too-large'
  | 'cors'
  | 'cors-or-key'
  | 'nextcloud'
  | 'mixed-content'
  | 'offline'
  | 'unreachable'
  | 'timeout'
  | 'cancelled'
  | 'bad-reply'
  | 'altered'
  | 'store-error'

type FileFailure = 'newer-file' | 'foreign-file' | 'wrong-key' | 'damaged-file' | 'insecure-page'
type CodeFailure = 'not-a-code' | 'newer-code' | 'damaged-code'

type SyncFailure = 'key-changed' | 'key-lost' | 'server-connected' | 'devices-connected'

export type DevicesFailure = StoreFailure | FileFailure | CodeFailure | SyncFailure
export type Values = Record<string, string | number>

/** Its values never hold a key or a password. */
export class DevicesError extends ProblemError<DevicesFailure> {
  override readonly name = 'DevicesError'
  declare readonly code: `devices.${DevicesFailure}`
  declare readonly values: Values

  constructor(kind: DevicesFailure, values: Values = {}) {
    super(kind, { code: `devices.${kind}`, values, message: `devices.${kind}` })
  }
}

export const isFailure = (thrown: unknown, ...kinds: DevicesFailure[]): thrown is DevicesError =>
  thrown instanceof DevicesError && kinds.includes(thrown.kind)
