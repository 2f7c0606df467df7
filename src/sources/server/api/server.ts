// All that the engine knows of a server. Each adapter gives its API this shape, and keeps its traps to itself.
import type { Item } from '../../../feed/model.ts'
import type { Placement } from '../../../model/sync.ts'

export interface RemoteFeed extends Placement {
  id: string
  url: string
  siteUrl?: string
  /** Why the server's last check of it failed. */
  error?: string
  /** Whose feed it is, where the server says. */
  owner?: string
}

/** What a server has said of an article. What is left out is unknown: absence from a list proves nothing. */
export interface State {
  id: string
  /** When the server got it. */
  arrived?: number
  read?: boolean
  starred?: boolean
  labels?: string[]
  /** The server's id for the enclosure that has the playing position. */
  episode?: string
  position?: number
  /** How often in a row it was looked for and not found. */
  misses?: number
}

export interface Entry extends State {
  feed: string
  item: Omit<Item, 'id'>
  /** The person has changed its marks, if only back to what they were. */
  touched?: boolean
  /** Its date is only the time of its arrival, and so says nothing of which article it is. */
  undated?: boolean
}

/** What this device has, from which an adapter works out what to ask for. */
export interface Held<Cursor> {
  cursor?: Cursor
  /** By the server's id, as the server last had them. */
  states: ReadonlyMap<string, State>
  /** Also true of an article that came and was left out, because its feed is not followed here. */
  has(id: string): boolean
  /** Feeds that are new here, whose older articles the cursor may have passed. */
  freshFeeds: string[]
}

/** Stored whole or not at all, so a sync resumes from the last cursor that it stored. */
export interface Page<Cursor = unknown> {
  entries?: Entry[]
  states?: State[]
  cursor?: Cursor
  /** About how many articles are still to come. */
  left?: number
}

export interface Server<Cursor = unknown> {
  owner(): Promise<string>
  feeds(): Promise<RemoteFeed[]>
  /** A second opinion on a feed that the list lacks. */
  hasFeed(id: string, url: string): Promise<boolean>
  /** Gives the new feed's id. With `mayBeSite`, a feed may be looked for on that site. The folder may be passed over. */
  subscribe(url: string, folder: string, mayBeSite?: boolean): Promise<string>
  /** `inUse` has the folders that hold feeds here. */
  editFeed(id: string, change: Partial<Placement>, inUse?: string[]): Promise<void>
  /** Deletes the feed's articles there, starred ones too. A feed that is already gone is no failure. */
  unsubscribe(id: string): Promise<void>
  starredIn(feed: string): Promise<Entry[]>
  checkFeed?(id: string): Promise<void>

  /** Unread articles first, newest first. It follows a call of `feeds`. */
  pull(held: Held<Cursor>): AsyncGenerator<Page<Cursor>>
  /** Those of them that it still has. */
  entries(ids: string[]): Promise<Entry[]>

  /** Safe to repeat. Takes at most `MOST_MARKS` ids, and passes over unknown ones. */
  mark(ids: string[], flag: 'read' | 'starred', value: boolean): Promise<void>
  /** False unless the server is seen to have the label. */
  label?(ids: string[], name: string, value: boolean): Promise<boolean>
  position?(episode: string): Promise<number | undefined>
  /** False when this version keeps no positions. */
  setPosition?(episode: string, seconds: number): Promise<boolean>
  fullText?(id: string): Promise<string>
}

/** PHP silently cuts a form at 1,000 fields, and can be set lower. */
export const MOST_MARKS = 250

/** An article that was not found this often is taken as purged, and no longer looked for. */
export const MOST_MISSES = 3

export function* inBatches<T>(all: readonly T[], size: number): Generator<T[]> {
  for (let at = 0; at < all.length; at += size) yield all.slice(at, at + size)
}
