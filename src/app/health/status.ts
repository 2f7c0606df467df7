import type { Subscription } from '../../library/index.ts'
import type { Connections } from '../platform/device.ts'
import { describe, t } from '../text/messages.ts'
import { waitsForDevice } from './remedies.ts'

/** What is wrong with a feed, if anything, in one sentence. */
export function statusOf(feed: Subscription, sync: Connections = {}): string | undefined {
  const { health, announcedUrl, expired } = feed
  if (announcedUrl) return t('health.moved')
  if (waitsForDevice(feed, sync)) return t('devices.feedWaits')
  if (health.error) return describe(health.error)
  if (expired) return t('health.expired')
  if (health.waitingSince !== undefined) return t('health.waiting')
}
