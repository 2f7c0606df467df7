import { textOf } from '../intake/incoming.ts'
import type { Body, Row, Subscription } from '../model.ts'
import type { Field, TextTerm } from './query.ts'
import { fold, hasSpaces, NO_LETTER, SPACED_LETTER } from './words.ts'

export interface Searchable {
  row?: Row
  body?: Body
  /** The body as plain text, where that is already known. */
  text?: string
}

const FIELDS: Record<Exclude<Field, 'text' | 'feed'>, (article: Searchable) => string | undefined> = {
  title: ({ row }) => row?.title,
  author: ({ row }) => row?.author,
  link: ({ row }) => row?.url,
  category: ({ body }) => body?.categories?.join('\n'),
  body: ({ body, text }) => text ?? (body && textOf(body)),
}

/** Patterns are made of letters and digits alone, so they need no escaping and run in linear time. */
function finder({ words, prefix }: TextTerm): (folded: string) => boolean {
  const first = words[0]!
  const joined = words.map((word, i) => {
    if (i === 0) return word
    return NO_LETTER + (hasSpaces(word) && hasSpaces(words[i - 1]!) ? '+' : '*') + word
  })
  const start = hasSpaces(first) ? `(?<!${SPACED_LETTER})` : ''
  const pattern = new RegExp(start + joined.join('') + (prefix ? '' : `(?!${SPACED_LETTER})`), 'gv')
  return (folded) => {
    const at = folded.indexOf(first)
    pattern.lastIndex = at
    return at >= 0 && pattern.test(folded)
  }
}

/** Tests an article's own text against the terms. Those about its feed are left to `feedMatcher`. */
export function textMatcher(terms: TextTerm[]): (article: Searchable) => boolean {
  const tests = terms.flatMap((term) => {
    if (term.field === 'feed') return []
    const fields = term.field === 'text' ? (['title', 'author', 'body'] as const) : [term.field]
    return { fields, negated: term.negated, find: finder(term) }
  })
  return (article) => {
    const folded: Partial<Record<Field, string>> = {}
    return tests.every(
      ({ fields, negated, find }) =>
        fields.some((field) => find((folded[field] ??= fold(FIELDS[field](article) ?? '')))) !== negated,
    )
  }
}

export function feedMatcher(terms: TextTerm[]): (feed: Subscription) => boolean {
  const tests = terms.filter(({ field }) => field === 'feed').map((term) => ({ ...term, find: finder(term) }))
  return ({ title, customTitle = '', url }) =>
    tests.every(({ negated, find }) => [title, customTitle, url].some((name) => find(fold(name))) !== negated)
}
