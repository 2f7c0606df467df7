import type { Body, Flag, Row, Settings, Subscription } from '../model.ts'
import type { Position } from '../reading/marks.ts'
import type { Fingerprint } from '../storage/kinds.ts'

export const FORMAT = 'tidings-backup'
export const VERSION = 1

/** Each flag is the time of its last change: positive when set, negative when cleared. */
export type BackupMarks = Partial<Record<Flag, number>> & { position?: Position }

export interface BackupHeader {
  format: typeof FORMAT
  version: number
  createdAt: number
  /** The welcome feed's address, which differs from one installation to the next. */
  welcomeUrl?: string
  settings: Partial<Settings>
}

export interface BackupFeed extends Omit<Subscription, 'removedAt'> {
  /** Articles that retention removed, so that they do not come back as unread. */
  pruned: (Fingerprint & BackupMarks)[]
}

export interface BackupArticle extends Omit<Row, 'excerpt'>, Body {
  marks: BackupMarks
  /** Its feed no longer lists it. */
  gone?: boolean
}
