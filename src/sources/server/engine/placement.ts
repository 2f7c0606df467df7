// Names and folders. Each side's value is remembered as it was when the two last agreed, so a change is
// seen as such on either side, and a server that respells what it is sent starts no tug of war.
import type { Placement, Subscription, Transaction } from '../../../library/index.ts'
import { titleFromAddress } from '../../../model/subscription.ts'
import { placementOf } from '../account/feeds.ts'

const FIELDS = ['title', 'folder'] as const

export const unflatten = (folder: string): string[] =>
  folder
    .split(' / ')
    .map((name) => name.replace(/(^| )∕(?= |$)/g, '$1/').trim())
    .filter(Boolean)

/** What has changed here since the two last agreed. */
export function unsentPlacement(feed: Subscription): Partial<Placement> {
  const here = placementOf(feed)
  const changed = FIELDS.filter((field) => here[field] !== feed.server!.ours?.[field])
  return Object.fromEntries(changed.map((field) => [field, here[field]]))
}

function adopt({ patchFeed }: Transaction, feed: Subscription, field: keyof Placement, value: string): void {
  if (placementOf(feed)[field].normalize('NFKC') === value.normalize('NFKC')) return
  if (field === 'folder') patchFeed(feed, { folder: unflatten(value) }, 'server')
  else if (value) {
    // The server does not say whether a name is the feed's own. As a chosen one, it outlasts a disconnection.
    if (feed.title === titleFromAddress(feed.url)) feed.title = value
    patchFeed(feed, { customTitle: value }, 'server')
  }
}

/** Where the two meet for the first time, the server's stands, unless it says less. */
function isOursToSend(
  feed: Subscription,
  remote: Placement,
  field: keyof Placement,
  moving: boolean,
): boolean {
  if (placementOf(feed)[field] === remote[field]) return false
  if (field === 'title') return !!feed.customTitle && (moving || remote.title === feed.title)
  // An OPML import leaves a server with the innermost name alone.
  return feed.folder.length > 0 && (moving || remote.folder === '' || remote.folder === feed.folder.at(-1))
}

/** `sent` is what the server was given just before it said `remote`. `moving` is for a feed that was on its way there. */
export function agree(
  library: Transaction,
  feed: Subscription,
  remote: Placement,
  { sent, moving }: { sent?: Partial<Placement>; moving: boolean },
): void {
  const link = feed.server!
  const ours = { ...link.ours, ...sent }
  for (const field of FIELDS) {
    if (sent?.[field] !== undefined) continue
    const waiting = link.theirs
      ? placementOf(feed)[field] !== ours[field]
      : isOursToSend(feed, remote, field, moving)
    if (waiting) continue
    if (remote[field] !== link.theirs?.[field]) adopt(library, feed, field, remote[field])
    ours[field] = placementOf(feed)[field]
  }
  link.ours = ours
  link.theirs = { title: remote.title, folder: remote.folder }
}
