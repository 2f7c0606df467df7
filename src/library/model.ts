import type { Chapter, Enclosure, Picture } from '../feed/model.ts'
import type { ServerLink, SyncStatus } from './outbox/types.ts'

export interface Subscription {
  id: number
  url: string
  /** The feed's own title, or the name it was imported under until it is first read. */
  title: string
  customTitle?: string
  /** Folder names, outermost first. */
  folder: string[]
  siteUrl?: string
  icon?: string
  addedAt: number
  paused?: boolean
  /** Minutes between checks, where it differs from the general setting. */
  interval?: number
  /** Fetch each new article's page and extract its text. */
  fullText?: boolean
  /** The host that the person typed or approved, which may therefore be on a private network. */
  approvedHost?: string
  /** What the person typed, for an address that was kept before any feed was read at it. */
  typed?: string
  /** For Basic authentication at that origin. It never leaves this library. */
  login?: { origin: string; user: string; password: string }
  /** It came from a backup or a list that left its password out. */
  loginLeftOut?: boolean
  /** The address that the feed says it has moved to. */
  announcedUrl?: string
  /** The feed says that it will have no more stories. */
  expired?: boolean
  server?: ServerLink
  /** Not to be sent to a connected server. */
  direct?: boolean
  /** When it was removed on this device. The record stays, for its kept articles and for merging. */
  removedAt?: number
  /** What names it in every library, whatever its address has become: see `subscriptions/identity.ts`. */
  uids?: string[]
  /** When each choice was last made. `presence` is the last subscribing or removal. */
  changedAt?: Partial<Record<FeedChoice | 'presence', number>>
  health: Health
}

/** What a person chooses about a feed, and backups carry from one library to another. */
export type FeedChoice = 'url' | 'customTitle' | 'folder' | 'paused' | 'interval' | 'fullText'

/** What the last checks of a feed found. */
export interface Health {
  checkedAt?: number
  succeededAt?: number
  /** Failed checks in a row. */
  failures?: number
  error?: Failure
  /** The server asked not to be called before this time. */
  retryAt?: number
  /** Since when it has waited for a host that answered 429. */
  waitingSince?: number
  route?: string
  etag?: string
  lastModified?: string
  /** Of the last reply that was stored. */
  hash?: string
  /** Where a redirect led, when it is not known to be permanent. */
  redirectedTo?: string
}

export interface Failure {
  kind: string
  code?: string
  values?: Record<string, string | number>
  message: string
}

/** The stored part of an article that lists show. */
export interface Row {
  /** The id that the parser gave it. */
  itemId: string
  feed: number
  title: string
  excerpt: string
  url?: string
  author?: string
  published?: number
  /** Its place in lists: the published date, but never later than its arrival. */
  time: number
  media?: 'audio' | 'video'
  thumbnail?: string
  language?: string
}

/** The stored part of an article that only the reading pane and search need. */
export interface Body {
  html: string
  baseUrl: string
  enclosures?: Enclosure[]
  categories?: string[]
  image?: string
  duration?: number
  language?: string
  pictures?: Picture[]
  commentsUrl?: string
  chapters?: Chapter[]
  chaptersUrl?: string
  /** Extracted from the article's own page. */
  fullText?: { html: string; baseUrl: string }
  /** Earlier texts that an edit must not destroy, oldest first. */
  kept?: KeptText[]
}

export interface KeptText {
  title: string
  html: string
  baseUrl: string
  replacedAt: number
  /** It is the text that the person starred or tagged. Otherwise an edit removed most of it. */
  chosen?: boolean
}

export type Flag = 'read' | 'starred' | 'hidden'

export interface ListRow extends Omit<Row, 'itemId'>, Record<Flag, boolean> {
  id: number
  feedTitle: string
  /** Titles of the other feeds that carry the same story, each once: a site's RSS and Atom share theirs. */
  alsoIn: string[]
  tags: string[]
}

export interface Article extends ListRow {
  /** Absent when its record was damaged. */
  body?: Body
  /** The enclosures that can be played. */
  episodes: Episode[]
  /** Seconds played of the first. */
  position: number
}

export interface Episode extends Enclosure {
  kind: 'audio' | 'video'
}

