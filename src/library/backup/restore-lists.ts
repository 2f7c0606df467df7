import type { Rule } from '../model.ts'
import { readSettings, updateSettings } from '../settings.ts'
import { inOrder, readHistory } from '../settings/lists.ts'
import { meaningOf, ruleId } from '../settings/rule-id.ts'
import { HISTORY, type History } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { after, AUTOMATIC, later, theirsWins } from '../time/stamps.ts'

export interface Lists {
  rules: Rule[]
  searches: string[]
}

type Stamps = Map<string, number>

/** What exists and has no time of change is from format 1, and older than any change. */
function stampsOf(history: History['rules'], existing: string[]): Stamps {
  const stamps = new Map(history.map(([key, stamp]) => [key, -Math.abs(stamp)]))
  for (const key of existing) stamps.set(key, Math.max(AUTOMATIC, Math.abs(stamps.get(key) ?? 0)))
  return stamps
}

function mergeStamps(ours: Stamps, theirs: Stamps, reviveAt?: number): Stamps {
  const merged = new Map(ours)
  for (const [key, stamp] of theirs) {
    const latest = later(ours.get(key), stamp)
    merged.set(key, reviveAt && stamp > 0 && latest < 0 ? after(latest, reviveAt) : latest)
  }
  return merged
}

/** Merges rules and saved searches, the later change winning, and tells which of the backup's it left out and which of the library's it removed. */
export async function restoreLists(
  records: Records,
  backup: Lists,
  history?: History,
  revive?: boolean,
): Promise<Record<'leftOut' | 'removed', Lists>> {
  const [ours, ourHistory] = await Promise.all([readSettings(records), readHistory(records)])
  const theirs = {
    ...backup,
    rules: backup.rules.map((rule, i) => ({
      ...rule,
      id: rule.id ?? ruleId(rule),
      addedAt: rule.addedAt ?? i,
    })),
  }
  const ids = ({ rules }: Lists): string[] => rules.map(({ id }) => id!)
  const reviveAt = revive ? records.now : undefined
  const [ourTimes, theirTimes] = [
    stampsOf(ourHistory.rules, ids(ours)),
    stampsOf(history?.rules ?? [], ids(theirs)),
  ]
  const ruleTimes = mergeStamps(ourTimes, theirTimes, reviveAt)
  const searchTimes = mergeStamps(
    stampsOf(ourHistory.searches, ours.searches),
    stampsOf(history?.searches ?? [], theirs.searches),
    reviveAt,
  )

  const rules = new Map(ours.rules.map((rule) => [rule.id!, rule]))
  for (const rule of theirs.rules) {
    const own = rules.get(rule.id) ?? rule
    const wins = theirsWins(
      [meaningOf(own), ourTimes.get(rule.id) ?? 0],
      [meaningOf(rule), theirTimes.get(rule.id)!],
    )
    rules.set(rule.id, { ...(wins ? rule : own), addedAt: Math.min(own.addedAt!, rule.addedAt) })
  }
  const dead = ({ rules, searches }: Lists): Lists => ({
    rules: rules.filter(({ id }) => ruleTimes.get(id!)! < 0),
    searches: searches.filter((query) => searchTimes.get(query)! < 0),
  })
  await updateSettings(records, {
    rules: inOrder([...rules.values()].filter(({ id }) => ruleTimes.get(id!)! > 0)),
    searches: [...new Set([...ours.searches, ...theirs.searches])]
      .filter((query) => searchTimes.get(query)! > 0)
      .sort((a, b) => searchTimes.get(a)! - searchTimes.get(b)!),
  })
  records.put(HISTORY, 0, { rules: [...ruleTimes], searches: [...searchTimes] })
  return { leftOut: dead(theirs), removed: dead(ours) }
}
