import { DevicesError, isFailure } from '../errors/index.ts'
import { openFile } from '../files/contents.ts'
import { isCovered, keyIdOf, parseName, randomId, retiredName, type FileName } from '../files/names.ts'
import type { StoredFile } from '../stores/index.ts'
import { sampleOf } from './pack.ts'
import { seed } from './seed.ts'
import { transact, type Session, type SyncState } from './session.ts'
import { prepare, take, type Opened } from './take.ts'

export type Listed = FileName & StoredFile

/** A file that is being written can look cut short, so it counts as damaged only the second time. */
export const TRIES = 2
/** Files that are fetched while one is stored. */
const AHEAD = 3

/** The files of this key, latest first. */
export function filesIn(listing: StoredFile[], keyId: string): Listed[] {
  if (listing.some(({ name }) => name === retiredName(keyId))) throw new DevicesError('key-changed')
  return listing
    .filter(({ name }) => keyIdOf(name) === keyId)
    .map((file) => ({ ...file, ...parseName(file.name) }))
    .sort((a, b) => b.order - a.order)
}

/** Gives nothing for a file that is gone: whatever replaced it is in a later listing. */
export async function download(
  { store, key }: Session,
  name: string,
): Promise<Opened | 'damaged' | undefined> {
  const bytes = await store.get(name)
  try {
    return bytes && prepare(await openFile(key, name, bytes))
  } catch (thrown) {
    if (isFailure(thrown, 'damaged-file', 'foreign-file', 'wrong-key')) return 'damaged'
    throw thrown
  }
}

/** Brings what is known of the files in line with a listing. Gives this device's own that the listing lacks. */
function compare(state: SyncState, listed: Listed[]): string[] {
  const { account, files } = state
  const latest = listed.find(({ device }) => device === account.device.id)?.order ?? 0
  // A file that this device did not write is from a copy of its browser profile, which may keep the id.
  if (latest > account.order && account.succeededAt)
    state.save({ device: { ...account.device, id: randomId() }, wroteAt: undefined })
  account.order = Math.max(account.order, latest)

  const read = Object.keys(files.read).map(parseName)
  for (const file of listed)
    if (!files.read[file.name] && file.device !== account.device.id && isCovered(file, read))
      files.read[file.name] = []
  const names = new Set(listed.map(({ name }) => name))
  const unlisted = read.filter(({ name }) => !names.has(name))
  for (const { name, device } of unlisted) if (device !== account.device.id) delete files.read[name]
  for (const name of Object.keys(files.failed)) if (!names.has(name)) delete files.failed[name]
  files.answered = files.answered.filter((name) => names.has(name))
  state.save()
  return unlisted.flatMap(({ name }) => (files.read[name] ? name : []))
}

/** Gives how many articles there are to read, and whether another device lacks a file that this one had. */
async function store(state: SyncState, file: Listed, opened: Opened): Promise<[number, boolean]> {
  const { files, marks, account } = state
  const { taken } = await take(state, file.device, opened)
  const texts = taken.flatMap(({ arrival, receipt }) => (arrival.body ? receipt.article : []))
  files.read[file.name] = file.device === account.device.id ? sampleOf(texts) : []
  delete files.failed[file.name]
  const lost = (opened.unreadable ?? []).filter((name) => files.read[name] && !files.answered.includes(name))
  files.answered.push(...lost)
  if (lost.length > 0) await seed(state)
  const added = taken.filter(
    ({ receipt: { outcome, article } }) =>
      (outcome === 'added' || outcome === 'returned') &&
      !marks.has(article, 'read') &&
      !marks.has(article, 'hidden'),
  )
  return [added.length, lost.length > 0]
}

/** Reads every file that is new here, and gives how many articles there are to read. */
export async function readStore(session: Session, listed: Listed[], byHand: boolean): Promise<number> {
  // A listing may be stale. Only a file that cannot be fetched either is lost, and then more may be.
  for (const name of await transact(session, (state) => compare(state, listed))) {
    if (await session.store.get(name)) continue
    await transact(session, seed)
    break
  }
  const unread = await transact(session, ({ files: { read, failed } }) =>
    listed.filter(({ name, size }) => {
      const failure = failed[name]
      return !read[name] && (byHand || failure?.size !== size || failure.tries < TRIES)
    }),
  )
  const total = unread.reduce((sum, { size }) => sum + size, 0)
  const coming: ReturnType<typeof download>[] = []
  let [added, done] = [0, 0]
  for (const [i, file] of unread.entries()) {
    // The first comes alone, so that there is something to read at once.
    for (const { name } of unread.slice(i + coming.length, i === 0 ? 1 : i + AHEAD))
      // Its failure is met when its turn comes, if that does.
      coming[coming.push(download(session, name)) - 1]!.catch(() => {})
    const opened = await coming.shift()
    if (!opened) continue
    done += file.size
    const [count, startsOver] = await transact(session, async (state): Promise<[number, boolean]> => {
      const { failed } = state.files
      state.save({ progress: unread.length > AHEAD ? { direction: 'down', done, total } : undefined })
      if (opened !== 'damaged') return store(state, file, opened)
      const before = failed[file.name]?.size === file.size ? failed[file.name] : undefined
      failed[file.name] = { ...before, size: file.size, tries: (before?.tries ?? 0) + 1 }
      return [0, false]
    })
    added += count
    if (startsOver) return added + (await readStore(session, listed, byHand))
  }
  return added
}
