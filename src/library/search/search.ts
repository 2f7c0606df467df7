import type { PlainView } from '../model.ts'
import type { Bounds, Search, SearchSelection } from '../reading/bounds.ts'
import { isListed, twinsOf, type LibraryState } from '../reading/state.ts'
import { belongsTo, walker, type Test } from '../reading/views.ts'
import { Inquiry } from './inquiry.ts'
import { parseQuery } from './parse.ts'
import { termsOf, type Query } from './query.ts'
import { NO, YES } from './verdict.ts'

const TRIED_AT_ONCE = 256

/** The articles that a search looks at. Hidden ones are among them only when it asks about them. */
function reachOf(state: LibraryState, query: Query, within: PlainView | undefined, bounds: Bounds): Test {
  const { ledger, marks, feeds, settings } = state
  const withHidden =
    bounds.everything ||
    within?.kind === 'hidden' ||
    termsOf(query).some((term) => term.kind === 'flag' && term.flag === 'hidden')
  const lately = (id: number): boolean =>
    isListed(state, id) && marks.usedAt(id) >= (bounds.since ?? Infinity)
  const present: Test = (id) =>
    feeds.has(ledger.feed(id)) || (isListed(state, id) && marks.keptAt(id) > 0) || lately(id)
  if (!within) return (id) => present(id) && (withHidden || !marks.has(id, 'hidden'))
  // "Unread only" tidies a feed's list. A search in it is often for something already read.
  const inView = belongsTo({ ...state, settings: { ...settings, hideRead: false } }, within, bounds.since)
  return (id) => present(id) && inView(id)
}

/** Results are newest first, whatever the order of other lists. */
export async function search(
  state: LibraryState,
  { query: source, within, wholeWords }: Search,
  bounds: Bounds,
): Promise<SearchSelection> {
  const { query, problem } = parseQuery(source, { now: state.records.now, wholeWords })
  if (!query)
    return { problem, take: () => [], paused: () => false, foundSoFar: () => [], passages: async () => ({}) }
  const { after, only = () => true, everything } = bounds
  const inquiry = await Inquiry.open(state, query, bounds)
  const { judge, pace } = inquiry
  const inReach = reachOf(state, query, within, bounds)
  const possible: Test = (id) => judge(id) !== NO && inReach(id)
  const earlierCopies = (id: number): number[] =>
    everything ? [] : twinsOf(state, id).filter((twin) => twin < id && possible(twin))
  const isResult: Test = (id) => judge(id) === YES && earlierCopies(id).length === 0
  const candidates = walker(state, (id) => possible(id) && only(id), 'newest', after)

  return {
    problem,
    terms: inquiry.terms.flatMap(({ negated, typed }) => (negated ? [] : typed)),
    paused: () => pace.paused,
    passages: (ids) => inquiry.passages(ids),
    foundSoFar: (count) =>
      walker(state, (id) => isResult(id) && inReach(id) && only(id), 'newest', after)(count),
    async take(count) {
      const found: number[] = []
      while (found.length < count) {
        const ids = candidates(Math.min(count - found.length, TRIED_AT_ONCE))
        await inquiry.decide([...ids, ...ids.flatMap(earlierCopies)], inReach)
        if (ids.length === 0 || pace.paused) break
        found.push(...ids.filter(isResult))
      }
      return found
    },
  }
}
