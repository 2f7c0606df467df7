import { parseOrNull, stringify } from '../../json/index.ts'
import type { Settings } from '../../model/index.ts'
import { ruleId } from '../../model/rules.ts'
import { upgradeQuery } from '../query/upgrade.ts'
import { LAUNCH_CACHE, HEAD, SETTINGS, type Kind } from './kinds.ts'
import type { Store, Writes } from './store.ts'

/** A damaged record is left as it is, to be set aside when it is read. */
export function readValid<T>(kind: Pick<Kind<T>, 'isValid'>, text: unknown): T | undefined {
  try {
    const value = parseOrNull(text as string) as T
    return kind.isValid(value) ? value : undefined
  } catch {
    return undefined
  }
}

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

/**
 * Format 2 only adds to format 1, so this touches three small records, however large the library is.
 * Rows gain their new fields later, in `upkeep/old-rows.ts`.
 */
export async function toFormat2(store: Store): Promise<Writes> {
  const texts = await store.read([HEAD.name, SETTINGS.name, LAUNCH_CACHE.name])
  const [head, settings, cache] = [
    readValid(HEAD, texts[0]),
    readValid(SETTINGS, texts[1]),
    readValid(LAUNCH_CACHE, texts[2]),
  ]
  const writes: Writes = new Map()
  // Format 2 comes here again if its record of the version is damaged.
  if (head?.clock || head?.oldRowsBelow) return writes
  if (settings) writes.set(SETTINGS.name, stringify(upgradeSettings(settings)))
  if (!head) return writes

  // A new stamp makes a write of the old version fail, should one be under way in a tab without locks.
  const stamp = `${head.stamp}2`
  writes.set(
    HEAD.name,
    stringify({
      ...head,
      stamp,
      stamps: { ...head.stamps, settings: stamp, front: stamp },
      oldRowsBelow: head.nextArticle,
    }),
  )
  if (cache?.stamp === head.stamp) {
    for (const row of Object.values(cache.lists).flatMap(({ rows }) => rows)) row.tags = []
    writes.set(LAUNCH_CACHE.name, stringify({ ...cache, stamp }))
  }
  return writes
}
