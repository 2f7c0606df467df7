import { parseOrNull, stringify } from '../../json/index.ts'
import { upgradeSettings } from '../settings/upgrade.ts'
import { FRONT, HEAD, SETTINGS, type Kind } from './kinds.ts'
import type { Store, Writes } from './store.ts'

/** A damaged record is left as it is, to be set aside when it is read. */
function sound<T>(kind: Kind<T>, text: unknown): T | undefined {
  try {
    const value = parseOrNull(text as string) as T
    return kind.sound(value) ? value : undefined
  } catch {
    return undefined
  }
}

/**
 * Format 2 only adds to format 1, so this touches three small records, however large the library is.
 * Rows gain their new fields later, in `upkeep/old-rows.ts`.
 */
export async function toFormat2(store: Store): Promise<Writes> {
  const texts = await store.read([HEAD.name, SETTINGS.name, FRONT.name])
  const [head, settings, front] = [sound(HEAD, texts[0]), sound(SETTINGS, texts[1]), sound(FRONT, texts[2])]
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
  if (front?.stamp === head.stamp) {
    for (const row of Object.values(front.lists).flatMap(({ rows }) => rows)) row.tags = []
    writes.set(FRONT.name, stringify({ ...front, stamp }))
  }
  return writes
}
