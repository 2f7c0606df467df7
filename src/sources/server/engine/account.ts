// What the person decides about the connection and their feeds. None of it needs the server.
import type { Transaction } from '../../../library/index.ts'
import { ACCOUNT } from '../account/account.ts'
import { canMove } from '../account/feeds.ts'
import { SyncError } from '../api/errors.ts'
import type { Found } from '../connecting/detect.ts'
import { CREDENTIAL, type Credential, type Login } from '../connecting/login.ts'
import { Links } from '../links/links.ts'
import { PULL } from '../links/records.ts'
import { release } from './read-feeds.ts'
import { countingLinks } from './session.ts'

/** Leaves every article and mark, and each feed as one that Tidings checks itself. Gives the credential that it held. */
export async function closeAccount(library: Transaction): Promise<Credential | undefined> {
  const { records, allFeeds, saveFeed } = library
  const credential = await records.get(CREDENTIAL)
  for (const feed of allFeeds.values()) {
    if (!feed.server && !feed.direct) continue
    release(feed)
    feed.direct = undefined
    saveFeed(feed)
  }
  await forgetIds(library)
  ;(await library.log()).clear()
  records.delete(ACCOUNT, 0)
  records.delete(CREDENTIAL, 0)
  return credential
}

/** Has every article matched anew. */
async function forgetIds({ records, allFeeds, saveFeed }: Transaction): Promise<void> {
  for (const feed of allFeeds.values()) {
    if (feed.server?.id) saveFeed(Object.assign(feed, { server: { ...feed.server, fresh: true } }))
  }
  const links = await Links.open(records)
  links.deleteFeeds(new Set([...links.states.values()].map(({ feed }) => feed)))
  records.delete(PULL, 0)
}

/** A new login to the same account leaves the log as it is. Gives the credential that it replaces. */
export async function openAccount(
  library: Transaction,
  found: Found,
  { credential, ...login }: Login,
  welcomeUrl: string,
): Promise<Credential | undefined> {
  const { records, allFeeds, saveFeed } = library
  const [before, replaced] = await Promise.all([records.get(ACCOUNT), records.get(CREDENTIAL)])
  if (
    before &&
    (before.server !== found.server || before.owner !== login.owner || before.user !== login.user)
  ) {
    throw new SyncError('wrong-account', 'sync.connectedToOther', { user: before.user })
  }
  if (!before) {
    // Whatever a damaged account has left behind goes first.
    await closeAccount(library)
    for (const feed of allFeeds.values()) {
      if (!feed.removedAt) saveFeed(Object.assign(feed, { direct: true }))
    }
  }
  // At another address it may be another installation, whose ids mean other articles.
  if (before && before.address !== found.address) await forgetIds(library)
  const session = Math.random().toString(36).slice(2)
  records.put(ACCOUNT, 0, { ...before, ...found, ...login, welcomeUrl, session, error: undefined })
  records.put(CREDENTIAL, 0, credential)
  return replaced
}

/** Queues feeds for the server, or holds them back from it. One that the server lists stays as it is. */
export async function setRoute(
  { records, allFeeds, saveFeed }: Transaction,
  ids: number[],
  toServer: boolean,
): Promise<void> {
  const [account, links] = await Promise.all([records.get(ACCOUNT), Links.open(records)])
  const changed = ids
    .flatMap((id) => allFeeds.get(id) ?? [])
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
    saveFeed(feed)
  }
  await countingLinks(records, links, () => links.deleteFeeds(new Set(changed.map(({ id }) => id))))
}
