// Brings one file into the library, through its door.
import {
  articleArrival,
  isUnedited,
  tombstoneArrival,
  type Arrival,
  type Receipt,
} from '../../library/arrivals.ts'
import { NEWS, type PortableArticle, type PortableFeed, type Subscription } from '../../library/index.ts'
import { supersedes } from '../../model/change.ts'
import { keptAtOf, marksIn } from '../../model/marks.ts'
import { definitionChanges } from '../../model/rules.ts'
import { isOutOfReach } from '../../model/subscription.ts'
import type { QueuedTombstone } from '../account/account.ts'
import { queueTombstones } from '../account/status.ts'
import type { Contents } from '../files/contents.ts'
import type { SyncState } from './session.ts'

/** A file, with the work done that needs no transaction. Its arrivals go by the file's own ids of feeds. */
export interface Opened extends Omit<Contents, 'articles'> {
  arrivals: Arrival[]
}

export interface Taken {
  arrival: Arrival
  receipt: Receipt
  /** The writer says that the store may lack its text. */
  isDropped: boolean
}

export function prepare({ articles, ...contents }: Contents): Opened {
  const tombstones = contents.feeds.flatMap(({ id, pruned }) =>
    pruned.map((each) => tombstoneArrival(each, id)),
  )
  return {
    ...contents,
    arrivals: [...articles.map((each) => articleArrival(each, each.feed)), ...tombstones],
  }
}

/** Every device should have its text: it is kept, or still to be read. */
export const isWanted = ({ marks, feeds, timeline }: SyncState, id: number): boolean =>
  marks.keptAt(id) > 0 || (!marks.has(id, 'read') && feeds.has(timeline.feed(id)))

/** The latest check tells what a feed calls itself, whichever device made it. */
function takeCheck(state: SyncState, feed: Subscription, theirs: PortableFeed, by: string): void {
  const at = Math.min(theirs.health.succeededAt ?? 0, state.now)
  if (at <= (feed.carried?.at ?? 0) || theirs.url !== feed.url) return
  const { health } = feed
  if (!health.hash || health.failures || at > (health.succeededAt ?? 0)) {
    const { title, siteUrl, icon, announcedUrl, expired } = theirs
    Object.assign(feed, { title, siteUrl, icon, announcedUrl, expired, typed: undefined })
  }
  feed.carried = { by, at }
  if (health.error && isOutOfReach(feed, health.error))
    Object.assign(health, { error: undefined, blocked: true })
  if (!health.hash) health.succeededAt = at
  state.saveFeed(feed)
}

function hasAllOf(theirs: Arrival, item: NonNullable<Receipt['item']>, ours?: PortableArticle): boolean {
  const { body, fingerprint } = theirs
  return (
    !!ours &&
    isUnedited(item, fingerprint) &&
    item.id === fingerprint.id &&
    item.rest === fingerprint.rest &&
    ours.fullText?.html === body!.fullText?.html &&
    (ours.kept ?? []).every(({ html }) => body!.kept?.some((text) => text.html === html))
  )
}

/** What waits to be sent need not be, if the store has it already. */
async function acknowledgeStored(state: SyncState, taken: Taken[]): Promise<void> {
  const log = await state.log()
  const waiting = taken.flatMap(({ arrival, receipt: { article: id, item } }) => {
    const changes = id ? log.of({ subject: 'article', id }) : []
    return changes.length > 0
      ? { arrival, id, item: item!, changes, text: changes.find(({ field }) => field === NEWS) }
      : []
  })
  const ours = await state.portable(
    waiting.flatMap(({ id, text, arrival }) => (text && arrival.body ? id : [])),
  )
  log.acknowledge(
    waiting.flatMap(({ arrival, id, item, changes, text }) => {
      const theirs = new Map(marksIn(arrival.marks ?? {}))
      const hasMarks = state.marks.all(id).every(([field, mark]) => !supersedes(mark, theirs.get(field)))
      const hasText = !!text && hasAllOf(arrival, item, ours.get(id))
      if (hasText && !hasMarks) log.add({ ...text, field: 'marks' })
      return changes.filter((change) => (change === text ? hasText : hasMarks))
    }),
  )
}

/** One device's retention must not take from the store what another has kept, or has yet to read. */
async function keepTextsStored(state: SyncState, taken: Taken[]): Promise<void> {
  const { files, feeds, timeline, now } = state
  const log = await state.log()
  const dropped = new Set(files.dropped)
  const asks: QueuedTombstone[] = []
  for (const { arrival, receipt, isDropped } of taken) {
    const { article: id, item } = receipt
    if (id && isDropped) dropped.add(id)
    if (dropped.has(id) && isWanted(state, id)) {
      log.add({ subject: 'article', id, field: NEWS, value: true, at: now, by: 'device' })
      dropped.delete(id)
    }
    if (id || !item || isDropped) continue
    if (keptAtOf(item) > 0 || ((item.read ?? 0) <= 0 && feeds.has(arrival.feed)))
      asks.push([arrival.feed, item.id, true])
  }
  files.dropped = [...dropped].filter((id) => timeline.feed(id) !== 0)
  await queueTombstones(state, asks)
}

/** Gives this library's ids for the file's feeds, and what became of each arrival. */
export async function take(
  state: SyncState,
  device: string,
  { writer, feeds, definitions, arrivals: theirs }: Opened,
): Promise<{ feeds: number[]; taken: Taken[] }> {
  const { account, now } = state
  const bare = feeds.map((feed) => ({ ...feed, health: {}, pruned: undefined }))
  const local = await state.receiveFeeds(bare, 'device')
  state.apply(definitionChanges(definitions, 'device'))
  if (device !== account.device.id) {
    for (const feed of feeds) takeCheck(state, local.get(feed.id)!, feed, writer.name)
    const [seenAt, before] = [Math.min(writer.seenAt, now), account.others.find(({ id }) => id === device)]
    if (!before || seenAt > before.seenAt)
      account.others = [
        ...account.others.filter((other) => other !== before),
        { ...writer, id: device, seenAt },
      ]
  }
  // Another device's retention is no reason to refuse an article here.
  const arrivals = theirs.map((arrival) => ({ ...arrival, feed: local.get(arrival.feed)!.id, returns: true }))
  const receipts = await state.receive({ by: 'device', arrivals })
  const taken = receipts.map((receipt, i) => ({
    arrival: arrivals[i]!,
    receipt,
    isDropped: !theirs[i]!.body && !theirs[i]!.returns,
  }))
  await acknowledgeStored(state, taken)
  await keepTextsStored(state, taken)
  return { feeds: [...local.values()].map(({ id }) => id), taken }
}
