import type { Bounds, Selection } from '../reading/selection.ts'
import { twinsOf, type Shelf } from '../reading/shelf.ts'
import { walker, type Test } from '../reading/views.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import { consultIndex } from './candidates.ts'
import { feedMatcher, textMatcher } from './matcher.ts'
import { parseQuery, type Query } from './query.ts'
import { hasSpaces } from './words.ts'

/** Articles whose text is read at a time. */
const BATCH = 16

/** Results are newest first, whatever the order of other lists. */
export async function search(shelf: Shelf, source: string, bounds: Bounds): Promise<Selection> {
  const query = parseQuery(source)
  const { after, only, everything } = bounds
  if (query.text.length + query.state.length === 0) return { take: () => [] }
  const eligible = eligibleFor(shelf, query, bounds)
  const matches = textMatcher(query.text)
  const needsText = query.text.some(({ field }) => field !== 'feed')
  const { possible, certain } = await consultIndex(shelf.records, query.text)
  const candidates = walker(
    shelf,
    (id) => possible(id) && (!only || only(id)) && eligible(id),
    'newest',
    after,
  )

  async function matching(ids: number[]): Promise<number[]> {
    const doubtful = needsText ? ids.filter((id) => !certain(id)) : []
    const [rows, bodies] = await Promise.all([
      rowPages.read(shelf.records, doubtful),
      bodyPages.read(shelf.records, doubtful),
    ])
    shelf.records.trim()
    const failed = new Set(doubtful.filter((_, i) => !matches({ row: rows[i], body: bodies[i] })))
    return ids.filter((id) => !failed.has(id))
  }

  async function withoutCopies(ids: number[]): Promise<number[]> {
    if (everything) return ids
    const earlier = (id: number): number[] =>
      twinsOf(shelf, id).filter((twin) => twin < id && possible(twin) && eligible(twin))
    const listed = new Set(await matching(ids.flatMap(earlier)))
    return ids.filter((id) => !earlier(id).some((twin) => listed.has(twin)))
  }

  const found: number[] = []
  return {
    terms: termsToHighlight(query),
    async take(count) {
      while (found.length < count) {
        const ids = candidates(Math.min(count, BATCH))
        if (ids.length === 0) break
        found.push(...(await withoutCopies(await matching(ids))))
      }
      return found.splice(0, count)
    },
  }
}

/** The part of a query that needs no text. A mark changed since the search was opened counts either way. */
export function eligibleFor(
  { ledger, marks, feeds }: Shelf,
  { text, state }: Query,
  { since = Infinity, everything }: Bounds,
): Test {
  if (text.length + state.length === 0) return () => false
  const wanted = new Set([...feeds.values()].filter(feedMatcher(text)).map(({ id }) => id))
  const states =
    everything || state.some(({ flag }) => flag === 'hidden')
      ? state
      : [...state, { flag: 'hidden', value: false } as const]
  return (id) =>
    wanted.has(ledger.feed(id)) &&
    states.every(
      ({ flag, value }) => marks.has(id, flag) === value || Math.abs(marks.stamp(id, flag)) >= since,
    )
}

function termsToHighlight({ text }: Query): string[] {
  const spaced = (word: string, before?: string): string =>
    before && hasSpaces(before) && hasSpaces(word) ? ` ${word}` : word
  return text
    .filter(({ negated, field }) => !negated && !['feed', 'link', 'category'].includes(field))
    .map(({ words }) => words.map((word, i) => spaced(word, words[i - 1])).join(''))
}
