import type { Failure, SyncStatus } from '../../library/index.ts'
import { isPrivateHost } from '../../net/index.ts'
import { isOnServer } from '../catalog/source.ts'
import { askToPersist } from '../platform/persistence.ts'
import type { Platform } from '../platform/platform.ts'
import { refreshByHand, type ByHandParts } from '../refresh/refreshing.ts'
import type { WorkerClient } from '../platform/worker.ts'
import { type Sync } from './sync.svelte.ts'

export interface ConnectParts extends ByHandParts {
  worker: WorkerClient
  sync: Sync
  platform: Pick<Platform, 'window' | 'network' | 'now' | 'welcomeUrl'>
  try(action: Promise<unknown>): void
}

export interface Login {
  address: string
  user: string
  password: string
}

/** A server that does not answer must not keep the person from leaving it. */
const LAST_SEND_MS = 3000

export const needsLogin = ({ error }: SyncStatus): boolean =>
  ['login', 'wrong-account', 'login-page'].includes(error?.kind ?? '')

/** A name may lead to a local address too, so a refusal that the person has made counts for any host. */
export async function isKeptFromLocalNetwork(
  { network }: ConnectParts['platform'],
  address: string,
): Promise<boolean> {
  const permission = network.secure ? await network.localNetwork?.() : undefined
  const url = /^https?:/i.test(address) ? address : `https://${address}`
  return (
    permission === 'denied' ||
    (permission === 'prompt' && URL.canParse(url) && isPrivateHost(new URL(url).hostname))
  )
}

/** Gives the failure, if there is one. Once connected, the first sync starts by itself. */
export async function connect(parts: ConnectParts, login: Login): Promise<Failure | null> {
  const { worker, platform, sync } = parts
  const again = !!sync.status
  const { welcomeUrl, network } = platform
  const failure = await worker.call('sync/connect', { ...login, welcomeUrl, secure: network.secure })
  if (!failure) {
    void askToPersist(parts)
    if (again) parts.try(sync.run({ byHand: true }))
  } else if (
    failure.kind === 'unreachable' &&
    (await isKeptFromLocalNetwork(platform, login.address.trim()))
  ) {
    return { ...failure, kind: 'local-network', code: 'sync.localNetwork' }
  }
  return failure
}

export async function disconnect(parts: ConnectParts): Promise<void> {
  const { worker, catalog, sync } = parts
  const waiting = sync.status?.waiting
  if (waiting && waiting.articles + waiting.feeds > 0 && !sync.status?.error) {
    await Promise.race([
      sync.run({ byHand: true }),
      new Promise((resolve) => setTimeout(resolve, LAST_SEND_MS)),
    ])
  }
  const ids = [...catalog.feeds.values()].filter(isOnServer).map(({ id }) => id)
  await worker.call('sync/disconnect')
  const feeds = ids.flatMap((id) => catalog.feeds.get(id) ?? []).filter(({ paused }) => !paused)
  if (feeds.length > 0) parts.try(refreshByHand(parts, feeds))
}
