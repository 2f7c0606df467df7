import english from '../../messages/en/problem.feed.json' with { type: 'json' }
import { ProblemError, problemsFrom, type Explained } from '../../messages/problem.ts'

/** The one shape that every feed format is read into. */
export interface Feed {
  format: 'rss' | 'rdf' | 'atom' | 'json'
  /** Plain text; '' where the feed gives none. */
  title: string
  siteUrl?: string
  /** The address that the feed gives as its own. */
  selfUrl?: string
  /** The address to which a podcast says that it has moved. */
  newUrl?: string
  /** A JSON Feed says that it will never change again. */
  expired?: boolean
  /** Plain text. */
  description?: string
  icon?: string
  language?: string
  items: Item[]
  warnings: Warning[]
  /** The download ended early, so an item's absence says nothing about the publisher's intent. */
  truncated: boolean
}

export interface Item {
  /** Distinct within the feed, and the same at every fetch. */
  id: string
  /** The publisher's own id, as written, where there is one. */
  guid?: string
  /** Plain text; '' where the feed gives none. */
  title: string
  /** Plain text: a short summary that says something which the body does not. */
  subtitle?: string
  /** Absolute, http(s). */
  url?: string
  /** A link post has two addresses, its own and that of what it discusses. This is the one that is not `url`. */
  relatedUrl?: string
  /** Epoch milliseconds; the updated date where there is no other; never "now". */
  published?: number
  /** The fullest body given, as HTML, not yet sanitised. */
  html: string
  /** What relative addresses in `html` resolve against. */
  baseUrl: string
  enclosures: Enclosure[]
  author?: string
  categories: string[]
  image?: string
  /** Of the audio or video, in seconds. */
  duration?: number
  language?: string
  /** The pictures that Media RSS lists beside the body: one for each group. */
  pictures?: Picture[]
  /** The page on which people discuss it. */
  commentsUrl?: string
  /** Of the first audio or video, in order. */
  chapters?: Chapter[]
  /** A file of chapters in the JSON of Podcasting 2.0. */
  chaptersUrl?: string
}

export interface Picture {
  url: string
  /** Plain text. */
  description?: string
}

export interface Chapter {
  /** In seconds. */
  start: number
  title: string
}

export interface Enclosure {
  url: string
  type?: string
  /** In bytes, as the feed claims. */
  length?: number
  /** Plain text. */
  description?: string
}

/** A fault that the parser recovered from. */
export interface Warning extends Explained {
  /** Counted from 1, as an editor shows it. */
  line: number
}

export interface Source {
  url: string
  contentType?: string
}

export type FeedErrorKind = 'empty' | 'web-page' | 'not-a-feed' | 'malformed' | 'too-large' | 'too-deep'

export const feedProblem = problemsFrom(english)

export class FeedError extends ProblemError<FeedErrorKind> {
  override readonly name = 'FeedError'
}
