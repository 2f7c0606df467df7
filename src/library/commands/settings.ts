// Each change is made to what is stored, never to a tab's copy of it.
import { after } from '../../model/change.ts'
import type { Definition, NewChange, Rule, Settings } from '../../model/index.ts'
import { meaningOf, ruleId } from '../../model/rules.ts'
import { applyChanges } from '../changes/apply.ts'
import { presentDefinitions, presented, withRefs } from '../changes/definitions.ts'
import { saveSettings, type LibraryState } from '../state/state.ts'

function define(state: LibraryState, subject: 'rule' | 'search', id: string, definition?: Definition): void {
  const value = definition ? withRefs(state, definition) : null
  applyChanges(state, [{ subject, id, field: 'definition', value, by: 'person' }])
  presentDefinitions(state)
}

/** Adds a rule, or replaces the one with its id. For a new one that the library has already, it gives that one. */
export function saveRule(state: LibraryState, rule: Rule): Rule {
  const {
    settings: { rules },
    records: { now },
  } = state
  const same = rules.find(
    (other) => meaningOf(other) === meaningOf(rule) && (rule.id ?? other.id) === other.id,
  )
  if (same) return same
  const id = rule.id ?? ruleId(rule, rules.some((other) => other.id === ruleId(rule)) ? String(now) : '')
  const addedAt =
    rules.find((other) => other.id === id)?.addedAt ?? rule.addedAt ?? after(rules.at(-1)?.addedAt, now)
  define(state, 'rule', id, { ...rule, id, addedAt })
  return { ...rule, id, addedAt }
}

export const deleteRule = (state: LibraryState, { id }: { id: string }): void => define(state, 'rule', id)

export function saveSearch(state: LibraryState, { query, saved }: { query: string; saved: boolean }): void {
  const searches = presented(state, 'search')
  const ids = [...searches.keys()].filter((id) => searches.get(id)!.query === query)
  // A search's id is what it first said. One that has followed a rename may have this id already.
  const id = searches.has(query) ? `${query} ${state.records.now}` : query
  if (saved && ids.length === 0) define(state, 'search', id, { query })
  if (!saved) for (const each of ids) define(state, 'search', each)
}

/** Stores what the person chose. A whole list of rules or searches is taken as the changes that lead to it. */
export function updateSettings(
  state: LibraryState,
  { rules, searches, layouts, ...patch }: Partial<Settings>,
): void {
  const before = { ...state.settings }
  const values = {
    ...patch,
    ...(patch.defaultFeedUrl !== undefined && { defaultFeedChosen: true }),
    ...(layouts && { layouts: { ...before.layouts, ...layouts } }),
  }
  saveSettings(state, {})
  applyChanges(
    state,
    Object.entries(values).map(([id, value]): NewChange => ({
      subject: 'setting',
      id,
      field: 'value',
      value,
      by: 'person',
    })),
  )
  const wanted = rules?.map((rule) => saveRule(state, rule).id)
  for (const { id } of wanted ? before.rules : []) if (!wanted!.includes(id)) deleteRule(state, { id: id! })
  for (const query of searches ? [...before.searches, ...searches] : [])
    saveSearch(state, { query, saved: searches!.includes(query) })
}
