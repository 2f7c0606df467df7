import * as v from 'valibot'
import type { History } from '../../library/arrivals.ts'
import type { Definitions, Settings } from '../../library/index.ts'
import { DefinitionsSchema, SETTINGS, stamps, time } from '../../model/schema.ts'

export const FORMAT = 'tidings-backup'
export const VERSION = 3

/** All of a backup but its feeds and articles. */
export interface BackupHeader {
  format: string
  version: number
  createdAt: number
  /** The welcome feed's address, which differs from one installation to the next. */
  welcomeUrl?: string
  settings: Partial<Settings>
  /** Version 2 has this, and rules and searches among its settings. */
  history?: History
  definitions?: Definitions
}

export const HeaderSchema = v.object(
  {
    format: v.string('text'),
    version: v.number('number'),
    createdAt: time,
    welcomeUrl: v.nullish(v.string('text')),
    settings: v.object(SETTINGS, 'object'),
    history: v.nullish(v.object({ rules: stamps, searches: stamps }, 'object')),
    definitions: v.optional(DefinitionsSchema),
  },
  'object',
) as v.GenericSchema as v.GenericSchema<unknown, BackupHeader>
