import { isGroup, termsOf, type Query, type StateTerm, type TextTerm } from '../query/query.ts'

/** Stands for `texts[part]`. */
export interface TextPart {
  kind: 'part'
  part: number
}

/** A query, cut into what marks and feeds decide, which may change at any moment, and what text alone does. */
export interface Plan {
  outline: Query<StateTerm | TextPart>
  texts: Query<TextTerm>[]
}

const isText = (query: Query): query is Query<TextTerm> => termsOf(query).every(({ kind }) => kind === 'text')

/** Long words are rare, and an exclusion rules out little. */
const narrowing = (query: Query<TextTerm>): number =>
  isGroup(query) || query.negated ? 0 : query.typed.length

export function planOf(whole: Query): Plan {
  const texts: Plan['texts'] = []
  const set = (text: Query<TextTerm>): TextPart => ({ kind: 'part', part: texts.push(text) - 1 })
  function outlineOf(query: Query): Plan['outline'] {
    if (!isGroup(query)) return query.kind === 'text' ? set(query) : query
    const { kind, parts } = query
    const text = parts.filter(isText).sort((a, b) => narrowing(b) - narrowing(a))
    const others = parts.filter((part) => !isText(part)).map(outlineOf)
    return { kind, parts: text.length > 0 ? [set({ kind, parts: text }), ...others] : others }
  }
  return { outline: outlineOf(whole), texts }
}
