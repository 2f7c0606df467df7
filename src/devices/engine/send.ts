import { NEWS, type Change } from '../../library/index.ts'
import { group } from '../../model/group.ts'
import { marksIn } from '../../model/marks.ts'
import { TOMBSTONES, type QueuedTombstone } from '../account/account.ts'
import { queueTombstones } from '../account/status.ts'
import { seal } from '../crypto/index.ts'
import { newName } from '../files/names.ts'
import { pack, type Entry, type Parcel } from './pack.ts'
import { TRIES } from './read.ts'
import { transact, type Session, type SyncState } from './session.ts'
import { isWanted } from './take.ts'

const HOUR = 3_600_000
/** A device in use writes this often at least, so that the others can say when it was last seen. */
const SEEN_MS = 24 * HOUR
/** What comes in a stream goes in fewer files: a refresh's articles, and a playing position. */
const GATHER_MS = { publisher: 5000, position: 20_000 }
/** Orders are counted in thousandths of a millisecond, so that the files of one upload can go in reverse. */
const PARTS = 1000
/** Characters in a file. The first of an upload is read first, so it is small. */
const [FIRST_LENGTH, FILE_LENGTH] = [500_000, 3_000_000]

const isCheck = ({ subject, field }: Change): boolean => subject === 'feed' && field === NEWS
const hasPassed = (now: number, since = -Infinity, ms: number): boolean => Math.abs(now - since) >= ms

const unreported = ({ files }: SyncState): string[] =>
  Object.entries(files.failed).flatMap(([name, { tries, reported }]) =>
    tries >= TRIES && !reported ? name : [],
  )

/** When something is next to be sent, if anything is. A check that found nothing is sent once an hour. */
export async function sendingDueAt(state: SyncState): Promise<number | undefined> {
  const { account, records, now } = state
  const { wroteAt = -Infinity, checksSentAt } = account
  if (
    hasPassed(now, wroteAt, SEEN_MS) ||
    unreported(state).length > 0 ||
    (await records.get(TOMBSTONES))?.length
  )
    return now
  let wait = Infinity
  for (const change of (await state.log()).all()) {
    if (isCheck(change) && !hasPassed(now, checksSentAt, HOUR)) continue
    const streams = change.field === 'position' ? 'position' : change.by === 'publisher' && change.by
    wait = Math.min(wait, streams ? GATHER_MS[streams] : 0)
  }
  return wait === Infinity ? undefined : wroteAt > now ? now : Math.max(now, wroteAt + wait)
}

/** An article that was deleted before its marks were sent has left them on a tombstone. */
async function queueDeleted(state: SyncState, changes: Change[]): Promise<void> {
  if (changes.length === 0) return
  const times = new Set(changes.map(({ at }) => at))
  const all = changes.some(({ field }) => field === NEWS || field === 'marks')
  const since = changes.reduce((first, { at }) => Math.min(first, at), Infinity)
  const seen = await state.seenItems(state.allFeeds.keys())
  const queued = [...seen].flatMap(([feed, items]) =>
    (state.allFeeds.get(feed)?.url === state.account.welcomeUrl ? [] : (items ?? []))
      .filter(
        (item) => !item.article && marksIn(item).some(([, { at }]) => times.has(at) || (all && at <= since)),
      )
      .map(({ id }): QueuedTombstone => [feed, id]),
  )
  await queueTombstones(state, queued)
  ;(await state.log()).acknowledge(changes)
}

interface Plan extends Parcel {
  /** For each entry that is an article, its changes. The entries that follow are the queue of tombstones. */
  changes: Change[][]
  others: Change[]
  order: number
}

/** Unread articles come first, and each feed's lie together, which spares whoever stores them much rewriting. */
async function plan(state: SyncState): Promise<Plan> {
  const { timeline, marks, account, files, records, now } = state
  const waiting = group((await state.log()).all(), ({ subject, id }) =>
    subject !== 'article' ? 'others' : timeline.feed(id) ? 'articles' : 'deleted',
  )
  await queueDeleted(state, waiting.get('deleted') ?? [])
  const byArticle = group(waiting.get('articles') ?? [], ({ id }) => id as number)
  const rank = (id: number): number => Number(marks.has(id, 'read'))
  const ids = [...byArticle.keys()].sort(
    (a, b) => rank(a) - rank(b) || timeline.feed(a) - timeline.feed(b) || b - a,
  )
  const dropped = new Set(files.dropped)
  const articles = ids.map((id): Entry => {
    const isNew = byArticle.get(id)!.some(({ field }) => field === NEWS)
    return {
      feed: timeline.feed(id),
      article: id,
      withText: isNew || (dropped.has(id) && isWanted(state, id)),
    }
  })
  const tombstones = ((await records.get(TOMBSTONES)) ?? []).map(([feed, id, asks]): Entry => ({
    feed,
    id,
    asks,
  }))
  const withChecks = hasPassed(now, account.checksSentAt, HOUR)
  const others = (waiting.get('others') ?? []).filter((change) => withChecks || !isCheck(change))
  const order = Math.max(Math.floor(now) * PARTS, account.order + PARTS)
  // Before the write, which may succeed though its reply is lost.
  state.save({ order })
  return {
    entries: [...articles, ...tombstones],
    feeds: others.flatMap(({ subject, id }) => (subject === 'feed' ? id : [])),
    definitions: others.flatMap(({ subject, id }) => (subject === 'feed' ? [] : `${subject}:${id}`)),
    unreadable: unreported(state),
    changes: ids.map((id) => byArticle.get(id)!),
    others,
    order,
  }
}

/** Writes all that waits, in as many files as it takes. */
export async function send(session: Session): Promise<void> {
  const { store, key } = session
  const { entries, changes, others, order, ...first } = await transact(session, plan)
  for (let [done, part] = [0, 0]; part === 0 || done < entries.length; part++) {
    const parcel = { ...(part === 0 ? first : { feeds: [], definitions: [] }), entries: entries.slice(done) }
    const { text, count, sample, device } = await transact(session, async (state) => ({
      ...(await pack(state, parcel, part === 0 ? FIRST_LENGTH : FILE_LENGTH)),
      device: state.account.device.id,
    }))
    const name = newName(key.id, device, order - Math.min(part, PARTS - 1))
    const bytes = await seal(key, name, text)
    await store.put(name, bytes)
    await transact(session, async (state) => {
      const { files, account, records, now } = state
      const sent = [...changes.slice(done, done + count).flat(), ...(part === 0 ? others : [])]
      ;(await state.log()).acknowledge(sent)
      const packed = parcel.entries.slice(0, count)
      const tombstones = packed.filter(({ id }) => id !== undefined).length
      if (tombstones > 0) records.put(TOMBSTONES, 0, (await records.get(TOMBSTONES))!.slice(tombstones))
      const stored = new Set(
        packed.flatMap((entry) => (entry.id === undefined && entry.withText ? entry.article : [])),
      )
      files.dropped = files.dropped.filter((id) => !stored.has(id))
      files.read[name] = sample
      for (const lost of first.unreadable!) if (files.failed[lost]) files.failed[lost].reported = true
      const progress = { direction: 'up', done: done + count, total: entries.length } as const
      state.save({
        wroteAt: now,
        checksSentAt: sent.some(isCheck) ? now : account.checksSentAt,
        used: account.used + bytes.length,
        progress: progress.done < progress.total ? progress : undefined,
      })
    })
    done += count
  }
}
