import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { findWebKit } from '../../../scripts/browsers.js'
import type { Engine, Surroundings } from './engine.ts'
import { clickAt, commandsTo, freePort, keystrokes } from './webdriver.ts'

async function startDriver(home: string) {
  // The window can be no narrower than its toolbar, which as it comes is wider than a phone.
  await mkdir(join(home, 'gtk-3.0'))
  await writeFile(join(home, 'gtk-3.0/gtk.css'), 'button, entry { min-width: 0; padding: 0; margin: 0 }')
  const port = await freePort()
  const screen = '--server-args=-screen 0 1600x1200x24'
  const driver = spawn('xvfb-run', ['--auto-servernum', screen, 'WebKitWebDriver', `--port=${port}`], {
    // A group of its own, so that the display, the driver and the browser can be ended together.
    detached: true,
    stdio: 'ignore',
    // With only loopback, the usual network monitor would say that the machine is offline.
    env: {
      ...process.env,
      HOME: home,
      XDG_CONFIG_HOME: home,
      TMPDIR: home,
      GDK_BACKEND: 'x11',
      GIO_USE_NETWORK_MONITOR: 'base',
    },
  })
  const ended = once(driver, 'exit')
  const end = () => driver.exitCode === null && driver.signalCode === null && process.kill(-driver.pid)
  process.once('exit', end)
  const address = `http://127.0.0.1:${port}`
  await expect(() => commandsTo(address)('GET', '/status')).toPass({ timeout: 60_000, intervals: [200] })
  return { address, stop: () => (end(), ended) }
}

export async function startWebKit({ home, gate }: Surroundings): Promise<Engine> {
  const driver = await startDriver(home)
  const proxy = `127.0.0.1:${gate}`
  const { sessionId, capabilities } = await commandsTo(driver.address)('POST', '/session', {
    capabilities: {
      alwaysMatch: {
        'webkitgtk:browserOptions': { binary: findWebKit(), args: ['--automation'] },
        // With `noProxy` the session never starts, so the app's own files pass the gate too.
        proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy },
      },
    },
  })
  const send = commandsTo(`${driver.address}/session/${sessionId}`)
  const evaluate = (expression) => send('POST', '/execute/sync', { script: `return ${expression}`, args: [] })
  const act = (source) => send('POST', '/actions', { actions: [source] })

  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => send('POST', '/url', { url }),
    evaluate,
    click: (x, y) => act(clickAt(x, y)),
    type: (text) => act(keystrokes([...text])),
    press: (key) => act(keystrokes([key])),
    async upload(expression, path) {
      const [element] = Object.values(await evaluate(expression))
      await send('POST', `/element/${element}/value`, { text: path })
    },
    async resize(width, height) {
      const toolbar = await evaluate('outerHeight - innerHeight')
      await send('POST', '/window/rect', { width, height: height + toolbar })
    },
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    async close() {
      await send('DELETE', '').finally(driver.stop)
    },
  }
}
