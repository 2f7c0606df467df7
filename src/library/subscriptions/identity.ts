// A subscription is named in every library by the address under which it was first followed, so two
// devices that follow one feed agree on its name, and keep agreeing after its address is edited.
import { hashText } from '../hash.ts'
import type { FeedChoice, Subscription } from '../model.ts'
import { after } from '../time/stamps.ts'
import { addressKey } from './address.ts'

export const CHOICES: readonly FeedChoice[] = [
  'url',
  'customTitle',
  'folder',
  'paused',
  'interval',
  'fullText',
]

export const uidFor = (url: string, salt = ''): string => hashText(addressKey(url) + salt).toString(36)

/** There are several once two subscriptions have turned out to be one. They are stored only when the address no longer tells. */
export const uidsOf = ({ uids, url }: Pick<Subscription, 'uids' | 'url'>): string[] => uids ?? [uidFor(url)]

/** When it was last subscribed to or removed. */
export const presenceOf = ({
  changedAt,
  removedAt,
  addedAt,
}: Pick<Subscription, 'changedAt' | 'removedAt' | 'addedAt'>): number =>
  changedAt?.presence ?? removedAt ?? addedAt

/** Changes a subscription in place, and notes the time of each choice that is new. */
export function change(feed: Subscription, patch: Partial<Subscription>, now: number): Subscription {
  const changedAt = { ...feed.changedAt }
  for (const name of CHOICES) {
    const differs = name in patch && JSON.stringify(patch[name]) !== JSON.stringify(feed[name])
    if (differs) changedAt[name] = after(changedAt[name], now)
  }
  if ('removedAt' in patch) changedAt.presence = after(presenceOf(feed), now)
  if (patch.url && patch.url !== feed.url) feed.uids = uidsOf(feed)
  return Object.assign(feed, patch, { changedAt })
}
