import type { Cursor, ListPage, PlainView, Settings } from '../model.ts'
import type { Test } from './views.ts'

export interface Bounds {
  since?: number
  after?: Cursor
  order?: Settings['order']
  /** A further condition on the rows of the view. */
  only?: Test
  /** A search also gives hidden articles and every copy of a story, as a rule needs. */
  everything?: boolean
  /** A search pauses after about this long, or when other work waits. The next one for its query goes on from there. */
  ms?: number
  /** A search will be asked for the passages that matched. */
  explain?: boolean
}

/** The rows of a view, taken from the front a batch at a time. */
export interface Selection {
  take(count: number): number[] | Promise<number[]>
}

export interface Search {
  query: string
  within?: PlainView
  wholeWords?: boolean
}

export interface SearchSelection extends Selection, Pick<ListPage, 'terms' | 'problem'> {
  /** `take` or `passages` stopped short. */
  paused(): boolean
  /** The newest results known so far. Newer ones may yet be found. */
  foundSoFar(count: number): number[]
  passages(ids: number[]): Promise<Record<number, string>>
}
