import { formatRelative } from '../../app/text/format.ts'
import { t } from '../../app/text/messages.ts'

/** "just now", "5 minutes ago". */
export const formatPast = (time: number, now: number): string =>
  Math.abs(now - time) < 60_000 ? t('syncing.justNow') : formatRelative(time, now)
