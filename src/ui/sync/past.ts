import { formatRelative } from '../../app/text/format.ts'

/** "just now", "5 minutes ago". */
export const formatPast = (time: number, now: number): string =>
  Math.abs(now - time) < 60_000 ? 'just now' : formatRelative(time, now)
