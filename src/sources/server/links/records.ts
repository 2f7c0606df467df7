import type { Kind } from '../../../library/index.ts'
import type { State } from '../api/server.ts'

/** Ties an article to the server's, with the marks that the server last had. It outlives retention. */
export interface Link extends State {
  feed: number
}

export interface PullState {
  /** The adapter's own. */
  cursor?: unknown
  /** Articles of feeds that the server does not list, which would otherwise be fetched at every sync. */
  strays?: string[]
  /** How many links there should be. */
  links?: number
  /** The articles below this id were here at this time. */
  aging?: { below: number; at: number }
}

export const LINK_PAGE = 512

const isText = (value: unknown): boolean => typeof value === 'string'

export const LINKS: Kind<Record<number, Link>> = {
  name: 'sync-links',
  cached: Infinity,
  isValid: (page) => Object.values(page).every(({ id, labels = [] }) => isText(id) && labels.every(isText)),
}

export const PULL: Kind<PullState> = {
  name: 'sync-place',
  single: true,
  cached: 1,
  isValid: ({ strays = [] }) => strays.every(isText),
}
