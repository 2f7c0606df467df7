import { bare, leftOutOf } from './bare.ts'
import { fold } from './fold.ts'
import type { Spelling } from './phrase.ts'

/** A text to look in. Its folded and bare forms are each made once, when first needed. */
export class Haystack {
  readonly #folded: string
  #bare?: string

  constructor(text: string) {
    this.#folded = fold(text)
  }

  has(spellings: readonly Spelling[]): boolean {
    const within = (text: string): boolean => spellings.some(({ pattern }) => text.search(pattern) >= 0)
    if (within(this.#folded)) return true
    this.#bare ??= bare(this.#folded)
    return this.#bare.length < this.#folded.length && within(this.#bare)
  }
}

export interface Match {
  start: number
  end: number
  /** The place of its term among those that were given. */
  term: number
}

/** A rewritten text, and the way back from its offsets. */
interface Rewritten {
  text: string
  /** Where the character at an offset came from. With `up`, an offset inside a character goes to its end. */
  origin(at: number, up?: boolean): number
}

function rewriteAll(source: string, pattern: RegExp, rewrite: (found: string) => string): Rewritten {
  /** Each change of length: where it starts and ends in the new text, and then in the old. */
  const edits: [number, number, number, number][] = []
  let growth = 0
  const text = source.replace(pattern, (found, at: number) => {
    const next = rewrite(found)
    if (next.length !== found.length)
      edits.push([at + growth, at + growth + next.length, at, at + found.length])
    growth += next.length - found.length
    return next
  })
  function origin(at: number, up = false): number {
    let [low, high] = [0, edits.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (edits[middle]![0] <= at) low = middle + 1
      else high = middle
    }
    const [start, end, oldStart, oldEnd] = edits[low - 1] ?? [0, 0, 0, 0]
    if (at >= end) return oldEnd + at - end
    return up && at > start ? oldEnd : oldStart
  }
  return { text, origin }
}

/** A character beyond ASCII, with whatever folding may merge into it. */
const CLUSTER = /[^\0-\x7f][\p{M}\u1160-\u11ff\uff9e\uff9f]*/gu

/** Where the terms are in a text as it was written, in order. Matches may overlap. */
export function findMatches(text: string, terms: readonly (readonly Spelling[])[]): Match[] {
  const folded = rewriteAll(text, CLUSTER, fold)
  const lower = folded.text.toLowerCase()
  const forms: Rewritten[] = [
    { text: lower, origin: (at) => at },
    rewriteAll(lower, leftOutOf(lower), () => ''),
  ]
  if (forms[1]!.text.length === lower.length) forms.pop()
  const matches: Match[] = []
  for (const form of forms) {
    terms.forEach((spellings, term) => {
      for (const found of spellings.flatMap(({ pattern }) => [...form.text.matchAll(pattern)])) {
        // A particle goes with its word: WebKit does not join Arabic letters across the edge of a mark.
        const start = found.index && form.origin(found.index - 1) + 1
        const end = form.origin(found.index + found[0].length - 1) + 1
        matches.push({ start: folded.origin(start), end: folded.origin(end, true), term })
      }
    })
  }
  return matches.sort((a, b) => a.start - b.start)
}
