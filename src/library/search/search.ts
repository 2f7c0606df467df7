import type { Bounds, Selection } from '../reading/bounds.ts'
import { twinsOf, type LibraryState } from '../reading/state.ts'
import { walker, type Test } from '../reading/views.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import { consultIndex } from './candidates.ts'
import { feedMatcher, textMatcher } from './matcher.ts'
import { parseQuery, type Query } from './query.ts'
import { hasSpaces } from './words.ts'

const READ_AT_ONCE = 128

/**
 * How many candidates to try next. Neighbours in time lie in different pages, so a search that keeps
 * coming up short does better to take very many and read them in order of id.
 */
const nextSize = (size: number, round: number): number =>
  round < 4 ? size : size < 512 ? size * 2 : size * 32

/** Results are newest first, whatever the order of other lists. */
export async function search(state: LibraryState, source: string, bounds: Bounds): Promise<Selection> {
  const query = parseQuery(source)
  const { after, only, everything } = bounds
  if (query.text.length + query.state.length === 0) return { take: () => [] }
  const eligible = eligibleFor(state, query, bounds)
  const matches = textMatcher(query.text)
  const needsBody = query.text.some(({ field }) => ['text', 'body', 'category'].includes(field))
  const needsText = query.text.some(({ field }) => field !== 'feed')
  const { possible, certain } = await consultIndex(state.records, query.text)
  const candidates = walker(
    state,
    (id) => possible(id) && (!only || only(id)) && eligible(id),
    'newest',
    after,
  )

  async function matching(ids: number[]): Promise<number[]> {
    // In order of id, each page is read once however many of its articles are in doubt.
    const doubtful = needsText ? ids.filter((id) => !certain(id)).sort((a, b) => a - b) : []
    const failed = new Set<number>()
    for (let at = 0; at < doubtful.length; at += READ_AT_ONCE) {
      const some = doubtful.slice(at, at + READ_AT_ONCE)
      const [rows, bodies] = await Promise.all([
        rowPages.read(state.records, some),
        bodyPages.read(state.records, needsBody ? some : []),
      ])
      state.records.trim()
      some.forEach((id, i) => matches({ row: rows[i], body: bodies[i] }) || failed.add(id))
    }
    return ids.filter((id) => !failed.has(id))
  }

  async function withoutCopies(ids: number[]): Promise<number[]> {
    if (everything) return ids
    const earlier = (id: number): number[] =>
      twinsOf(state, id).filter((twin) => twin < id && possible(twin) && eligible(twin))
    const listed = new Set(await matching(ids.flatMap(earlier)))
    return ids.filter((id) => !earlier(id).some((twin) => listed.has(twin)))
  }

  let found: number[] = []
  let rounds = 0
  return {
    terms: termsToHighlight(query),
    async take(count) {
      for (let size = count; found.length < count; size = nextSize(size, ++rounds)) {
        const ids = candidates(size)
        if (ids.length === 0) break
        found = found.concat(await withoutCopies(await matching(ids)))
      }
      return found.splice(0, count)
    },
  }
}

/** The part of a query that needs no text. A mark changed since the search was opened counts either way. */
export function eligibleFor(
  { ledger, marks, feeds }: LibraryState,
  { text, state: asked }: Query,
  { since = Infinity, everything }: Bounds,
): Test {
  if (text.length + asked.length === 0) return () => false
  const wanted = new Set([...feeds.values()].filter(feedMatcher(text)).map(({ id }) => id))
  const states =
    everything || asked.some(({ flag }) => flag === 'hidden')
      ? asked
      : [...asked, { flag: 'hidden', value: false } as const]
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
