import type { LooseMarks } from '../intake/traces.ts'
import type { Body, Row, Settings, Subscription } from '../model.ts'
import type { Fingerprint, History, Known } from '../storage/kinds.ts'

export const FORMAT = 'tidings-backup'
export const VERSION = 2

export interface BackupHeader {
  format: typeof FORMAT
  version: number
  createdAt: number
  /** The welcome feed's address, which differs from one installation to the next. */
  welcomeUrl?: string
  settings: Partial<Settings>
  history?: History
}

export interface BackupFeed extends Omit<Subscription, 'login' | 'server'> {
  /** Articles that were deleted, so that they do not come back as unread or starred. */
  pruned: Omit<Known, 'article'>[]
}

export interface BackupArticle
  extends Omit<Row, 'excerpt' | 'thumbnail'>, Body, Pick<Fingerprint, 'stem' | 'anonymous'> {
  marks: LooseMarks
  /** Its feed no longer lists it. */
  gone?: boolean
}
