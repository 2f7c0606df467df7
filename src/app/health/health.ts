import type { Subscription } from '../../library/index.ts'
import type { Activity } from '../../library/subscriptions/activity.ts'
import { needsExtension } from './remedies.ts'

const QUIET_MS = 90 * 86_400_000

type Test = (feed: Subscription, activity: Activity | undefined, now: number) => boolean

export const FILTERS = {
  All: () => true,
  Blocked: ({ health }) => needsExtension(health.error),
  Broken: ({ health }) => !!health.error && !needsExtension(health.error),
  'Gone quiet': ({ health, expired, announcedUrl }, activity, now) =>
    !!(expired || announcedUrl) || (!!health.succeededAt && now - (activity?.latest ?? 0) > QUIET_MS),
  Paused: (feed) => !!feed.paused,
} satisfies Record<string, Test>

export const ROUTE_NAMES: Record<string, string> = {
  direct: 'Direct',
  extension: 'Companion extension',
  userscript: 'Userscript',
  wordpress: 'WordPress API',
  'wordpress.com': 'WordPress.com API',
  server: 'Feed server',
  file: 'Opened from a file',
}

export const INTERVALS = [
  { value: 15, label: 'Every 15 minutes' },
  { value: 30, label: 'Every 30 minutes' },
  { value: 60, label: 'Every hour' },
  { value: 240, label: 'Every 4 hours' },
  { value: 1440, label: 'Once a day' },
  { value: 0, label: 'Only by hand' },
]
