import type { LibraryCode, QueryProblem } from '../../model/index.ts'
import { spellingsOf } from '../../words/phrase.ts'
import { readDate } from './dates.ts'
import { tokenise, type Token } from './lexer.ts'
import { isGroup, type Query, type Term, type TextField } from './query.ts'

export interface Reading {
  /** What `after:7d` counts back from. */
  now: number
  /** A word must end where it was typed to end, unless a star follows it. */
  wholeWords?: boolean
}

/** There is no query where nothing can be looked for. An open quote is the one problem that leaves a query. */
export interface Parsed {
  query?: Query
  problem?: QueryProblem
}

/** What the fields and minus signs around a term say about it. */
interface Context {
  field: string
  negated: boolean
  depth: number
}

const DEEPEST = 32
const LONGEST_TERM = 500

class Unreadable extends Error {
  readonly problem: QueryProblem

  constructor({ kind, text, start, end }: Token, code: LibraryCode) {
    super(code)
    const values = { text: kind === 'field' ? `${text}:` : text, at: start + 1, longest: LONGEST_TERM }
    this.problem = { code, values, start, end }
  }
}

function grouped(kind: 'all' | 'any', given: (Query | undefined)[], { negated }: Context): Query | undefined {
  const own = negated === (kind === 'all') ? 'any' : 'all'
  const parts = given.flatMap((part) =>
    !part ? [] : isGroup(part) && part.kind === own ? part.parts : [part],
  )
  return parts.length > 1 ? { kind: own, parts } : parts[0]
}

function termFor(token: Token, { field, negated }: Context, { now, wholeWords }: Reading): Term | undefined {
  const { text, quoted } = token
  if (text.length > LONGEST_TERM) throw new Unreadable(token, 'query.tooLong')
  const starred = quoted ? !!token.starred : text.endsWith('*')
  if (field === 'is') {
    const name = text.toLowerCase()
    if (name === 'unread') return { kind: 'flag', flag: 'read', negated: !negated }
    if (name === 'read' || name === 'starred' || name === 'hidden')
      return { kind: 'flag', flag: name, negated }
    throw new Unreadable(token, 'query.notAState')
  }
  if (field === 'before' || field === 'after') {
    const time = readDate(text, now)
    if (time === undefined) throw new Unreadable(token, 'query.notADate')
    return { kind: 'since', time, negated: negated !== (field === 'before') }
  }
  if (field === 'tag')
    return { kind: 'tag', name: quoted ? text : text.replace(/\*$/, ''), prefix: starred, negated }

  // Korean writes its particles onto the word, so a whole word there is one that may go on.
  const whole = wholeWords && !/\p{sc=Hangul}$/u.test(text)
  const typed = starred ? text.trim() : quoted === 'closed' ? `"${text}"` : text.trim() + (whole ? ' ' : '')
  const spellings = spellingsOf(typed)
  if (spellings.length === 0) return undefined
  if (field === 'feed' || field === 'folder') return { kind: field, typed, spellings, negated }
  return { kind: 'text', field: field as TextField, typed, spellings, negated }
}

function readTokens(tokens: Token[], reading: Reading): Query | undefined {
  let at = 0
  const startsOperand = (): boolean => ['words', 'field', '(', 'NOT'].includes(tokens[at]?.kind ?? '')

  function skipOperator(): void {
    const operator = tokens[at++]!
    if (!startsOperand()) throw new Unreadable(operator, 'query.nothingAfter')
  }

  function operand(outer: Context): Query | undefined {
    const token = tokens[at]!
    if (token.kind === 'words') return termFor(tokens[at++]!, outer, reading)
    if (outer.depth === DEEPEST) throw new Unreadable(token, 'query.tooDeep')
    const context = { ...outer, depth: outer.depth + 1 }
    if (token.kind !== '(') {
      skipOperator()
      return operand(
        token.kind === 'NOT' ? { ...context, negated: !outer.negated } : { ...context, field: token.text },
      )
    }
    if (tokens[++at]?.kind === ')') throw new Unreadable(token, 'query.emptyGroup')
    const inside = alternatives(context)
    if (tokens[at++]?.kind !== ')') throw new Unreadable(token, 'query.openGroup')
    return inside
  }

  function sequence(context: Context): Query | undefined {
    const first = tokens[at]
    if (first?.kind === 'OR' || first?.kind === 'AND') throw new Unreadable(first, 'query.nothingBefore')
    const parts = []
    while (startsOperand()) {
      parts.push(operand(context))
      if (tokens[at]?.kind === 'AND') skipOperator()
    }
    return grouped('all', parts, context)
  }

  function alternatives(context: Context): Query | undefined {
    const parts = [sequence(context)]
    while (tokens[at]?.kind === 'OR') {
      skipOperator()
      parts.push(sequence(context))
    }
    return grouped('any', parts, context)
  }

  const query = alternatives({ field: 'text', negated: false, depth: 0 })
  if (tokens[at]) throw new Unreadable(tokens[at]!, 'query.strayParenthesis')
  return query
}

/** Reads a query as docs/guide/search.md describes it. */
export function parseQuery(source: string, reading: Reading): Parsed {
  const tokens = tokenise(source)
  const last = tokens.at(-1)
  const unclosed = last?.quoted === 'open' ? new Unreadable(last, 'query.openQuote').problem : undefined
  try {
    return { query: readTokens(tokens, reading), problem: unclosed }
  } catch (thrown) {
    if (thrown instanceof Unreadable) return { problem: unclosed ?? thrown.problem }
    throw thrown
  }
}
