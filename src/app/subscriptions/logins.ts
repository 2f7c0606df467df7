import type { Subscription } from '../../library/index.ts'
import { addressesFor, FetchFailure, loginIn, netProblem, withoutLogin, type Login } from '../../net/index.ts'
import { refreshByHand, type ByHandParts } from '../refresh/refreshing.ts'
import type { WorkerClient } from '../platform/worker.ts'

export type Credentials = Omit<Login, 'origin'>

/** Binds what was typed to the origin of an address, or throws why it cannot be sent. */
export function loginAt(url: string, { user, password }: Credentials): Login {
  if (user.includes(':')) throw new FetchFailure('needs-login', netProblem('net.colonInUser'))
  return { origin: new URL(url).origin, user: user.trim(), password }
}

/** Parts typed text into an address and the login that it holds, if it holds one. */
export function takeLogin(
  typed: string,
): { address: string; url: string; credentials: Credentials } | undefined {
  const address = withoutLogin(typed.trim())
  if (address === typed.trim()) return undefined
  try {
    const login = loginIn(typed)
    return (
      login && {
        address,
        url: addressesFor(typed)[0]!,
        credentials: { user: login.user, password: login.password },
      }
    )
  } catch {
    // Discovery says what is wrong with the address.
    return undefined
  }
}

/** Stores a feed's login and checks the feed with it, or forgets the login. */
export async function setLogin(
  parts: ByHandParts & { worker: WorkerClient },
  feed: Subscription,
  credentials?: Credentials,
): Promise<void> {
  const patch = { login: credentials && loginAt(feed.url, credentials), loginLeftOut: undefined }
  await parts.worker.call('library/edit', { edits: [{ id: feed.id, patch }] })
  if (credentials) await refreshByHand(parts, [{ ...feed, ...patch }])
}
