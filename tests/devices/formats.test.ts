// A fixture is a store as one version of the format left it, with its pairing code. It is never edited.
import { expect, it } from 'vitest'
import { readPairingCode, writePairingCode } from '../../src/devices/crypto/index.ts'
import version1 from './fixtures/version-1.json' with { type: 'json' }
import { household } from './household.ts'

it('opens a store of version 1 whole', async () => {
  const { store, device } = await household()
  for (const [name, bytes] of Object.entries(version1.files))
    store.files.set(name, Buffer.from(bytes, 'base64'))
  const { key } = await readPairingCode(version1.code)
  const phone = device('New')
  await phone.devices.join({ code: await writePairingCode({ key, store: store.settings }), ...phone.me })
  await phone.sync()
  expect(await phone.shared()).toEqual(version1.shared)
})
