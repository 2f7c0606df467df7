import type { Settings } from './model.ts'
import { SETTINGS } from './storage/kinds.ts'
import type { Records } from './storage/records.ts'

export const DEFAULT_SETTINGS: Settings = {
  defaultFeedUrl: '',
  defaultFeedChosen: false,
  interval: 30,
  retentionDays: 90,
  order: 'newest',
  hideRead: false,
  hideReadFeeds: false,
  layouts: {},
  markOnScroll: false,
  shortcuts: true,
  foldDuplicates: true,
  remoteImages: true,
  theme: 'system',
  font: 'serif',
  fontSize: 18,
  width: 'normal',
  offlineImages: 'starred',
  imageBudgetMb: 250,
  playbackRate: 1,
  searches: [],
  rules: [],
}

export async function readSettings(records: Records): Promise<Settings> {
  return { ...DEFAULT_SETTINGS, ...(await records.get(SETTINGS)) }
}

/** Only what the person chose is stored, so a restore can tell a choice from a default. */
export async function updateSettings(records: Records, patch: Partial<Settings>): Promise<void> {
  records.put(SETTINGS, 0, { ...(await records.get(SETTINGS)), ...patch })
}
