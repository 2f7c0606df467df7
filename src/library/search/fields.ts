import type { Body, Row } from '../../model/index.ts'
import type { TextTerm } from '../query/query.ts'

/** The parts of an article that are indexed, each with the letter that its tokens are stored under. */
export const MARKERS = { body: '', title: 'T', author: 'A', category: 'C', link: 'L' }

export type Field = keyof typeof MARKERS

export const fieldsFor = ({ field }: TextTerm): Field[] =>
  field === 'text' ? ['title', 'author', 'body'] : [field]

/** An article's texts, in the order of `MARKERS`. */
export type Texts = string[]

export const categoriesOf = (body?: Body): string | undefined => body?.categories?.join(', ')

export const textsOf = ({ row, body, text }: { row?: Row; body?: Body; text: string }): Texts => [
  text,
  row?.title ?? '',
  row?.author ?? '',
  categoriesOf(body) ?? '',
  row?.url ?? '',
]

export const lengthOf = (articles: Iterable<Texts>): number =>
  [...articles].flat().reduce((sum, text) => sum + text.length, 0)
