import type { Enclosure } from '../feed/model.ts'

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
  /** Set while a removal can still be undone. */
  removedAt?: number
  health: Health
}

/** What the last checks of a feed found. */
export interface Health {
  checkedAt?: number
  succeededAt?: number
  /** Failed checks in a row. */
  failures?: number
  error?: Failure
  /** The server asked not to be called before this time. */
  retryAt?: number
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
  /** Extracted from the article's own page. */
  fullText?: { html: string; baseUrl: string }
}

export type Flag = 'read' | 'starred' | 'hidden'

export interface ListRow extends Omit<Row, 'itemId'>, Record<Flag, boolean> {
  id: number
  feedTitle: string
  /** Titles of the other feeds that carry the same story. */
  alsoIn: string[]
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

export type View =
  | { kind: 'unread' | 'all' | 'starred' | 'today' | 'hidden' }
  | { kind: 'feed'; id: number }
  | { kind: 'folder'; path: string[] }
  | { kind: 'search'; query: string }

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
}

export interface Rule {
  query: string
  action: Flag
  /** A feed is named by its address, so that the rule means the same in a backup. */
  scope: { kind: 'all' } | { kind: 'folder'; path: string[] } | { kind: 'feed'; url: string }
}

export interface Settings {
  defaultFeedUrl: string
  /** Minutes between checks; 0 means only by hand. */
  interval: number
  /** 0 keeps everything. */
  retentionDays: number
  order: 'newest' | 'oldest'
  /** Feeds and folders list only their unread articles. */
  hideRead: boolean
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
