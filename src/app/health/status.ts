import type { Subscription } from '../../library/index.ts'
import { describe, t } from '../text/messages.ts'

/** What is wrong with a feed, if anything, in one sentence. */
export function statusOf({ health, announcedUrl, expired }: Subscription): string | undefined {
  if (announcedUrl) return t('health.moved')
  if (health.error) return describe(health.error)
  if (expired) return t('health.expired')
  if (health.waitingSince !== undefined) return t('health.waiting')
}
