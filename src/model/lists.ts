import type { Problem } from '../messages/problem.ts'
import type { ListRow } from './article.ts'

/** The views that the timeline and marks decide alone; a search also needs the text. */
export type PlainView =
  | { kind: 'unread' | 'all' | 'starred' | 'today' | 'hidden' }
  | { kind: 'feed'; id: number }
  | { kind: 'folder'; path: string[] }
  | { kind: 'tag'; name: string }

export type View = PlainView | { kind: 'search'; query: string; within?: PlainView }

/** A place in the order of all articles. It stays valid when the article is gone. */
export interface ListCursor {
  time: number
  id: number
  /** In a list that is grouped by feed. */
  feed?: number
}

/** Has a search answer after about `ms` with what it has found so far. With `resume`, it goes on from there. */
export interface Pace {
  ms: number
  resume?: boolean
}

export interface ListRequest {
  view: View
  /** When the person opened the view: what they have read or unstarred since then stays listed. */
  since?: number
  after?: ListCursor
  /** List at least as far as this article. */
  through?: number
  pace?: Pace
}

export type QueryProblem = Problem & { start: number; end: number }

export interface Passage {
  text: string
  /** Where it stands, if not in the body. */
  field?: 'author' | 'category' | 'link' | 'highlight' | 'note'
}

export interface ListPage {
  ids: number[]
  /** The first few of `ids`, ready to draw. */
  rows: ListRow[]
  /** In a grouped list, the feed or the start of the day of each of `ids`. */
  groups?: { by: 'day' | 'feed'; keys: number[] }
  /** Present when more may follow. */
  next?: ListCursor
  /** Every article that arrives later has at least this id. */
  nextId: number
  /** For a search, the words to highlight. */
  terms?: string[]
  /** For a search, the passage that matched, by id. */
  excerpts?: Record<number, Passage>
  /** What is wrong with the query, and where. */
  problem?: QueryProblem
  /** A paced search has more to read: ask again. */
  unfinished?: boolean
}

export interface Counts {
  unread: number
  today: number
  starred: number
  hidden: number
  /** Articles with highlights or notes, and those in the queue. Each is left out where there are none. */
  annotated?: number
  queued?: number
  /** Unread articles by feed id; feeds with none are left out. */
  feeds: Record<number, number>
  /** Unread articles by folder, keyed by the JSON text of its path. */
  folders: Record<string, number>
  /** All articles by tag, read or not. */
  tags: Record<string, number>
}