/** The views that the ledger and marks decide alone; a search also needs the text. */
export type PlainView =
  | { kind: 'unread' | 'all' | 'starred' | 'today' | 'hidden' }
  | { kind: 'feed'; id: number }
  | { kind: 'folder'; path: string[] }
  | { kind: 'tag'; name: string }

export type View = PlainView | { kind: 'search'; query: string; within?: PlainView }

/** A place in the order of all articles. It stays valid when the article is gone. */
export interface Cursor {
  time: number
  id: number
}

export interface ListRequest {
  view: View
  /** When the person opened the view: what they have read or unstarred since then stays listed. */
  since?: number
  after?: Cursor
  /** List at least as far as this article. */
  through?: number
  /** Has a search answer after about `ms`, or when other work waits, even if unfinished; with `peek`, with what it has found. */
  pace?: { ms: number; peek?: boolean }
}

export interface ListPage {
  ids: number[]
  /** The first few of `ids`, ready to draw. */
  rows: ListRow[]
  /** Present when more may follow. */
  next?: Cursor
  /** Every article that arrives later has at least this id. */
  horizon: number
  /** For a search, the words to highlight. */
  terms?: string[]
  /** For a search, the passage that matched, by id. */
  excerpts?: Record<number, string>
  /** What is wrong with the query, and where. */
  problem?: { message: string; start: number; end: number }
  /** A paced search has more to read: ask again. */
  unfinished?: boolean
}

export interface Counts {
  unread: number
  today: number
  starred: number
  hidden: number
  /** Unread articles by feed id; feeds with none are left out. */
  feeds: Record<number, number>
  /** Unread articles by folder, keyed by the JSON text of its path. */
  folders: Record<string, number>
  /** All articles by tag, read or not. */
  tags: Record<string, number>
}

export interface Rule {
  /** Given when it is first saved, and the same in every library. */
  id?: string
  /** Rules run in order of this. */
  addedAt?: number
  query: string
  action: Flag | 'tag'
  tag?: string
  /** Otherwise a word of the query also matches the words that begin with it. */
  wholeWords?: boolean
  /** A feed is named by its address, so that the rule means the same in a backup. */
  scope: { kind: 'all' } | { kind: 'folder'; path: string[] } | { kind: 'feed'; url: string }
}

export interface Settings {
  defaultFeedUrl: string
  /** The person saved the default feed URL. The welcome feed is otherwise the default only until they have others. */
  defaultFeedChosen: boolean
  /** Minutes between checks; 0 means only by hand. */
  interval: number
  /** 0 keeps everything. */
  retentionDays: number
  order: 'newest' | 'oldest'
  /** Feeds and folders list only their unread articles. */
  hideRead: boolean
  /** The sidebar lists only feeds with unread articles. */
  hideReadFeeds: boolean
  /** By feed, folder or view, where it is not the usual rows. */
  layouts: Record<string, 'rows' | 'headlines' | 'cards'>
  markOnScroll: boolean
  /** Single letters act as commands. */
  shortcuts: boolean
  foldDuplicates: boolean
  remoteImages: boolean
  theme: 'system' | 'light' | 'dark'
  font: 'serif' | 'sans'
  fontSize: number
  width: 'narrow' | 'normal' | 'wide'
  offlineImages: 'none' | 'starred' | 'unread'
  imageBudgetMb: number
  playbackRate: number
  searches: string[]
  rules: Rule[]
}

/** A record that could not be read, kept as it was found. */
export interface Damaged {
  key: string
  text: string
  foundAt: number
}

/** What one transaction altered, as told to every open tab. */
export interface Change {
  feeds: Subscription[]
  settings?: Settings
  counts?: Counts
  /** Articles arrived or left. */
  listed: boolean
  /** Marks or texts of articles changed. */
  altered: boolean
  /** Damage was repaired, so anything may differ. */
  repaired?: boolean
  /** `null` once no server is connected. */
  sync?: SyncStatus | null
}

export interface Catalog {
  feeds: Subscription[]
  counts: Counts
  /** How many records have been set aside. */
  damaged: number
}

export interface Launch {
  settings: Settings
  /** The subscription that the default feed URL names, if there is one. */
  defaultFeed?: number
}
