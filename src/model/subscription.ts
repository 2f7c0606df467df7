import type { Failure } from './errors.ts'
import { addressKey } from './address.ts'
import { hashText } from './hash.ts'
import type { ServerLink } from './sync.ts'

export interface Subscription {
  id: number
  url: string
  /** The feed's own title, or the name it was imported under until it is first read. */
  title: string
  customTitle?: string
  /** Folder names, outermost first. */
  folder: string[]
  siteUrl?: string
  icon?: string
  addedAt: number
  paused?: boolean
  /** Minutes between checks, where it differs from the general setting. */
  interval?: number
  /** Fetch each new article's page and extract its text. */
  fullText?: boolean
  favourite?: boolean
  /** Its place among its neighbours, where the person has put them in order. */
  order?: number
  /** The host that the person typed or approved, which may therefore be on a private network. */
  approvedHost?: string
  /** What the person typed, for an address that was followed before any feed was read at it. */
  typed?: string
  /** For Basic authentication at that origin. It never leaves this library. */
  login?: { origin: string; user: string; password: string }
  /** It came from a backup or a list that left its password out. */
  loginLeftOut?: boolean
  /** The address that the feed says it has moved to. */
  announcedUrl?: string
  /** The feed says that it will have no more stories. */
  expired?: boolean
  server?: ServerLink
  /** The server account that had those of its restored marks which are `synced`. */
  syncedWith?: string
  /** Not to be sent to a connected server. */
  direct?: boolean
  /** When it was removed on this device. The record stays, for its kept articles and for merging. */
  removedAt?: number
  /** Its ids in every library, whatever its address has become: see `uidsOf`. */
  uids?: string[]
  /** When each choice was last made. `presence` is the last subscribing or removal. */
  changedAt?: Partial<Record<FeedChoice | 'presence', number>>
  /** The name of the other device that last checked it, and when. */
  carried?: { by: string; at: number }
  health: Health
}

/** What a person chooses about a feed. Each is shared with other libraries, and merged on its own. */
export const FEED_CHOICES = [
  'url',
  'customTitle',
  'folder',
  'paused',
  'interval',
  'fullText',
  'favourite',
  'order',
] as const

export type FeedChoice = (typeof FEED_CHOICES)[number]

/** What the last checks of a feed found. */
export interface Health {
  checkedAt?: number
  succeededAt?: number
  /** Failed checks in a row. */
  failures?: number
  error?: Failure
  /** This device cannot read it, which is no error while another carries it. */
  blocked?: boolean
  /** The server asked not to be called before this time. */
  retryAt?: number
  /** Since when it has waited for a host that answered 429. */
  waitingSince?: number
  route?: string
  etag?: string
  lastModified?: string
  /** Of the last reply that was stored. */
  hash?: string
  /** Where a redirect led, when it is not known to be permanent. */
  redirectedTo?: string
}

/** The failure is this device's own: another may well read the feed. */
export const isOutOfReach = ({ login }: Subscription, { kind }: Failure): boolean =>
  /^(blocked|blocked-or-down|mixed-content|unreachable|local-network|private-address|denied)$/.test(kind) ||
  (kind === 'needs-login' && !login)

export const displayTitle = (feed: Subscription): string => feed.customTitle || feed.title

/** The name of a feed that gives none. */
export function titleFromAddress(url: string): string {
  return (URL.canParse(url) && new URL(url).hostname.replace(/^www\./, '')) || url.replace(/^file:/, '')
}

/** A feed's id in every library comes from the address under which it was first followed. */
export const uidFor = (url: string, salt = ''): string => hashText(addressKey(url) + salt).toString(36)

/** There are several once two subscriptions have turned out to be one. They are stored once the address changes. */
export const uidsOf = ({ uids, url }: Pick<Subscription, 'uids' | 'url'>): string[] => uids ?? [uidFor(url)]

/** When it was last subscribed to or removed. */
export const presenceAt = (feed: Pick<Subscription, 'changedAt' | 'removedAt' | 'addedAt'>): number =>
  feed.changedAt?.presence ?? feed.removedAt ?? feed.addedAt
