import type { Stored } from '../intake/incoming.ts'
import type { ListPage, ListRequest, ListRow, Rule, Subscription } from '../model.ts'
import type { SearchSelection } from '../reading/bounds.ts'
import { listRows } from '../reading/lists.ts'
import { mark, markAutomatically } from '../reading/marking.ts'
import { search } from '../reading/selection.ts'
import type { LibraryState } from '../reading/state.ts'
import { tag, tagAutomatically } from '../reading/tagging.ts'
import { conditionOf } from '../search/conditions.ts'
import { textTest } from '../search/matcher.ts'
import { parseQuery } from '../search/parse.ts'
import { judgeOf, verdictOf, YES } from '../search/verdict.ts'
import { addressKey } from '../subscriptions/address.ts'
import { isWithin } from '../subscriptions/folders.ts'

const PREVIEW_ROWS = 8
const PREVIEW_COUNT = 100

function covers({ scope }: Rule, feed: Subscription): boolean {
  if (scope.kind === 'folder') return isWithin(feed.folder, scope.path)
  return scope.kind === 'all' || addressKey(scope.url) === addressKey(feed.url)
}

/** Runs every rule, in order, on a feed's new articles. */
export function applyOnArrival(state: LibraryState, feed: Subscription, articles: Stored[]): void {
  const rules = state.settings.rules.filter((rule) => covers(rule, feed))
  if (rules.length === 0 || articles.length === 0) return
  const tests = new Map(articles.map((article) => [article.id, textTest(article)]))
  for (const rule of rules) {
    const { query } = parseQuery(rule.query, { now: state.records.now, wholeWords: rule.wholeWords })
    if (!query) continue
    const judge = judgeOf(query, (term) =>
      term.kind === 'text' ? (id) => verdictOf(tests.get(id)!(term)) : conditionOf(state, term),
    )
    const ids = [...tests.keys()].filter((id) => judge(id) === YES)
    if (rule.action !== 'tag') for (const id of ids) markAutomatically(state, id, rule.action)
    else if (rule.tag?.trim() && ids.length > 0) tagAutomatically(state, ids, rule.tag)
  }
}

function matching(state: LibraryState, rule: Rule, ms?: number): Promise<SearchSelection> {
  const feeds = new Set([...state.sources.values()].filter((feed) => covers(rule, feed)).map(({ id }) => id))
  return search(state, rule, { everything: true, only: (id) => feeds.has(state.ledger.feed(id)), ms })
}

export interface PreviewRequest extends Rule, Pick<ListRequest, 'pace'> {
  /** Count every match. Applying the rule is then quick, as the search has been done. */
  all?: boolean
}

export interface RulePreview extends Pick<ListPage, 'problem' | 'unfinished'> {
  rows: ListRow[]
  count: number
  /** Counting stopped early. */
  more: boolean
  /** The query holds nothing to look for. */
  empty?: boolean
}

export async function previewRule(
  state: LibraryState,
  { pace, all, ...rule }: PreviewRequest,
): Promise<RulePreview> {
  const { take, paused, problem, terms } = await matching(state, rule, pace?.ms)
  const most = all ? Infinity : PREVIEW_COUNT
  const ids = await take(most + 1)
  if (paused()) return { rows: [], count: 0, more: false, problem, unfinished: true }
  const rows = await listRows(state, ids.slice(0, PREVIEW_ROWS))
  return { rows, count: Math.min(ids.length, most), more: ids.length > most, problem, empty: !terms }
}

/** Applies a rule to the stored articles, and gives those that it changed. */
export async function applyRule(state: LibraryState, rule: Rule): Promise<number[]> {
  const ids = await (await matching(state, rule)).take(Infinity)
  return rule.action === 'tag'
    ? tag(state, { ids, tag: rule.tag ?? '', value: true })
    : mark(state, { ids, flag: rule.action, value: true, exactly: rule.action === 'hidden' })
}
