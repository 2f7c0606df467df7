import type { Kind, ServerKind } from '../../../library/index.ts'
import { hasStatus, SyncError, unless } from '../api/errors.ts'
import { googleReader } from '../greader/server.ts'
import { Http, type Network } from '../api/http.ts'
import { miniflux } from '../miniflux/server.ts'
import type { Server } from '../api/server.ts'
import { API_PATHS, type Found } from './detect.ts'

export interface Credential {
  header: 'Authorization' | 'X-Auth-Token'
  value: string
  /** The id of the API key, where Tidings made it and so may delete it. */
  madeKey?: number
}

export const CREDENTIAL: Kind<Credential> = {
  name: 'sync-credential',
  single: true,
  secret: true,
  cached: 1,
  isValid: ({ header, value }) => typeof header === 'string' && typeof value === 'string',
}

export interface Login {
  credential: Credential
  owner: string
  user: string
  version?: string
  keepsPassword?: boolean
}

export interface Typed {
  user: string
  password: string
}

export const ADAPTERS: Record<ServerKind, (http: Http) => Server> = {
  FreshRSS: googleReader,
  Miniflux: miniflux,
}

export function httpFor(network: Network, found: Found, credential?: Credential, signal?: AbortSignal): Http {
  return new Http(network, {
    base: found.address + API_PATHS[found.server],
    headers: credential && { [credential.header]: credential.value },
    secret: credential?.value.replace(/^.*[ ]/, '').replace(/^auth=[^/]*\//, ''),
    signal,
  })
}

const fitsHeader = (text: string): boolean => /^[!-~]+$/.test(text)

async function logInToFreshRss(network: Network, found: Found, { user, password }: Typed): Promise<Login> {
  const anonymous = new Http(network, { base: found.address + API_PATHS.FreshRSS, secret: password })
  if (!user) throw new SyncError('login', 'sync.needsUser')
  const form: [string, string][] = [
    ['Email', user],
    ['Passwd', password],
  ]
  const reply = await anonymous.text('/accounts/ClientLogin', { form }).catch((thrown) => {
    if (!hasStatus(thrown, 400, 401)) throw thrown
    // It answers a wrong password and the web password alike.
    throw new SyncError('login', 'sync.freshRssLogin')
  })
  const token = /^Auth=(\S+)/m.exec(reply)?.[1]
  if (!token || !fitsHeader(token)) throw anonymous.badReply()
  const credential: Credential = { header: 'Authorization', value: `GoogleLogin auth=${token}` }
  const owner = await googleReader(httpFor(network, found, credential))
    .owner()
    .catch(unless(401))
  if (owner) return { credential, owner, user }
  throw new SyncError('login', 'sync.headerDropped')
}

/** Trades a password for an API key, which versions from 2.2.10 can make. */
async function makeKey(http: Http): Promise<Credential | undefined> {
  const description = `Tidings ${new Date().toISOString().slice(0, 10)} ${Math.random().toString(36).slice(2, 6)}`
  const key = await http
    .json<{ id: number; token: string }>('/api-keys', ({ token }) => fitsHeader(token), {
      json: { description },
    })
    .catch(unless(404, 405))
  return key && { header: 'X-Auth-Token', value: key.token, madeKey: key.id }
}

async function logInToMiniflux(network: Network, found: Found, { user, password }: Typed): Promise<Login> {
  const basic = btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)))
  const tries: Credential[] = []
  if (user) tries.push({ header: 'Authorization', value: `Basic ${basic}` })
  if (fitsHeader(password.trim())) tries.push({ header: 'X-Auth-Token', value: password.trim() })
  for (const credential of tries) {
    const http = httpFor(network, found, credential)
    const me = await http.json<{ id: number; username: string }>('/me', ({ id }) => id > 0).catch(unless(401))
    if (!me) continue
    const about = await http.json<{ version: string }>('/version', Boolean).catch(unless(404))
    if (!about) {
      throw new SyncError('too-old', 'sync.tooOld')
    }
    const isPassword = credential.header === 'Authorization'
    const key = isPassword ? await makeKey(http) : undefined
    return {
      credential: key ?? credential,
      owner: String(me.id),
      user: String(me.username ?? user),
      version: /^v?(\d+\.[\w.-]+)/.exec(String(about.version))?.[1],
      keepsPassword: (isPassword && !key) || undefined,
    }
  }
  throw new SyncError('login', user ? 'sync.minifluxLogin' : 'sync.minifluxKey')
}

export function logIn(network: Network, found: Found, { user, password }: Typed): Promise<Login> {
  const enter = found.server === 'FreshRSS' ? logInToFreshRss : logInToMiniflux
  return enter(network, found, { user: user.trim(), password })
}

/** Deletes the API key that Tidings made. If that fails, the person can do it in Miniflux. */
export async function logOut(network: Network, found: Found, credential: Credential): Promise<void> {
  if (!credential.madeKey) return
  await httpFor(network, found, credential)
    .text(`/api-keys/${credential.madeKey}`, { method: 'DELETE', timeoutMs: 5000 })
    .catch(() => {})
}
