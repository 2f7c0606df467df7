export interface Remedy {
  text: string
  link?: { label: string; href: string }
}

const EXTENSION = { label: 'Get the extension', href: '#/extension' }

const REMEDIES: Record<string, Remedy> = {
  'bad-address': { text: 'Use an address such as example.com/feed.' },
  offline: { text: 'Stored articles still open, and feeds are checked when you reconnect.' },
  unreachable: { text: 'Check the spelling and your connection, or try again later.' },
  blocked: { text: 'The companion extension can read it from your own browser.', link: EXTENSION },
  'mixed-content': { text: 'The companion extension can read plain http.', link: EXTENSION },
  'private-address': { text: 'If you trust this address, allow it in the feed’s details.' },
  timeout: { text: 'The site may be busy. Try again in a while.' },
  'too-large': { text: 'See whether the site offers a shorter feed.' },
  denied: { text: 'Tidings never sends cookies or passwords. Look for a public or personal feed address.' },
  'not-found': { text: 'Check the address, or enter the site’s home page to look for its feed.' },
  gone: { text: 'Checks are paused. Look on the site for a new feed, or unsubscribe.' },
  'rate-limited': { text: 'Tidings waits before it asks again.' },
  'server-error': { text: 'The fault is on the site’s side. Try again later.' },
  'web-page': { text: 'Look on the page for an RSS or Atom link, and use that address.' },
  empty: { text: 'The site may be having trouble. Try again later.' },
}

const OTHERWISE: Remedy = { text: 'Open the address in a browser tab to see what it holds.' }

/** The next step for each way in which a check can fail. */
export const remedyFor = (kind: string): Remedy => REMEDIES[kind] ?? OTHERWISE

const PASSING = [
  'offline',
  'unreachable',
  'blocked',
  'blocked-or-down',
  'mixed-content',
  'timeout',
  'rate-limited',
  'server-error',
]

/** The address may well be a feed: time or another route could mend this. */
export const isPassing = ({ kind }: { kind: string }): boolean => PASSING.includes(kind)

export const needsExtension = (failure?: { kind: string }): boolean =>
  failure?.kind === 'blocked' || failure?.kind === 'mixed-content'
