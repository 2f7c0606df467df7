// Where a feed's articles come from.
import type { Subscription } from '../../library/index.ts'

export const isFetchable = (feed: Subscription): boolean => /^https?:/.test(feed.url)

/** The server checks this feed, so Tidings does not. */
export const isOnServer = (feed: Subscription): boolean => feed.server?.id !== undefined

/** Neither a file nor a feed server's. */
export const isCheckedHere = (feed: Subscription): boolean => isFetchable(feed) && !isOnServer(feed)
