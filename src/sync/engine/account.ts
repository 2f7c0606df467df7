// What the person decides about the connection and their feeds. None of it needs the server.
import { canMove } from '../../library/outbox/feeds.ts'
import { ACCOUNT, OUTBOX } from '../../library/outbox/model.ts'
import { FEED } from '../../library/storage/kinds.ts'
import type { Records } from '../../library/storage/records.ts'
import type { Found } from '../connecting/detect.ts'
import type { Credential, Login } from '../connecting/login.ts'
import { SyncError } from '../errors.ts'
import { Links } from './links.ts'
import { release } from './read-feeds.ts'
import { CREDENTIAL, PLACE } from './records.ts'
import { countingLinks } from './session.ts'

/** Leaves every article and mark, and each feed as one that Tidings checks itself. Gives the credential that it held. */
export async function closeAccount(records: Records): Promise<Credential | undefined> {
  const credential = await records.get(CREDENTIAL)
  for (const feed of (await records.all(FEED)).values()) {
    if (!feed.server && !feed.direct) continue
    release(feed)
    feed.direct = undefined
    records.put(FEED, feed.id, feed)
  }
  await forgetIds(records)
  for (const number of [...(await records.all(OUTBOX)).keys()]) records.delete(OUTBOX, number)
  records.delete(ACCOUNT, 0)
  records.delete(CREDENTIAL, 0)
  return credential
}

/** Has every article matched anew. */
async function forgetIds(records: Records): Promise<void> {
  for (const feed of (await records.all(FEED)).values()) {
    if (feed.server?.id) records.put(FEED, feed.id, { ...feed, server: { ...feed.server, fresh: true } })
  }
  const links = await Links.open(records)
  links.deleteFeeds(new Set([...links.states.values()].map(({ feed }) => feed)))
  records.delete(PLACE, 0)
}

/** A new login to the same account keeps the queue. Gives the credential that it replaces. */
export async function openAccount(
  records: Records,
  found: Found,
  { credential, ...login }: Login,
  welcomeUrl: string,
): Promise<Credential | undefined> {
  const [before, replaced] = await Promise.all([records.get(ACCOUNT), records.get(CREDENTIAL)])
  if (
    before &&
    (before.server !== found.server || before.owner !== login.owner || before.user !== login.user)
  ) {
    throw new SyncError(
      'wrong-account',
      `That is another account than ${before.user}’s, which is connected now. Disconnect first to change to it.`,
    )
  }
  if (!before) {
    // Whatever a damaged account has left behind goes first.
    await closeAccount(records)
    for (const feed of (await records.all(FEED)).values()) {
      if (!feed.removedAt) records.put(FEED, feed.id, Object.assign(feed, { direct: true }))
    }
  }
  // At another address it may be another installation, whose ids mean other articles.
  if (before && before.address !== found.address) await forgetIds(records)
  const session = Math.random().toString(36).slice(2)
  records.put(ACCOUNT, 0, { ...before, ...found, ...login, welcomeUrl, session, error: undefined })
  records.put(CREDENTIAL, 0, credential)
  return replaced
}

/** Queues feeds for the server, or keeps them from it. One that the server lists stays as it is. */
export async function setRoute(records: Records, ids: number[], toServer: boolean): Promise<void> {
  const [account, feeds, links] = await Promise.all([
    records.get(ACCOUNT),
    records.all(FEED),
    Links.open(records),
  ])
  const changed = ids
    .flatMap((id) => feeds.get(id) ?? [])
    .filter(
      (feed) =>
        account &&
        (feed.server?.id === undefined || feed.server.unlistedAt) &&
        (!toServer || canMove(feed, account)),
    )
  for (const feed of changed) {
    if (!toServer || feed.server?.id !== undefined) release(feed)
    if (feed.server) feed.server.refusal = undefined
    feed.direct = !toServer || undefined
    records.put(FEED, feed.id, feed)
  }
  await countingLinks(records, links, () => links.deleteFeeds(new Set(changed.map(({ id }) => id))))
}
