import type { Failure, Subscription } from '../../library/index.ts'
import { deviceOf, WAYS, type Way } from '../platform/device.ts'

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

const OFFERS: Record<Way, Link & { name: string }> = {
  extension: { name: 'the companion extension', label: 'Get the extension', href: '#/extension' },
  userscript: { name: 'a userscript', label: 'Get the userscript', href: '#/extension' },
  server: { name: 'a feed server of your own', label: 'Connect a feed server', href: '#/sync' },
}

function offer(kind: string, ways: Way[]): Remedy {
  const [link, otherLink] = ways.map((way) => ({ ...OFFERS[way], way }))
  const names = otherLink ? `${link!.name} or ${otherLink.name}` : link!.name
  const opening = kind === 'blocked-or-down' ? 'If the site is up, ' : ''
  return { text: `${opening}Tidings can get through with ${names}.`, link, otherLink }
}

const REMEDIES: Record<string, Remedy> = {
  'bad-address': { text: 'Use an address such as example.com/feed.' },
  offline: { text: 'Stored articles still open, and feeds are checked when you reconnect.' },
  unreachable: { text: 'Check the spelling and your connection, or try again later.' },
  'local-network': { text: 'Allow local network access for Tidings in the browser’s site settings.' },
  'private-address': { text: 'If you trust this address, allow it in the feed’s details.' },
  timeout: { text: 'The site may be busy. Try again in a while.' },
  'too-large': { text: 'See whether the site offers a shorter feed.' },
  'needs-login': { text: 'Enter the user name and password for this feed.' },
  denied: {
    text: 'Tidings cannot use your session on the site. Look for a public or personal feed address.',
  },
  consent: {
    text: 'Use the channel’s youtube.com/channel/… address, or the bookmarklet in Settings on its page.',
  },
  'not-found': { text: 'Check the address, or enter the site’s home page to look for its feed.' },
  gone: { text: 'Checks are paused. Look on the site for a new feed, or unsubscribe.' },
  'rate-limited': { text: 'A feed that you keep is checked by itself when the pause is over.' },
  'server-error': { text: 'The fault is on the site’s side. Try again later.' },
  'web-page': { text: 'Look on the page for an RSS or Atom link, and use that address.' },
  'server-feed': { text: 'Your feed server reports this. Mend the feed there, or unsubscribe.' },
  unlisted: { text: 'Its articles stay here.', link: { label: 'Sync settings', href: '#/sync' } },
  empty: { text: 'The site may be having trouble. Try again later.' },
}

const OTHERWISE: Remedy = { text: 'Open the address in a browser tab to see what it holds.' }

/** The next step for each way in which a check can fail, on this device. */
export function remedyFor(kind: string, feedId?: number): Remedy {
  if (needsExtension({ kind })) return offer(kind, WAYS[deviceOf(window)])
  const remedy = REMEDIES[kind] ?? OTHERWISE
  if (kind !== 'needs-login' || feedId === undefined) return remedy
  return { ...remedy, link: { label: 'Enter the password', href: `#/subscriptions/${feedId}` } }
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

/** The address may well be a feed: time or another route could mend this. */
export const isPassing = ({ kind }: { kind: string }): boolean => PASSING.includes(kind)

/** The page may not read it, where the extension, the userscript or a feed server may. */
export const needsExtension = (failure?: { kind: string }): boolean =>
  ['blocked', 'blocked-or-down', 'mixed-content'].includes(failure?.kind ?? '')

/** Worth another try when a route appears. */
export const needsRoute = ({ health: { error } }: Subscription): boolean =>
  needsExtension(error) || error?.kind === 'unreachable' || error?.kind === 'local-network'

/** A typed address that was kept unread has been reached at last, and is no feed. Discovery may find one from it. */
export function mayLeadToFeed({ url, typed, approvedHost, health }: Subscription, failure: Failure): boolean {
  if (health.succeededAt || !(typed || approvedHost === new URL(url).hostname)) return false
  // A blocked page may have an open feed beside it, for which there was no looking while it gave no answer.
  if (failure.kind === 'blocked') return !!typed && health.error?.kind !== 'blocked'
  return !isPassing(failure) && !['needs-login', 'private-address'].includes(failure.kind)
}
