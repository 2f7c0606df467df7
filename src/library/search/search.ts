import type { PlainView } from '../../model/index.ts'
import type { Bounds, Search, SearchSelection } from '../state/selection.ts'
import { isListed, duplicatesOf, type LibraryState } from '../state/state.ts'
import { belongsTo, walker, type Test } from '../state/views.ts'
import { Evaluation, type SearchState } from './evaluation.ts'
import { parseQuery } from '../query/parse.ts'
import { termsOf, type Query } from '../query/query.ts'
import { NO, YES } from './verdict.ts'

const TRIED_AT_ONCE = 256

/** The articles that a search looks at. Hidden ones are among them only when it asks about them. */
function reachOf(state: LibraryState, query: Query, within: PlainView | undefined, bounds: Bounds): Test {
  const { timeline, marks, feeds, settings } = state
  const withHidden =
    bounds.everything ||
    within?.kind === 'hidden' ||
    termsOf(query).some((term) => term.kind === 'flag' && term.flag === 'hidden')
  const lately = (id: number): boolean =>
    isListed(state, id) && marks.usedAt(id) >= (bounds.since ?? Infinity)
  const present: Test = (id) =>
    feeds.has(timeline.feed(id)) || (isListed(state, id) && marks.keptAt(id) > 0) || lately(id)
  if (!within) return (id) => present(id) && (withHidden || !marks.has(id, 'hidden'))
  // "Unread only" tidies a feed's list. A search in it is often for something already read.
  const inView = belongsTo({ ...state, settings: { ...settings, hideRead: false } }, within, bounds.since)
  return (id) => present(id) && inView(id)
}

/** Results are newest first, whatever the order of other lists. */
export function search(
  state: SearchState,
  { query: source, within, wholeWords }: Search,
  bounds: Bounds,
): SearchSelection {
  const { query, problem } = parseQuery(source, { now: state.records.now, wholeWords })
  if (!query)
    return { problem, take: () => [], paused: () => false, foundSoFar: () => [], passages: async () => ({}) }
  const { after, only = () => true, everything } = bounds
  const evaluation = new Evaluation(state, query, bounds)
  const { judge } = evaluation
  const reaches = reachOf(state, query, within, bounds)
  const inReach: Test = (id) => id < state.nextId && reaches(id)
  const possible: Test = (id) => judge(id) !== NO && inReach(id)
  const earlierDuplicates = (id: number): number[] =>
    everything ? [] : duplicatesOf(state, id).filter((duplicate) => duplicate < id && possible(duplicate))
  const isResult: Test = (id) => judge(id) === YES && earlierDuplicates(id).length === 0
  const candidates = walker(state, (id) => possible(id) && only(id), 'newest', after)

  return {
    problem,
    terms: evaluation.terms.flatMap(({ negated, typed }) => (negated ? [] : typed)),
    paused: () => evaluation.paused,
    passages: (ids) => evaluation.passages(ids),
    foundSoFar: (count) =>
      walker(state, (id) => isResult(id) && inReach(id) && only(id), 'newest', after)(count),
    async take(count) {
      const found: number[] = []
      while (found.length < count) {
        const ids = candidates(Math.min(count - found.length, TRIED_AT_ONCE))
        await evaluation.decide([...ids, ...ids.flatMap(earlierDuplicates)], inReach)
        if (ids.length === 0 || evaluation.paused) break
        found.push(...ids.filter(isResult))
      }
      return found
    },
  }
}
