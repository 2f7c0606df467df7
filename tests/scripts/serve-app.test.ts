import { spawnSync } from 'node:child_process'
import { expect, it, onTestFinished } from 'vitest'
import { readOptions } from '../../scripts/serve-app.js'
import { serveStatic } from '../../scripts/static-server.js'
import { folderWith } from './folder.ts'

it('takes the port from --port, then PORT, then 4747', () => {
  expect(readOptions(['--port', '5000'], { PORT: '6000' }).port).toBe(5000)
  expect(readOptions([], { PORT: '6000' }).port).toBe(6000)
  expect(readOptions([], {}).port).toBe(4747)
})

it.each(['', 'abc', '1.5', '65536'])('refuses the port %j', (port) => {
  expect(() => readOptions([`--port=${port}`], {})).toThrow('The port must be a number')
})

it('stops at a busy port, and says why it takes no other', async () => {
  const { port, close } = await serveStatic({ root: folderWith({}) })
  onTestFinished(close)
  const args = ['scripts/start.js', `--port=${port}`]
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 50_000 })
  expect(status).toBe(1)
  expect(stderr).toMatch(new RegExp(`^Port ${port} is already in use`))
  expect(stderr).toMatch('library')
})
