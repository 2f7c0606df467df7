// How a worker dies is the browser's behaviour, which the fakes in supervise.test.ts only assume.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { build } from 'vite'
import { expect, it, onTestFinished } from 'vitest'
import { BROWSER_ARGS, findChromium } from '../../scripts/chromium.js'
import { serveStatic } from '../../scripts/static-server.js'
import { folderWith } from '../scripts/folder.ts'

const WORKER = `
  import { serve } from './rpc.js'
  serve(self, {
    ping: () => 'pong',
    vanish: () => new Promise(() => close()),
    crash: () => new Promise(() => setTimeout(() => { throw new Error('Boom') })),
  })`

async function openPage() {
  const root = folderWith({
    'index.html': '<script type="module" src="page.js"></script>',
    'worker.js': WORKER,
  })
  const lib = { entry: 'src/rpc/index.ts', formats: ['es'] }
  const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { lib, write: false } })
  writeFileSync(join(root, 'rpc.js'), output[0].code)
  writeFileSync(join(root, 'page.js'), "import { supervise } from './rpc.js'; window.supervise = supervise")
  const server = await serveStatic({ root })
  onTestFinished(server.close)
  const browser = await chromium.launch({ executablePath: findChromium(), args: BROWSER_ARGS })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(server.url)
  return page
}

it('notices each way that a real worker dies, and carries on', async () => {
  const page = await openPage()
  const outcomes = await page.evaluate(async () => {
    const outcome = (call) => call.catch((error) => error.message)
    let worker
    const client = window.supervise(() => (worker = new Worker('worker.js', { type: 'module' })))
    const seen = []
    for (const method of ['vanish', 'ping', 'crash', 'ping']) seen.push(await outcome(client.call(method)))
    worker.terminate()
    seen.push(await outcome(client.call('ping')), await client.call('ping'))
    const absent = window.supervise(() => new Worker('absent.js', { type: 'module' }))
    return [...seen, await outcome(absent.call('ping'))]
  })
  expect(outcomes).toEqual([
    'The background worker stopped: it was closed or killed',
    'pong',
    'The background worker stopped: Uncaught Error: Boom',
    'pong',
    'The background worker stopped: it was closed or killed',
    'pong',
    'The background worker stopped: it could not be loaded',
  ])
})
