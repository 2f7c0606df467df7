import type { Kind } from '../../library/storage/kinds.ts'
import type { Credential } from '../connecting/login.ts'
import type { State } from '../server.ts'

/** Ties an article to the server's, with the marks that the server last had. It outlives retention. */
export interface Link extends State {
  feed: number
}

export interface Place {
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
  sound: (page) => Object.values(page).every(({ id, labels = [] }) => isText(id) && labels.every(isText)),
}

export const PLACE: Kind<Place> = {
  name: 'sync-place',
  single: true,
  cached: 1,
  sound: ({ strays = [] }) => strays.every(isText),
}

export const CREDENTIAL: Kind<Credential> = {
  name: 'sync-credential',
  single: true,
  secret: true,
  cached: 1,
  sound: ({ header, value }) => isText(header) && isText(value),
}
