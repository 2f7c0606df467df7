import type { Body, Damaged, Definitions, Flag, ListPage, Mark, Origin, Row } from '../../model/index.ts'
import type { SeenItem, Settings, Stamp, Subscription, TagStamp } from '../../model/index.ts'

/** A family of records: their key prefix, how to tell a valid one, and how many stay in memory. */
export interface Kind<T> {
  name: string
  /** There is one such record, stored under the bare name. */
  single?: boolean
  cached: number
  /** Worth storing in ASCII. Bodies are not: escaping them costs as much as it saves. */
  ascii?: boolean
  /** It holds a credential, so its text is not set aside if it is found damaged. */
  secret?: boolean
  isValid(value: T): boolean
}

// Article ids count up from 1, and an article lies in page `floor(id / size)` at slot `id % size`.
export const TIMELINE_PAGE = 1024
export const ROW_PAGE = 32
export const BODY_PAGE = 64
/** The articles that one part of the search index covers. */
export const SEGMENT = 2048
export const MOST_SHARDS = 64

/** What ordering and counting need of each article, in columns. Feed 0 means an empty slot. */
export interface TimelinePage {
  feed: number[]
  time: number[]
  /** The hash of its link, which duplicates share. */
  story: number[]
}

/** Marks by slot. A flag's column ends at its last mark, and has 0 where there is none. */
export interface MarkPage extends Record<Flag, Stamp[]> {
  position: Record<number, [seconds: number, at: number]>
  tags?: Record<number, TagStamp[]>
  fields?: Record<number, Record<string, [value: unknown, at: number]>>
  how?: Record<number, Record<string, NonNullable<Mark['how']>>>
  /** When an article that was already read was last opened again. */
  opened?: Record<number, number>
}

/** The latest change to each field, by article id, or by `subject:id` for anything else. */
export type LogPage = Record<string, Record<string, [value: unknown, at: number, by: Origin]>>

export interface Segment {
  /** It covers the articles below this id, except those edited since. */
  upTo: number
  edited: number[]
  /** How many there were when it was built. */
  articles: number
  shards: number
}

export interface Head {
  /** New with every transaction. */
  stamp: string
  /** For each kind, the stamp of the last transaction that wrote one. */
  stamps: Record<string, string>
  nextArticle: number
  nextFeed: number
  clock?: Clock
  /** Rows below this id were stored by format 1, and have yet to gain what format 2 adds. */
  oldRowsBelow?: number
}

/** What is known of the device's clock: see `clock.ts`. */
export interface Clock {
  /** Its time at the last write. */
  seen: number
  /** The latest time that there is reason to believe. */
  trusted: number
  /** It has gone back, so marks may lie in the future. */
  wasAhead?: boolean
  /** The times that it showed while it seemed to be far behind. */
  behind?: [from: number, to: number]
  /** The gaps in use of more than a day that have not been looked into. */
  gap?: [from: number, to: number]
}

/** First pages of the views that launch is likely to open. Valid only while the stamp is the head's. */
export interface LaunchCache {
  stamp: string
  defaultFeed?: number
  lists: Record<string, ListPage>
}

const isText = (value: unknown): boolean => typeof value === 'string'
const isNumber = (value: unknown): boolean => typeof value === 'number'
const isObject = (value: unknown): boolean => typeof value === 'object' && !!value && !Array.isArray(value)
const allNumbers = (values: unknown[]): boolean => values.every(isNumber)

export const HEAD: Kind<Head> = {
  name: 'head',
  single: true,
  cached: 0,
  isValid: (head) => isObject(head.stamps) && allNumbers([head.nextArticle, head.nextFeed]),
}

export const LAUNCH_CACHE: Kind<LaunchCache> = {
  name: 'front',
  single: true,
  cached: 1,
  isValid: (cache) => Object.values(cache.lists).every((page) => page.rows.length <= page.ids.length),
}

export const SETTINGS: Kind<Partial<Settings>> = {
  name: 'settings',
  single: true,
  cached: 1,
  isValid: (settings) =>
    isObject(settings) &&
    isText(settings.defaultFeedUrl ?? '') &&
    (settings.searches ?? []).every(isText) &&
    (settings.rules ?? []).every((rule) => isText(rule.query) && isObject(rule.scope)),
}

export const DEFINITIONS: Kind<Definitions> = {
  name: 'definitions',
  single: true,
  cached: 1,
  isValid: (all) =>
    isObject(all) &&
    Object.values(all).every(
      ([value, at]) => isNumber(at) && (Array.isArray(value) || isText(value?.query ?? '')),
    ),
}

/** Page 0 is for all but articles, which follow in pages of `TIMELINE_PAGE`. */
export const LOG: Kind<LogPage> = {
  name: 'changes',
  cached: Infinity,
  isValid: (page) => Object.values(page).every((fields) => Object.values(fields).every(Array.isArray)),
}

/** Articles dated well after their arrival, by id, with that date. If the clock was behind, they belong there. */
export const EARLY: Kind<Record<number, number>> = {
  name: 'early',
  single: true,
  cached: 1,
  isValid: (early) => isObject(early) && allNumbers(Object.values(early)),
}

export const FEED: Kind<Subscription> = {
  name: 'feed',
  cached: Infinity,
  isValid: (feed) =>
    isNumber(feed.id) && [feed.url, feed.title, ...feed.folder].every(isText) && isObject(feed.health),
}

export const TIMELINE: Kind<TimelinePage> = {
  name: 'ledger',
  cached: Infinity,
  isValid: ({ feed, time, story }) =>
    [feed, time, story].every((column) => column.length === feed.length && allNumbers(column)),
}

export const MARKS: Kind<MarkPage> = {
  name: 'marks',
  cached: Infinity,
  isValid: (page) =>
    [page.read, page.starred, page.hidden].every(allNumbers) &&
    isObject(page.position) &&
    Object.values(page.tags ?? {}).every((tags) =>
      tags.every(([name, stamp]) => isText(name) && isNumber(stamp)),
    ),
}

export const ROWS: Kind<(Row | null)[]> = {
  name: 'rows',
  ascii: true,
  cached: 200,
  isValid: (page) => page.every((row) => !row || (isText(row.title) && allNumbers([row.feed, row.time]))),
}

export const BODIES: Kind<(Body | null)[]> = {
  name: 'bodies',
  cached: 8,
  isValid: (page) => page.every((body) => !body || isText(body.html)),
}

export const SEEN: Kind<SeenItem[]> = {
  name: 'known',
  cached: 0,
  isValid: (items) => items.every((entry) => isNumber(entry.id) && isNumber(entry.article)),
}

export const INDEX: Kind<Record<number, Segment>> = {
  name: 'index',
  single: true,
  cached: 1,
  isValid: (index) =>
    isObject(index) &&
    Object.values(index).every(({ upTo, shards, edited }) => allNumbers([upTo, shards, ...edited])),
}

/** Shard `i` of segment `n` has the id `n * MOST_SHARDS + i`. */
export const SHARD: Kind<string> = { name: 'words', cached: 120, isValid: isText }

export const DAMAGED: Kind<Damaged> = {
  name: 'damaged',
  cached: Infinity,
  isValid: (damaged) => isText(damaged.key) && isText(damaged.text),
}
