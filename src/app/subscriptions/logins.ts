import type { Subscription } from '../../library/index.ts'
import { addressesFor, FetchFailure, loginIn, netProblem, withoutLogin, type Login } from '../../net/index.ts'
import { refreshByHand, type ByHandParts } from '../refresh/refreshing.ts'
import type { WorkerClient } from '../platform/worker.ts'
import { isLoginFor } from '../../net/http/login.ts'

export type Credentials = Omit<Login, 'origin'>

/** Binds what was typed to the origin of an address, or throws why it cannot be sent. */
export function loginAt(url: string, { user, password }: Credentials): Login {
  if (user.includes(':')) throw new FetchFailure('needs-login', netProblem('net.colonInUser'))
  return { origin: new URL(url).origin, user: user.trim(), password }
}

/** The addresses that typed text may mean. Where there are none, discovery says why. */
export function addressesIfAny(typed: string): string[] {
  try {
    return addressesFor(typed)
  } catch {
    return []
  }
}

/** Splits typed text into an address and the login that it holds, if it holds one. */
export function takeLogin(
  typed: string,
): { address: string; url: string; credentials: Credentials } | undefined {
  const address = withoutLogin(typed.trim())
  const [url] = addressesIfAny(typed)
  const login = url && address !== typed.trim() && loginIn(typed)
  return login ? { address, url, credentials: { user: login.user, password: login.password } } : undefined
}

/** A feed's login, if typed text names the origin that it is for. */
export const loginFitting = ({ login }: Subscription, typed: string): Login | undefined =>
  login && addressesIfAny(typed).some((url) => isLoginFor(login, url)) ? login : undefined

/** Stores a feed's login and checks the feed with it, or forgets the login. The feed moves to `url`, which the login is for. */
export async function setLogin(
  parts: ByHandParts & { worker: WorkerClient },
  feed: Subscription,
  credentials?: Credentials,
  url = feed.url,
): Promise<void> {
  const patch = { url, login: credentials && loginAt(url, credentials), loginLeftOut: undefined }
  await parts.worker.call('library/edit', { edits: [{ id: feed.id, patch }] })
  if (credentials) await refreshByHand(parts, [{ ...feed, ...patch }])
}
