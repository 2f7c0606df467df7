import type { Follower, SyncStatus, Transaction } from '../../../library/index.ts'
import { isSameValue } from '../../../model/change.ts'
import { ACCOUNT, isShared, type Account } from './account.ts'
import { canMove, isWaiting } from './feeds.ts'

/** `null` where no server is connected. */
export async function syncStatus({ records, allFeeds, log }: Transaction): Promise<SyncStatus | null> {
  const account = await records.get(ACCOUNT)
  if (!account) return null
  const waiting = { articles: (await log()).size, feeds: [...allFeeds.values()].filter(isWaiting).length }
  const { server, version, address, user, keepsPassword, succeededAt, error, progress, refusedTags } = account
  return { server, version, address, user, keepsPassword, succeededAt, error, progress, refusedTags, waiting }
}

/** A subscription made while a server is connected goes to it, unless the person has it checked directly. */
function queueFeeds({ allFeeds, changedFeeds }: Transaction, account: Account): void {
  for (const id of changedFeeds()) {
    const feed = allFeeds.get(id)
    if (!feed || feed.server?.id !== undefined || feed.server?.asked) continue
    feed.server = !feed.removedAt && !feed.direct && canMove(feed, account) ? (feed.server ?? {}) : undefined
  }
}

export const serverFollower: Follower = {
  account: ACCOUNT,
  async beforeCommit(library) {
    const { records, allFeeds, timeline, changes } = library
    const account = await records.get(ACCOUNT)
    if (!account) return { sync: null }
    queueFeeds(library, account)
    if (changes.some(({ field, by, before }) => field === 'presence' && by === 'person' && before?.at))
      records.put(ACCOUNT, 0, { ...account, undoOfferedAt: library.now })
    const log = await library.log()
    for (const change of changes) {
      const { subject, id, field, value, by, how, before } = change
      // A server cannot tell "untouched" from "chosen", so a rule's mark could undo a choice made elsewhere.
      if (subject !== 'article' || by === 'server' || how === 'automatic' || !isShared(account, field))
        continue
      const isNew = !isSameValue(before?.value, value) || before?.how === 'automatic'
      if (isNew && allFeeds.get(timeline.feed(id))?.server) log.add(change)
    }
    const differs = log.hasChanged || library.changedFeeds().size > 0 || records.changed(ACCOUNT).size > 0
    return differs ? { sync: await syncStatus(library) } : undefined
  },
}
