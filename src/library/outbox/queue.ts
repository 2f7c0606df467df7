import type { LibraryState } from '../reading/state.ts'
import { FEED } from '../storage/kinds.ts'
import type { Records } from '../storage/records.ts'
import { AUTOMATIC } from '../time/stamps.ts'
import { canMove } from './feeds.ts'
import { ACCOUNT, OUTBOX, OUTBOX_PAGE, type Account, type Queued } from './model.ts'

/** An article's place in the queue, ready to be changed. */
export async function queuedFor(records: Records, id: number): Promise<Queued> {
  const number = Math.floor(id / OUTBOX_PAGE)
  const page = (await records.all(OUTBOX)).get(number) ?? {}
  records.put(OUTBOX, number, page)
  return (page[id] ??= {})
}

export function queueTag(queued: Queued, name: string, value: boolean): void {
  queued.tags = [...(queued.tags ?? []).filter(([other]) => other !== name), [name, value]]
}

/** A subscription made while a server is connected goes to it, unless the person kept it direct. */
async function queueFeeds(records: Records, account: Account): Promise<void> {
  const feeds = await records.all(FEED)
  for (const id of records.changed(FEED)) {
    const feed = feeds.get(id)
    if (!feed || feed.server?.id !== undefined || feed.server?.asked) continue
    feed.server = !feed.removedAt && !feed.direct && canMove(feed, account) ? (feed.server ?? {}) : undefined
  }
}

/** Queues what this transaction changed for the server, so that the two are stored together or not at all. */
export async function queueChanges({ records, ledger, marks }: LibraryState): Promise<void> {
  const account = await records.get(ACCOUNT)
  if (!account) return
  await queueFeeds(records, account)
  const feeds = await records.all(FEED)
  for (const change of marks.journal) {
    const { id, what } = change
    if (what === 'hidden' || !feeds.get(ledger.feed(id))?.server) continue
    if (what === 'position') {
      const seconds = Math.round(marks.position(id)?.[0] ?? 0)
      if (account.server === 'Miniflux') (await queuedFor(records, id)).position = seconds
      continue
    }
    const stamp = what === 'tag' ? marks.tagStamp(id, change.tag) : marks.stamp(id, what)
    // A server cannot tell "untouched" from "chosen", so a rule's mark could undo a choice made elsewhere.
    if (Math.abs(stamp) <= AUTOMATIC) continue
    if (what !== 'tag') (await queuedFor(records, id))[what] = stamp > 0
    else if (account.server === 'FreshRSS') queueTag(await queuedFor(records, id), change.tag, stamp > 0)
  }
}
