import { t } from '../../app/text/messages.ts'
import type { Subscription } from '../../library/index.ts'
import { now } from '../controls/clock.ts'
import { formatPast } from '../controls/past.ts'

/** Which other device made a feed's latest check, and when. Nothing, where this device made it. */
export function checkedBy({ carried, health }: Subscription): string | undefined {
  if (!carried || (!health.blocked && carried.at < (health.succeededAt ?? 0))) return undefined
  return t('devices.checkedBy', { name: carried.by, when: formatPast(carried.at, now()) })
}
