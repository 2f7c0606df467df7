import type { Spelling } from '../../words/phrase.ts'
import type { Flag } from '../../model/index.ts'

export type TextField = 'text' | 'title' | 'author' | 'body' | 'category' | 'link'

interface Words {
  /** As `spellingsOf` takes it. */
  typed: string
  spellings: readonly Spelling[]
}

/** Decided by an article's own text. */
export interface TextTerm extends Words {
  kind: 'text'
  field: TextField
  negated: boolean
}

/** Decided by what the library holds in memory. */
export type StateTerm = { negated: boolean } & (
  | ({ kind: 'feed' | 'folder' } & Words)
  | { kind: 'tag'; name: string; prefix: boolean }
  | { kind: 'flag'; flag: Flag }
  /** Not older than this. */
  | { kind: 'since'; time: number }
)

export type Term = TextTerm | StateTerm

export interface Group<Leaf> {
  kind: 'all' | 'any'
  parts: (Leaf | Group<Leaf>)[]
}

/** Only terms are ever negated: a minus before parentheses is worked into what they hold. */
export type Query<Leaf = Term> = Leaf | Group<Leaf>

export const isGroup = <Leaf extends { kind: string }>(query: Query<Leaf>): query is Group<Leaf> =>
  query.kind === 'all' || query.kind === 'any'

export const termsOf = <Leaf extends { kind: string }>(query: Query<Leaf>): Leaf[] =>
  isGroup(query) ? query.parts.flatMap(termsOf) : [query]
