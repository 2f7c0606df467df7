// Rules and saved searches. Each change is made to the list as it is stored, never to a tab's copy of
// it, and its time is noted so that backups can be merged.
import type { Rule, Settings } from '../model.ts'
import { readSettings, updateSettings } from '../settings.ts'
import { HISTORY, type History } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { after } from '../time/stamps.ts'
import { meaningOf, ruleId } from './rule-id.ts'

export const readHistory = async (records: Records): Promise<History> =>
  (await records.get(HISTORY)) ?? { rules: [], searches: [] }

async function note(records: Records, list: keyof History, key: string, exists: boolean): Promise<void> {
  const history = await readHistory(records)
  const stamps = new Map(history[list])
  stamps.set(key, after(stamps.get(key), records.now) * (exists ? 1 : -1))
  records.put(HISTORY, 0, { ...history, [list]: [...stamps] })
}

export const inOrder = (rules: Rule[]): Rule[] =>
  rules.toSorted((a, b) => a.addedAt! - b.addedAt! || (a.id! < b.id! ? -1 : 1))

/** Adds a rule, or replaces the one with its id. A rule that was deleted meanwhile comes back in its place. */
export async function saveRule(records: Records, rule: Rule): Promise<Rule> {
  const { rules } = await readSettings(records)
  const named = (id?: string): Rule | undefined => rules.find((other) => other.id === id)
  const namesake = named(ruleId(rule))
  const edited = namesake && meaningOf(namesake) !== meaningOf(rule)
  const id = rule.id ?? ruleId(rule, edited ? String(records.now) : '')
  const before = named(id)
  if (before && meaningOf(before) === meaningOf(rule)) return before
  const saved = {
    ...rule,
    id,
    addedAt: before?.addedAt ?? rule.addedAt ?? after(rules.at(-1)?.addedAt, records.now),
  }
  await updateSettings(records, { rules: inOrder([...rules.filter((other) => other !== before), saved]) })
  await note(records, 'rules', id, true)
  return saved
}

export async function deleteRule(records: Records, id: string): Promise<void> {
  const { rules } = await readSettings(records)
  if (!rules.some((rule) => rule.id === id)) return
  await updateSettings(records, { rules: rules.filter((rule) => rule.id !== id) })
  await note(records, 'rules', id, false)
}

export async function saveSearch(records: Records, query: string, saved: boolean): Promise<void> {
  const { searches } = await readSettings(records)
  if (searches.includes(query) === saved) return
  await updateSettings(records, {
    searches: saved ? [...searches, query] : searches.filter((other) => other !== query),
  })
  await note(records, 'searches', query, saved)
}

/** Stores what the person chose. A whole list of rules or searches is taken as the changes that lead to it. */
export async function choose(
  records: Records,
  { rules, searches, layouts, ...patch }: Partial<Settings>,
): Promise<void> {
  const before = await readSettings(records)
  await updateSettings(records, {
    ...patch,
    ...(patch.defaultFeedUrl !== undefined && { defaultFeedChosen: true }),
    ...(layouts && { layouts: { ...before.layouts, ...layouts } }),
  })
  if (rules) {
    const wanted = new Set<string | undefined>()
    for (const rule of rules) wanted.add((await saveRule(records, rule)).id)
    for (const { id } of before.rules) if (!wanted.has(id)) await deleteRule(records, id!)
  }
  for (const query of searches ? [...before.searches, ...searches] : [])
    await saveSearch(records, query, searches!.includes(query))
}
