import type { Chapter, Enclosure, Picture } from '../feed/model.ts'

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
  subtitle?: string
  /** A link post has two addresses, its own and that of what it discusses. This is the one that is not its link. */
  relatedUrl?: string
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

/** Hashes by which an item is recognised in later replies, and in other libraries. */
export interface Fingerprint {
  id: number
  url: number
  title: number
  html: number
  /** Of all other stored fields; -1 once they were lost to damage. */
  rest: number
  published: number
  /** Of its guid without the fragment, where that has one. */
  stem?: number
  /** The feed gave it no guid, so its id is only a guess from its link or date. */
  anonymous?: boolean
  /** It is a feed server's copy. */
  relayed?: true
}

export interface ListRow extends Omit<Row, 'itemId'>, Record<Flag, boolean> {
  id: number
  feedTitle: string
  /** Titles of the other feeds that carry the same article, each once: a site's RSS and Atom share theirs. */
  alsoIn: string[]
  tags: string[]
  /** It, or a duplicate, has a highlight or note. */
  annotated?: boolean
  queued?: boolean
  /** It was listened to until its end. */
  played?: boolean
  /** Seconds listened to. */
  position?: number
  /** Its stored row could not be read, so it has no title or excerpt. */
  damaged?: boolean
}

export interface Article extends ListRow {
  /** Absent when its record was damaged. */
  body?: Body
  /** The enclosures that can be played. */
  episodes: Episode[]
  /** Seconds played of the first. */
  position: number
  /** The values of its other marks, such as highlights, by field. */
  fields: Record<string, unknown>
}

export interface Episode extends Enclosure {
  kind: 'audio' | 'video'
}
