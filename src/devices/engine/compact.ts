// A device replaces a run of its own files by one. It takes them into the library again, and writes what the library
// now has of the things in them. So there is no second merge rule, and what retention removed leaves the store.
import type { SeenItem } from '../../library/index.ts'
import type { QueuedTombstone } from '../account/account.ts'
import { queueTombstones } from '../account/status.ts'
import { seal } from '../crypto/index.ts'
import { replacingName } from '../files/names.ts'
import { pack, type Entry, type Packed } from './pack.ts'
import { download, type Listed } from './read.ts'
import { seed } from './seed.ts'
import { transact, type Session, type SyncState } from './session.ts'
import { take, type Opened } from './take.ts'

const FILE_BYTES = 1_000_000
/** Smaller runs are merged only once they have this many files. */
const RUN = 16
/** A file is rewritten once this share of its articles is gone. */
const EMPTIED = 1 / 3

/** The next run worth replacing. Merging at least doubles a file, so no article is rewritten often. */
function nextRun({ files, timeline }: SyncState, own: Listed[]): Listed[] | undefined {
  for (let start = 0; start < own.length; start++) {
    let [total, largest, end] = [0, 0, start]
    let best: Listed[] | undefined
    for (; end < own.length && total + own[end]!.size <= FILE_BYTES; end++) {
      total += own[end]!.size
      largest = Math.max(largest, own[end]!.size)
      if (largest * 2 <= total && (end - start + 1 >= RUN || total * 2 >= FILE_BYTES))
        best = own.slice(start, end + 1)
    }
    if (best) return best
  }
  const emptied = own.find(({ name }) => {
    const sample = files.read[name]!
    return (
      sample.length > 0 && sample.filter((id) => timeline.feed(id) === 0).length >= sample.length * EMPTIED
    )
  })
  return emptied && [emptied]
}

const wasEverKept = ({ starred, tags, fields }: SeenItem): boolean => !!(starred || tags || fields)

async function repack(state: SyncState, run: Opened[]): Promise<Packed> {
  const [feeds, entries] = [new Set<number>(), new Map<string, Entry>()]
  const dropped: QueuedTombstone[] = []
  for (const opened of run.toReversed()) {
    const result = await take(state, state.account.device.id, opened)
    for (const feed of result.feeds) feeds.add(feed)
    for (const { arrival, receipt, isDropped } of result.taken) {
      const [{ feed, body }, { article, item }] = [arrival, receipt]
      if (article) {
        if (body || !entries.has(`${article}`)) entries.set(`${article}`, { feed, article, withText: !!body })
      } else if (item && (state.feeds.has(feed) || wasEverKept(item))) {
        entries.set(`${feed} ${item.id}`, { feed, id: item.id, returns: !body && !isDropped })
        // Devices that have read the run skip its replacement, so they are told apart from it.
        if (body) dropped.push([feed, item.id])
      }
    }
  }
  await queueTombstones(state, dropped)
  const definitions = run.flatMap((opened) => Object.keys(opened.definitions))
  const unreadable = [...new Set(run.flatMap((opened) => opened.unreadable ?? []))].filter(
    (name) => state.files.failed[name],
  )
  state.save()
  return pack(state, { entries: [...entries.values()], feeds: [...feeds], definitions, unreadable }, Infinity)
}

/** Replaces one run, if any is worth it. */
export async function compact(session: Session, listed: Listed[]): Promise<void> {
  const { store, key } = session
  const run = await transact(session, (state) => {
    const { account, files } = state
    return nextRun(
      state,
      listed.filter(({ name, device }) => device === account.device.id && files.read[name]).reverse(),
    )
  })
  if (!run) return
  const opened: Opened[] = []
  for (const { name } of run) {
    const file = await download(session, name)
    if (!file || file === 'damaged') return transact(session, seed)
    opened.push(file)
  }
  const { text, sample } = await transact(session, (state) => repack(state, opened))
  const name = replacingName(key.id, run)
  const bytes = await seal(key, name, text)
  await store.put(name, bytes)
  await transact(session, ({ files, account, save }) => {
    for (const file of run) delete files.read[file.name]
    files.read[name] = sample
    save({ used: run.reduce((used, { size }) => used - size, account.used + bytes.length) })
  })
  for (const file of run) await store.delete(file.name)
}
