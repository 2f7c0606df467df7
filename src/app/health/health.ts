import type { Subscription } from '../../library/index.ts'
import type { Activity } from '../../library/index.ts'
import { needsExtension } from './remedies.ts'
import { lookUp, t } from '../text/messages.ts'

const QUIET_MS = 90 * 86_400_000

type Test = (feed: Subscription, activity: Activity | undefined, now: number) => boolean

export const FILTERS = {
  all: () => true,
  blocked: ({ health }) => needsExtension(health.error),
  broken: ({ health }) => !!health.error && !needsExtension(health.error),
  quiet: ({ health, expired, announcedUrl }, activity, now) =>
    !!(expired || announcedUrl) || (!!health.succeededAt && now - (activity?.latest ?? 0) > QUIET_MS),
  paused: (feed) => !!feed.paused,
} satisfies Record<string, Test>

export const routeName = (route = ''): string => lookUp(`health.route.${route}`) ?? t('health.noRoute')

/** The choices of how often to check, in minutes. */
export const intervals = (): { value: number; label: string }[] =>
  ([15, 30, 60, 240, 1440, 0] as const).map((value) => ({ value, label: t(`health.interval.${value}`) }))
