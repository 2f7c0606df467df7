import { ACCOUNT } from '../account/account.ts'
import { age } from './aging.ts'
import { fetchLostTexts, repairedFeeds } from './lost-texts.ts'
import { readPositions } from './positions.ts'
import { readFeeds } from './read-feeds.ts'
import { sendFeeds } from './send-feeds.ts'
import { dropUnsendable, sendMarks } from './send-marks.ts'
import { checkOwner, transact, type Session } from './session.ts'
import { pull } from './store-pages.ts'

/** A whole sync. Gives the number of new unread articles. */
export async function synchronise(session: Session, byHand: boolean): Promise<number> {
  const repaired = await repairedFeeds(session)
  // The list comes first, as it shows whose account this is before anything is written to it.
  await readFeeds(session)
  await fetchLostTexts(session, repaired)
  let { refusal } = await sendMarks(session)
  let unread = await pull(session)
  const tried = new Set<string>()
  for (let sent; (sent = await sendFeeds(session, tried, byHand));) {
    await readFeeds(session, sent)
    unread += await pull(session)
  }
  if (!refusal) {
    // Articles that both sides had have queued their marks by now.
    const late = await sendMarks(session)
    if (late.sent) unread += await pull(session)
    refusal = late.refusal
  }
  await readPositions(session)
  await transact(session, async (state) => {
    const { records, account } = state
    dropUnsendable(state)
    await age(state)
    const succeededAt = refusal ? account.succeededAt : state.now
    records.put(ACCOUNT, 0, { ...account, succeededAt, error: undefined, progress: undefined })
  })
  if (refusal) throw refusal
  return unread
}

/** Sends marks and fetches nothing, which is cheap enough to do after each one. */
export async function sendOnly(session: Session): Promise<void> {
  checkOwner(session, await session.server.owner())
  const { refusal } = await sendMarks(session)
  if (refusal) throw refusal
  await transact(session, dropUnsendable)
}
