import { PULL } from '../links/records.ts'
import type { SyncState } from './session.ts'

const MONTH = 30 * 86_400_000

/**
 * Retention spares what a feed still lists, which a server does not tell. In its place, an article is spared
 * for its first month or two on this device. So nothing that a server says, or fails to say, deletes one.
 */
export async function age({ records, feeds, now, nextId, noteGone }: SyncState): Promise<void> {
  const pull = (await records.get(PULL)) ?? {}
  const { aging } = pull
  if (aging && Math.abs(now - aging.at) < MONTH) return
  records.put(PULL, 0, { ...pull, aging: { below: nextId(), at: now } })
  if (!aging || now < aging.at) return
  const ids = [...feeds.values()].flatMap(({ id, server }) => (server?.id === undefined ? [] : id))
  await noteGone(ids, aging.below)
}
