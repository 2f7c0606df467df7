import type { ListPage, ListRow, Pace, Rule } from '../../model/index.ts'
import { listRows } from '../queries/lists.ts'
import { covers, fieldsOf } from '../search/rules.ts'
import { searching, type Find } from '../search/searching.ts'
import type { SearchSelection } from '../state/selection.ts'
import type { LibraryState } from '../state/state.ts'
import type { Database } from '../store/database.ts'
import { setField, withDuplicates } from './marking.ts'

const PREVIEW_ROWS = 8
const PREVIEW_COUNT = 100

function matching(
  { allFeeds, timeline }: LibraryState,
  find: Find,
  rule: Rule,
  pace?: Pace,
): SearchSelection {
  const feeds = new Set([...allFeeds.values()].filter((feed) => covers(rule, feed)).map(({ id }) => id))
  return find(rule, { everything: true, only: (id) => feeds.has(timeline.feed(id)), pace })
}

export interface RulePreview extends Pick<ListPage, 'problem' | 'unfinished'> {
  rows: ListRow[]
  count: number
  /** Counting stopped early. */
  more: boolean
  /** The query holds nothing to look for. */
  empty?: boolean
}

export const previewRule = (
  database: Database,
  { pace, ...rule }: Rule & { pace?: Pace },
): Promise<RulePreview> =>
  searching(database, async (state, find) => {
    const { take, paused, problem, terms } = matching(state, find, rule, pace)
    const ids = await take(PREVIEW_COUNT + 1)
    if (paused()) return { rows: [], count: 0, more: false, problem, unfinished: true }
    const rows = await listRows(state, ids.slice(0, PREVIEW_ROWS))
    return {
      rows,
      count: Math.min(ids.length, PREVIEW_COUNT),
      more: ids.length > PREVIEW_COUNT,
      problem,
      empty: !terms,
    }
  })

export const findMatches = (database: Database, rule: Rule): Promise<number[]> =>
  searching(database, async (state, find) => matching(state, find, rule).take(Infinity))

/** Applies a rule to these articles, but over no choice of the person's. Gives those that it changed. */
export function applyRule(state: LibraryState, rule: Rule, matches: number[]): number[] {
  const ids = rule.action === 'read' ? withDuplicates(state, matches) : matches
  const changed = fieldsOf(state, rule).flatMap((field) =>
    setField(
      state,
      ids.filter((id) => !state.marks.isChosen(id, field)),
      field,
      true,
    ),
  )
  return [...new Set(changed)]
}

/** The articles that match a hide rule which was deleted, are hidden, and match none that is left. */
export async function hiddenOnlyBy(database: Database, rule: Rule): Promise<number[]> {
  return searching(database, async (state, find) => {
    const hidden = new Set(
      (await matching(state, find, rule).take(Infinity)).filter((id) => state.marks.has(id, 'hidden')),
    )
    for (const other of state.settings.rules) {
      if (other.action !== 'hidden' || other.id === rule.id || hidden.size === 0) continue
      for (const id of await matching(state, find, other).take(Infinity)) hidden.delete(id)
    }
    return [...hidden]
  })
}
