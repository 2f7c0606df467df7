import { spawnSync } from 'node:child_process'
import { expect, it } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }

it.each(['--version', '-v'])('tidings %s prints the version, whatever PORT holds', (flag) => {
  const options = { encoding: 'utf8', env: { ...process.env, PORT: 'none' }, timeout: 50_000 }
  const { status, stdout } = spawnSync(process.execPath, ['scripts/tidings.js', flag], options)
  expect({ status, stdout }).toEqual({ status: 0, stdout: `${manifest.version}\n` })
})

it('the package installs no dependencies', () => {
  expect(Object.keys(manifest).filter((key) => /dependencies$/i.test(key))).toEqual(['devDependencies'])
})
