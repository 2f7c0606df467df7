import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { expect, it, onTestFinished, vi } from 'vitest'
import { storeZips } from '../../scripts/build/store-zips.ts'
import { folderWith } from '../scripts/folder.ts'

const zips = await storeZips('reader.example/app/#/unread')
const [chrome, firefox] = Object.values(zips)
const read = (zip, name) => JSON.parse(strFromU8(unzipSync(zip)[name]))

it('makes the same bytes on another day', async () => {
  vi.setSystemTime(Date.now() + 86_400_000)
  onTestFinished(() => vi.useRealTimers())
  const again = Object.values(await storeZips('https://reader.example/app/'))
  expect(again.map((zip, i) => Buffer.compare(zip, [chrome, firefox][i]))).toEqual([0, 0])
})

it('pairs them with the address, or with none', async () => {
  const pairing = { origins: ['https://reader.example'], app: 'https://reader.example/app/' }
  expect(read(chrome, 'pairing.json')).toEqual(pairing)
  expect(read(Object.values(await storeZips())[0], 'pairing.json')).toEqual({ origins: [] })
  await expect(storeZips('two words')).rejects.toThrow('is not the address of a site')
})

it('gives each store its own manifest', () => {
  expect(read(chrome, 'manifest.json').background).toEqual({ service_worker: 'background.js' })
  expect(read(firefox, 'manifest.json').browser_specific_settings.gecko_android).toBeDefined()
})

it('passes Mozilla’s linter without a remark', { timeout: 120_000 }, () => {
  const file = join(folderWith({}), 'firefox.zip')
  writeFileSync(file, firefox)
  const args = ['node_modules/web-ext/bin/web-ext.js', 'lint', '--output=json', '--source-dir', file]
  const { stdout } = spawnSync(process.execPath, args, { env: { ...process.env, NO_UPDATE_NOTIFIER: '1' } })
  expect(JSON.parse(stdout)).toMatchObject({ errors: [], warnings: [], notices: [] })
})
