import type { Subscription } from '../model.ts'

export function displayTitle(feed: Subscription): string {
  return feed.customTitle || feed.title
}

/** The name of a feed that gives none. */
export function titleFromAddress(url: string): string {
  return (URL.canParse(url) && new URL(url).hostname.replace(/^www\./, '')) || url.replace(/^file:/, '')
}
