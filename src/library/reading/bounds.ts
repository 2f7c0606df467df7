import type { Cursor, Settings } from '../model.ts'
import type { Test } from './views.ts'

export interface Bounds {
  since?: number
  after?: Cursor
  order?: Settings['order']
  /** A further condition on the rows of the view. */
  only?: Test
  /** A search also gives hidden articles and every copy of a story, as a rule needs. */
  everything?: boolean
}

/** The rows of a view, taken from the front a batch at a time. */
export interface Selection {
  take(count: number): number[] | Promise<number[]>
  terms?: string[]
}
