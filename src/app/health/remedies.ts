import type { Failure, Subscription } from '../../library/index.ts'
import type { Connections } from '../platform/device.ts'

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
