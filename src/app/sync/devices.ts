// What a person does on the Devices screen.
import type { CorsRule } from '../../devices/stores/cors-rule.ts'
import type { StoreSettings } from '../../devices/stores/index.ts'
import type { Failure } from '../../library/index.ts'
import { askToPersist } from '../platform/persistence.ts'
import { failureOf } from '../platform/worker.ts'
import { isKeptFromLocalNetwork, type ConnectParts } from './connecting.ts'
import { deviceName } from './device-name.ts'

export type { CorsRule, StoreSettings }

/** The storage as it was typed, or as a pairing code holds it. */
export type Entry = { store: StoreSettings; afresh?: boolean } | { code: string }

export const needsCorsRule = ({ kind }: Failure): boolean =>
  ['cors', 'cors-or-key', 'nextcloud'].includes(kind)

export const needsNewKeys = ({ kind }: Failure): boolean =>
  ['key', 'permission', 'no-bucket', 'no-folder', 'cors-or-key'].includes(kind)

export const needsNewCode = ({ kind }: Failure): boolean => ['key-changed', 'key-lost'].includes(kind)

/** Gives the failure, if there is one. After a first connection the worker starts the sync. */
export async function connectDevices(parts: ConnectParts, entry: Entry): Promise<Failure | undefined> {
  const { worker, platform, sync } = parts
  const again = !!sync.devices
  const introduction = { name: deviceName(platform.window), welcomeUrl: platform.welcomeUrl }
  try {
    if ('code' in entry) await worker.call('devices/join', { ...entry, ...introduction })
    else await worker.call('devices/start', { ...entry, ...introduction })
  } catch (thrown) {
    const failure = failureOf(thrown)
    const isLocal =
      failure.kind === 'unreachable' && (await isKeptFromLocalNetwork(platform, String(failure.values?.host)))
    return isLocal ? { ...failure, kind: 'local-network', code: 'devices.local-network' } : failure
  }
  void askToPersist(parts)
  if (again) parts.try(sync.run({ byHand: true }))
}

/** For the storage that is connected, where no other is given. */
export const corsRuleFor = ({ worker }: ConnectParts, entry?: Entry): Promise<CorsRule> =>
  worker.call('devices/corsRule', entry ?? {})

export const pairingCode = ({ worker }: ConnectParts): Promise<string> => worker.call('devices/pairingCode')

export const renameDevice = ({ worker }: ConnectParts, name: string): Promise<void> =>
  worker.call('devices/rename', { name })

export async function changeKey(parts: ConnectParts): Promise<void> {
  await parts.worker.call('devices/changeKey')
  parts.try(parts.sync.run({ byHand: true }))
}

export const disconnectDevices = ({ worker }: ConnectParts): Promise<void> =>
  worker.call('devices/disconnect')
