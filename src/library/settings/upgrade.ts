import type { Settings } from '../model.ts'
import { upgradeQuery } from '../search/upgrade.ts'
import { ruleId } from './rule-id.ts'

/** Settings of format 1, stored or in a backup, as format 2 has them. Its queries had fewer operators, and its rules no ids. */
export function upgradeSettings(old: Partial<Settings>): Partial<Settings> {
  const rules = old.rules?.map((rule, addedAt) => {
    const upgraded = { ...rule, query: upgradeQuery(rule.query) }
    return [ruleId(upgraded), { ...upgraded, id: ruleId(upgraded), addedAt }] as const
  })
  return {
    ...old,
    ...(rules && { rules: [...new Map(rules).values()] }),
    ...(old.searches && { searches: [...new Set(old.searches.map(upgradeQuery))] }),
  }
}
