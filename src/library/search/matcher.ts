import { Haystack } from '../../words/matches.ts'
import { textOf } from '../content/content.ts'
import type { Body, Row } from '../../model/index.ts'
import { isGroup, type Query, type TextField, type TextTerm } from '../query/query.ts'
import { categoriesOf, fieldsFor } from './fields.ts'

export interface Searchable {
  row?: Row
  body?: Body
  /** The body as plain text, where that is already known. */
  text?: string
  /** The person's highlights, and their notes. */
  highlight?: string
  note?: string
}

type Part = Exclude<TextField, 'text'> | 'highlight' | 'note'

export const PARTS: Record<Part, (article: Searchable) => string | undefined> = {
  title: ({ row }) => row?.title,
  author: ({ row }) => row?.author,
  link: ({ row }) => row?.url,
  category: ({ body }) => categoriesOf(body),
  body: ({ body, text }) => text ?? (body && textOf(body)),
  highlight: ({ highlight }) => highlight,
  note: ({ note }) => note,
}

export const partsFor = (term: TextTerm): Part[] =>
  term.field === 'text' ? [...fieldsFor(term), 'highlight', 'note'] : fieldsFor(term)

export const needsBody = (term: TextTerm): boolean => ['text', 'body', 'category'].includes(term.field)

export type TextTest = (query: Query<TextTerm>) => boolean

/** Tests queries against one article. Each part of it is prepared once, and only if a query asks. */
export function textTest(article: Searchable): TextTest {
  const prepared: Partial<Record<Part, Haystack>> = {}
  const holds: TextTest = (query) => {
    if (isGroup(query)) return query.kind === 'all' ? query.parts.every(holds) : query.parts.some(holds)
    const has = (part: Part): boolean =>
      (prepared[part] ??= new Haystack(PARTS[part](article) ?? '')).has(query.spellings)
    const isPresent = (part: Part): boolean => (part !== 'highlight' && part !== 'note') || !!article[part]
    return partsFor(query).some((part) => isPresent(part) && has(part)) !== query.negated
  }
  return holds
}
