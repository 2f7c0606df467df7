import { NEWS, type DevicesStatus, type Follower, type Transaction } from '../../library/index.ts'
import { ACCOUNT, TOMBSTONES, type QueuedTombstone } from './account.ts'

/** `null` where no store is connected. */
export async function devicesStatus(library: Transaction): Promise<DevicesStatus | null> {
  const account = await library.records.get(ACCOUNT)
  if (!account) return null
  const log = await library.log()
  const onlyChecked = [...library.allFeeds.keys()].filter(
    (id) =>
      log
        .of({ subject: 'feed', id })
        .map(({ field }) => field)
        .join() === NEWS,
  )
  const { kind, address, device, succeededAt, error, progress, used, damaged } = account
  const [others, waiting] = [account.others.filter(({ left }) => !left), log.size - onlyChecked.length]
  return { kind, address, device, others, succeededAt, error, progress, used, damaged, waiting }
}

export async function queueTombstones({ records }: Transaction, more: QueuedTombstone[]): Promise<void> {
  if (more.length > 0) records.put(TOMBSTONES, 0, [...((await records.get(TOMBSTONES)) ?? []), ...more])
}

export async function tombstonesOf(library: Transaction, feeds: number[]): Promise<QueuedTombstone[]> {
  const seen = await library.seenItems(feeds)
  return feeds.flatMap((feed) =>
    (seen.get(feed) ?? []).flatMap(({ article, id }): QueuedTombstone[] => (article ? [] : [[feed, id]])),
  )
}

export const devicesFollower: Follower = {
  account: ACCOUNT,
  async beforeCommit(library) {
    const { records, allFeeds, timeline, changes } = library
    const account = await records.get(ACCOUNT)
    if (!account) return { devices: null }
    const log = await library.log()
    const revived: number[] = []
    for (const change of changes) {
      const { subject, id, field, value, by, before } = change
      const feed = allFeeds.get(subject === 'article' ? timeline.feed(id) : subject === 'feed' ? id : 0)
      if (subject === 'setting' || feed?.url === account.welcomeUrl) continue
      if (by !== 'device') log.add(change)
      if (field === 'presence' && value && before?.at && !before.value) revived.push(id as number)
    }
    // What was deleted with a feed is asked for again, from a device that still has it.
    if (revived.length > 0) await queueTombstones(library, await tombstonesOf(library, revived))
    const differs = log.hasChanged || records.changed(ACCOUNT).size > 0
    return differs ? { devices: await devicesStatus(library) } : undefined
  },
}
