import type { Failure, Subscription } from '../../library/index.ts'
import { wayHref, waysOf, type Connections, type Way } from '../platform/device.ts'
import { lookUp, t } from '../text/messages.ts'

interface Link {
  label: string
  href: string
  way?: Way
}

export interface Remedy {
  text: string
  link?: Link
  /** The second best way. */
  otherLink?: Link
}

function offer(failure: string, sync: Connections): Remedy {
  const ways = waysOf(window, sync).filter((way) => way !== 'devices' || !sync.devices)
  const [link, otherLink] = ways.map((way) => ({ way, label: t(`remedy.get.${way}`), href: wayHref(way) }))
  const [first, second, third] = ways
  const kind = failure === 'blocked-or-down' ? 'blockedOrDown' : 'blocked'
  const here =
    first &&
    (!second
      ? t('remedy.oneWay', { kind, first })
      : !third
        ? t('remedy.twoWays', { kind, first, second })
        : t('remedy.threeWays', { kind, first, second, third }))
  return { text: [here, sync.devices && t('remedy.otherDevice')].filter(Boolean).join(' '), link, otherLink }
}

/** The next step for each way in which a check can fail, on this device. */
export function remedyFor(kind: string, feedId?: number, sync: Connections = {}): Remedy {
  if (needsExtension({ kind })) return offer(kind, sync)
  const text = lookUp(`remedy.${kind}`) ?? t('remedy.other')
  if (kind === 'unlisted') return { text, link: { label: t('remedy.syncSettings'), href: '#/sync' } }
  if (kind !== 'needs-login' || feedId === undefined) return { text }
  return { text, link: { label: t('remedy.enterPassword'), href: `#/subscriptions/${feedId}` } }
}

const PASSING = [
  'offline',
  'unreachable',
  'blocked',
  'blocked-or-down',
  'mixed-content',
  'local-network',
  'timeout',
  'rate-limited',
  'server-error',
]

/** The address may well be a feed: time or another route could fix this. */
export const isPassing = ({ kind }: { kind: string }): boolean => PASSING.includes(kind)

/** The browser forbids this page to read it, but the extension, the userscript or a feed server could. */
export const needsExtension = (failure?: { kind: string }): boolean =>
  ['blocked', 'blocked-or-down', 'mixed-content'].includes(failure?.kind ?? '')

/** It is blocked here and no other device has read it yet, which is no failure while one still may. */
export const waitsForDevice = ({ health }: Subscription, { devices }: Connections): boolean =>
  !!devices && needsExtension(health.error)

/** Worth another try when a route appears. */
export const needsRoute = ({ health: { error, blocked } }: Subscription): boolean =>
  !!blocked || needsExtension(error) || error?.kind === 'unreachable' || error?.kind === 'local-network'

/** An address that was added without being read has answered at last, and is no feed. Discovery may find one from it. */
export function mayLeadToFeed({ url, typed, approvedHost, health }: Subscription, failure: Failure): boolean {
  // `typed` goes at the first success. Before it was stored, only the approved host showed a typed address.
  if (!typed && (health.succeededAt || approvedHost !== new URL(url).hostname)) return false
  // A site that used to be unreachable and now blocks this page may still have an open feed.
  if (failure.kind === 'blocked') return !!typed && health.error?.kind !== 'blocked'
  return !isPassing(failure) && !['needs-login', 'private-address'].includes(failure.kind)
}

/** The address that asked for a password, where a redirect led to another origin. */
export function loginAddress(failure?: Failure): string | undefined {
  const url = String(failure?.values?.url)
  return failure?.kind === 'needs-login' && URL.canParse(url) ? url : undefined
}
