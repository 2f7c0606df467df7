import type { Placement, Subscription } from '../../../library/index.ts'
import { displayTitle } from '../../../model/subscription.ts'
import type { Account } from './account.ts'

/** Servers have flat folders. A slash that could be taken for the separator becomes U+2215. */
export const flatten = (folder: readonly string[]): string =>
  folder.map((name) => name.replace(/(^| )\/(?= |$)/g, '$1∕')).join(' / ')

export const placementOf = (feed: Subscription): Placement => ({
  title: displayTitle(feed),
  folder: flatten(feed.folder),
})

/** A feed's own password never leaves the device. */
export const canMove = (feed: Subscription, { welcomeUrl }: Account): boolean =>
  /^https?:/.test(feed.url) && feed.url !== welcomeUrl && !('login' in feed && feed.login)

/** A feed is its own place in the queue: it waits for as long as it differs from what was last agreed. */
export function isWaiting(feed: Subscription): boolean {
  if (!feed.server) return false
  const { id, ours } = feed.server
  if (feed.removedAt || id === undefined) return true
  const { title, folder } = placementOf(feed)
  return title !== ours?.title || folder !== ours.folder
}
