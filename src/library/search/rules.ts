import { addressKey } from '../../model/address.ts'
import { isWithin } from '../../model/folders.ts'
import type { Flag, NewChange, Rule, Subscription } from '../../model/index.ts'
import { tagField } from '../../model/marks.ts'
import { applyChanges } from '../changes/apply.ts'
import { tagNamed, tagsInUse, tagsOfRule } from '../changes/tags.ts'
import type { Stored } from '../content/content.ts'
import { parseQuery } from '../query/parse.ts'
import type { LibraryState } from '../state/state.ts'
import { conditionOf } from './conditions.ts'
import { textTest } from './matcher.ts'
import { judgeOf, verdictOf, YES } from './verdict.ts'

export function covers({ scope }: Rule, feed: Subscription): boolean {
  if (scope.kind === 'folder') return isWithin(feed.folder, scope.path)
  return scope.kind === 'all' || addressKey(scope.url) === addressKey(feed.url)
}

/** The marks that a rule sets. */
export const fieldsOf = (state: LibraryState, { action, tag }: Rule): string[] =>
  action === 'tag' ? tagsOfRule(tag).map((typed) => tagField(tagNamed(typed, tagsInUse(state)))) : [action]

/** Runs every rule, in order, on a feed's new articles. */
export function runRules(
  state: LibraryState,
  feed: Subscription,
  articles: Stored[],
  setFlag: (id: number, flag: Flag) => void,
): void {
  const rules = state.settings.rules.filter((rule) => covers(rule, feed))
  const tests = new Map(rules.length > 0 ? articles.map((article) => [article.id, textTest(article)]) : [])
  for (const rule of rules) {
    const { query } = parseQuery(rule.query, { now: state.records.now, wholeWords: rule.wholeWords })
    if (!query) continue
    const judge = judgeOf(query, (term) =>
      term.kind === 'text' ? (id) => verdictOf(tests.get(id)!(term)) : conditionOf(state, term),
    )
    const ids = [...tests.keys()].filter((id) => judge(id) === YES)
    if (rule.action !== 'tag') for (const id of ids) setFlag(id, rule.action)
    else
      for (const field of ids.length > 0 ? fieldsOf(state, rule) : [])
        applyChanges(
          state,
          ids.map((id): NewChange => ({
            subject: 'article',
            id,
            field,
            value: true,
            by: 'rule',
            how: 'automatic',
          })),
        )
  }
}
