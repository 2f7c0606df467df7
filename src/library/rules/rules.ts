import type { Stored } from '../intake/incoming.ts'
import type { ListRow, Rule, Subscription } from '../model.ts'
import { listRows } from '../reading/lists.ts'
import { mark, markAutomatically } from '../reading/marking.ts'
import type { LibraryState } from '../reading/state.ts'
import { textMatcher } from '../search/matcher.ts'
import { parseQuery } from '../search/query.ts'
import { eligibleFor, search } from '../search/search.ts'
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
  for (const rule of state.settings.rules.filter((each) => covers(each, feed))) {
    const query = parseQuery(rule.query)
    const eligible = eligibleFor({ ...state, feeds: new Map([[feed.id, feed]]) }, query, { everything: true })
    const matches = textMatcher(query.text)
    for (const article of articles)
      if (eligible(article.id) && matches(article)) markAutomatically(state, article.id, rule.action)
  }
}

async function matching(state: LibraryState, rule: Rule, limit: number): Promise<number[]> {
  const feeds = new Set([...state.feeds.values()].filter((feed) => covers(rule, feed)).map(({ id }) => id))
  const { take } = await search(state, rule.query, {
    everything: true,
    only: (id) => feeds.has(state.ledger.feed(id)),
  })
  return take(limit)
}

export interface RulePreview {
  rows: ListRow[]
  count: number
  /** Counting stopped early. */
  more: boolean
}

export async function previewRule(state: LibraryState, rule: Rule): Promise<RulePreview> {
  const ids = await matching(state, rule, PREVIEW_COUNT + 1)
  return {
    rows: await listRows(state, ids.slice(0, PREVIEW_ROWS)),
    count: Math.min(ids.length, PREVIEW_COUNT),
    more: ids.length > PREVIEW_COUNT,
  }
}

/** Applies a rule to the stored articles, and gives those that it changed. */
export async function applyRule(state: LibraryState, rule: Rule): Promise<number[]> {
  return mark(state, { ids: await matching(state, rule, Infinity), flag: rule.action, value: true })
}
