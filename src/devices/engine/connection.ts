// What the person decides about the connection. None of it needs the store.
import type { Device, Transaction } from '../../library/index.ts'
import { ACCOUNT as SERVER } from '../../sources/server/account/account.ts'
import { ACCOUNT, TOMBSTONES, type Account } from '../account/account.ts'
import type { Pairing } from '../crypto/index.ts'
import { DevicesError } from '../errors/index.ts'
import { randomId } from '../files/names.ts'
import { seed } from './seed.ts'
import { FILES, PAIRING, syncState } from './session.ts'

export interface Introduction extends Pick<Device, 'name' | 'headless'> {
  /** For a device that saves nothing between runs, and would otherwise be a new one each time. */
  id?: string
  welcomeUrl: string
}

/** With the key and the address that it had, as after the store's own key was changed, it carries on where it was. */
export async function openAccount(
  library: Transaction,
  pairing: Pairing,
  { id = randomId(), name, headless, welcomeUrl }: Introduction,
  oldKey?: string,
): Promise<void> {
  const { records } = library
  if (await records.get(SERVER)) throw new DevicesError('server-connected')
  const [before, paired] = await Promise.all([records.get(ACCOUNT), records.get(PAIRING)])
  const { kind, address } = pairing.store
  const session = randomId()
  records.put(PAIRING, 0, pairing)
  if (before && paired?.key === pairing.key && before.address === address)
    return records.put(ACCOUNT, 0, { ...before, session, error: undefined })

  records.delete(FILES, 0)
  const device = before?.device ?? { id, name, headless }
  const account: Account = {
    kind,
    address,
    device,
    session,
    welcomeUrl,
    oldKey,
    others: [],
    damaged: [],
    used: 0,
    order: 0,
  }
  await seed(await syncState(library, account))
}

/** Leaves every article and mark, and each feed as one that this device checks itself. */
export async function closeAccount(library: Transaction): Promise<void> {
  const { records, allFeeds, saveFeed } = library
  if (!(await records.get(ACCOUNT))) return
  for (const feed of allFeeds.values()) {
    if (feed.health.blocked) feed.health = { succeededAt: feed.health.succeededAt }
    if (feed.carried) saveFeed(Object.assign(feed, { carried: undefined }))
  }
  ;(await library.log()).clear()
  for (const kind of [ACCOUNT, PAIRING, FILES, TOMBSTONES]) records.delete(kind as typeof FILES, 0)
}
