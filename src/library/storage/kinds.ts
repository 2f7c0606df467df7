import type { Body, Damaged, Flag, ListPage, Row, Settings, Subscription } from '../model.ts'

/** A family of records: their key prefix, how to tell a sound one, and how many stay in memory. */
export interface Kind<T> {
  name: string
  /** There is one such record, stored under the bare name. */
  single?: boolean
  cached: number
  /** Worth storing in ASCII. Bodies are not: escaping them costs as much as it saves. */
  ascii?: boolean
  /** It holds a credential, so its text is not kept if it is found damaged. */
  secret?: boolean
  sound(value: T): boolean
}

// Article ids count up from 1, and an article lies in page `floor(id / size)` at slot `id % size`.
export const LEDGER_PAGE = 1024
export const ROW_PAGE = 32
export const BODY_PAGE = 64
/** The articles that one part of the search index covers. */
export const SEGMENT = 2048
export const MOST_SHARDS = 64

/** What ordering and counting need of each article, in columns. Feed 0 means an empty slot. */
export interface LedgerPage {
  feed: number[]
  time: number[]
  story: number[]
}

/** A flag is the time of its last change: positive when set, negative when cleared, 0 if never touched. */
export interface MarkPage extends Record<Flag, number[]> {
  position: Record<number, [seconds: number, changedAt: number]>
  tags?: Record<number, TagMark[]>
  /** When an article that was already read was last opened again. */
  opened?: Record<number, number>
}

/** A tag with the time of its last change, signed as a flag's is. */
export type TagMark = [name: string, stamp: number]

/** Hashes by which an item is recognised in later replies. */
export interface Fingerprint {
  id: number
  url: number
  title: number
  html: number
  /** Of all other stored fields. */
  rest: number
  published: number
  /** Of its guid without the fragment, where that has one. */
  stem?: number
  /** The feed gave it no guid, so its id is only a guess from its link or date. */
  anonymous?: boolean
  /** It came through a feed server. */
  relayed?: true
}

/** An item that a feed has listed at some time. */
export interface Known extends Fingerprint {
  /** 0 once retention has removed it; the entry stays so that it never returns. */
  article: number
  /** The latest whole reply did not list it. */
  gone?: boolean
  /** It was deleted with its feed, not by retention, so it does return if the feed is followed again. */
  returns?: boolean
  /** The marks that it had when it was removed, for merging with a backup. */
  read?: number
  starred?: number
  hidden?: number
  tags?: TagMark[]
}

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

/** What is known of the device's clock: see `time/clock.ts`. */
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

/** The times of change of rules, by id, and of saved searches, by query: positive while they exist, negative once removed. */
export type History = Record<'rules' | 'searches', [key: string, stamp: number][]>

/** First pages of the views that launch is likely to open. Valid only while the stamp is the head's. */
export interface Front {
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
  sound: (head) => isObject(head.stamps) && allNumbers([head.nextArticle, head.nextFeed]),
}

export const FRONT: Kind<Front> = {
  name: 'front',
  single: true,
  cached: 1,
  sound: (front) => Object.values(front.lists).every((page) => page.rows.length <= page.ids.length),
}

export const SETTINGS: Kind<Partial<Settings>> = {
  name: 'settings',
  single: true,
  cached: 1,
  sound: (settings) =>
    isObject(settings) &&
    isText(settings.defaultFeedUrl ?? '') &&
    (settings.searches ?? []).every(isText) &&
    (settings.rules ?? []).every((rule) => isText(rule.query) && isObject(rule.scope)),
}

export const HISTORY: Kind<History> = {
  name: 'history',
  single: true,
  cached: 1,
  sound: ({ rules, searches }) =>
    [...rules, ...searches].every(([key, stamp]) => isText(key) && isNumber(stamp)),
}

/** Articles dated well after their arrival, by id, with that date. If the clock was behind, they belong there. */
export const EARLY: Kind<Record<number, number>> = {
  name: 'early',
  single: true,
  cached: 1,
  sound: (early) => isObject(early) && allNumbers(Object.values(early)),
}

export const FEED: Kind<Subscription> = {
  name: 'feed',
  cached: Infinity,
  sound: (feed) =>
    isNumber(feed.id) && [feed.url, feed.title, ...feed.folder].every(isText) && isObject(feed.health),
}

export const LEDGER: Kind<LedgerPage> = {
  name: 'ledger',
  cached: Infinity,
  sound: ({ feed, time, story }) =>
    [feed, time, story].every((column) => column.length === feed.length && allNumbers(column)),
}

export const MARKS: Kind<MarkPage> = {
  name: 'marks',
  cached: Infinity,
  sound: (page) =>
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
  sound: (page) => page.every((row) => !row || (isText(row.title) && allNumbers([row.feed, row.time]))),
}

export const BODIES: Kind<(Body | null)[]> = {
  name: 'bodies',
  cached: 8,
  sound: (page) => page.every((body) => !body || isText(body.html)),
}

export const KNOWN: Kind<Known[]> = {
  name: 'known',
  cached: 0,
  sound: (known) => known.every((entry) => isNumber(entry.id) && isNumber(entry.article)),
}

export const INDEX: Kind<Record<number, Segment>> = {
  name: 'index',
  single: true,
  cached: 1,
  sound: (index) =>
    isObject(index) &&
    Object.values(index).every(({ upTo, shards, edited }) => allNumbers([upTo, shards, ...edited])),
}

/** Shard `i` of segment `n` has the id `n * MOST_SHARDS + i`. */
export const SHARD: Kind<string> = { name: 'words', cached: 120, sound: isText }

export const DAMAGED: Kind<Damaged> = {
  name: 'damaged',
  cached: Infinity,
  sound: (damaged) => isText(damaged.key) && isText(damaged.text),
}
