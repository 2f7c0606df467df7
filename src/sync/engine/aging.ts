import { KNOWN } from '../../library/storage/kinds.ts'
import { PLACE } from './records.ts'
import type { SyncState } from './session.ts'

const MONTH = 30 * 86_400_000

/**
 * Retention spares what a feed still lists, which a server does not tell. In its place, an article is spared
 * for its first month or two on this device. So nothing that a server says, or fails to say, deletes one.
 */
export async function age({ records, feeds }: SyncState): Promise<void> {
  const place = (await records.get(PLACE)) ?? {}
  const { aging } = place
  if (aging && Math.abs(records.now - aging.at) < MONTH) return
  records.put(PLACE, 0, { ...place, aging: { below: records.head.nextArticle, at: records.now } })
  if (!aging || records.now < aging.at) return
  const ids = [...feeds.values()].flatMap(({ id, server }) => (server?.id === undefined ? [] : id))
  const knownByFeed = await records.load(KNOWN, ids)
  for (const id of ids) {
    const known = knownByFeed.get(id) ?? []
    const old = known.filter(({ article, gone }) => !gone && article < aging.below)
    for (const entry of old) entry.gone = true
    if (old.length > 0) records.put(KNOWN, id, known)
  }
}
