import type { Rule } from './rules.ts'

export interface Settings {
  defaultFeedUrl: string
  /** The person saved the default feed URL. The welcome feed is otherwise the default only until they have others. */
  defaultFeedChosen: boolean
  /** What `#/` shows. `feed` is the default feed, or Unread without one. */
  openOn: 'feed' | 'unread' | 'today' | 'all' | 'catch-up'
  /** Minutes between checks; 0 means only by hand. */
  interval: number
  /** 0 keeps everything. */
  retentionDays: number
  order: 'newest' | 'oldest'
  grouping: 'none' | 'day' | 'feed'
  /** After "Mark all" in a feed or folder, the next feed with unread articles opens. */
  markAllGoesOn: boolean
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
  font: 'serif' | 'sans' | 'legible'
  fontSize: number
  spacing: 'tight' | 'normal' | 'loose'
  width: 'narrow' | 'normal' | 'wide'
  offlineImages: 'none' | 'starred' | 'unread'
  imageBudgetMb: number
  playbackRate: number
  /** These two are worked out from the definitions, with the names that things have now. */
  searches: string[]
  rules: Rule[]
}

export const DEFAULT_SETTINGS: Settings = {
  defaultFeedUrl: '',
  defaultFeedChosen: false,
  openOn: 'feed',
  interval: 30,
  retentionDays: 90,
  order: 'newest',
  grouping: 'none',
  markAllGoesOn: false,
  hideRead: false,
  hideReadFeeds: false,
  layouts: {},
  markOnScroll: false,
  shortcuts: true,
  foldDuplicates: true,
  remoteImages: true,
  theme: 'system',
  font: 'serif',
  fontSize: 18,
  spacing: 'normal',
  width: 'normal',
  offlineImages: 'starred',
  imageBudgetMb: 250,
  playbackRate: 1,
  searches: [],
  rules: [],
}
