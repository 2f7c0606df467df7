import { isGroup, type Query } from '../query/query.ts'

/** In this order, so that "all" is the least of its parts, "any" the greatest, and "not" a minus. */
export const [NO, MAYBE, YES] = [-1, 0, 1]

export type Judge = (id: number) => number

export const verdictOf = (holds: boolean): number => (holds ? YES : NO)

/** Judges a query from the verdicts on its terms. */
export function judgeOf<Leaf extends { kind: string }>(
  query: Query<Leaf>,
  forLeaf: (leaf: Leaf) => Judge,
): Judge {
  if (!isGroup(query)) return forLeaf(query)
  const judges = query.parts.map((part) => judgeOf(part, forLeaf))
  const decisive = query.kind === 'all' ? NO : YES
  return (id) => {
    let verdict = -decisive
    for (const judge of judges) {
      const own = judge(id)
      if (own === decisive) return own
      if (own === MAYBE) verdict = MAYBE
    }
    return verdict
  }
}
