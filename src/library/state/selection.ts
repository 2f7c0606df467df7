import type { ListCursor, ListPage, Pace, PlainView, Settings } from '../../model/index.ts'
import type { Test } from './views.ts'

export interface Bounds {
  since?: number
  after?: ListCursor
  order?: Settings['order']
  /** A further condition on the rows of the view. */
  only?: Test
  /** A search also gives hidden articles and every duplicate, as a rule needs. */
  everything?: boolean
  pace?: Pace
  /** A search will be asked for the passages that matched. */
  explain?: boolean
}

/** The rows of a view, taken from its start a batch at a time. */
export interface Selection {
  take(count: number): number[] | Promise<number[]>
}

export interface Search {
  query: string
  within?: PlainView
  wholeWords?: boolean
}

export interface SearchSelection extends Selection, Pick<ListPage, 'terms' | 'problem'> {
  /** `take` ran out of time. */
  paused(): boolean
  /** The newest results so far. Newer ones may yet be found. */
  foundSoFar(count: number): number[]
  passages(ids: number[]): Promise<NonNullable<ListPage['excerpts']>>
}
