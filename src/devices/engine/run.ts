import type { RunRequest } from '../../sources/turns/timetable.ts'
import { keyIdOf } from '../files/names.ts'
import { compact } from './compact.ts'
import { filesIn, readStore, TRIES } from './read.ts'
import { send, sendingDueAt } from './send.ts'
import { transact, type Session, type SyncState } from './session.ts'

const DAY = 86_400_000

async function sendIfDue(session: Session, byHand: boolean): Promise<boolean> {
  const isDue = await transact(session, async (state) => {
    const dueAt = await sendingDueAt(state)
    return dueAt !== undefined && (byHand || dueAt <= state.now)
  })
  if (isDue) await send(session)
  return isDue
}

/** This device never sees a blocked feed stop listing an article, and retention would wait for that. */
async function releaseCarried({ account, feeds, now, noteGone, nextId }: SyncState): Promise<void> {
  if (Math.floor(now / DAY) === Math.floor((account.succeededAt ?? 0) / DAY)) return
  const blocked = [...feeds.values()].filter(({ health }) => health.blocked).map(({ id }) => id)
  await noteGone(blocked, nextId())
}

/** One sync, top to bottom. Gives how many new articles there are to read. */
export async function synchronise(
  session: Session,
  { byHand = false, unlessWithin = -1 }: RunRequest,
): Promise<number> {
  const { store, key } = session
  const isNeeded = await transact(session, async (state) => {
    const { account, now } = state
    const since = now - (account.succeededAt ?? -Infinity)
    return (
      !!account.error || since < 0 || since > unlessWithin || ((await sendingDueAt(state)) ?? Infinity) <= now
    )
  })
  if (!isNeeded) return 0

  const listing = await store.list()
  const listed = filesIn(listing, key.id)
  await transact(session, ({ save }) => save({ used: listing.reduce((sum, { size }) => sum + size, 0) }))
  const added = await readStore(session, listed, byHand)
  // A sync with nothing to send writes nothing.
  if (await sendIfDue(session, byHand)) await compact(session, listed)

  // By now the store has again whatever was in this device's damaged files, and in those of an old key.
  const { account, files } = await transact(session, (state) => state)
  const isDamaged = (name: string): boolean => (files.failed[name]?.tries ?? 0) >= TRIES
  const useless = [
    ...listed.filter(({ name, device }) => device === account.device.id && isDamaged(name)),
    ...listing.filter(({ name }) => account.oldKey && keyIdOf(name) === account.oldKey),
  ]
  for (const { name } of useless) await store.delete(name)

  await transact(session, async (state) => {
    await releaseCarried(state)
    const deleted = new Set(useless.map(({ name }) => name))
    state.save({
      ...{ succeededAt: state.now, error: undefined, progress: undefined, oldKey: undefined },
      damaged: Object.keys(files.failed).filter((name) => isDamaged(name) && !deleted.has(name)),
      used: useless.reduce((used, { size }) => used - size, state.account.used),
    })
  })
  return added
}
