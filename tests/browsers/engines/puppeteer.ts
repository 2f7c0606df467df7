import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import puppeteer from 'puppeteer-core'
import { findFirefox } from '../../../scripts/browsers.js'
import { findChromium } from '../../../scripts/chromium.js'
import { LEAN_ARGS } from '../../e2e/support/lean.ts'
import type { Engine, Surroundings } from './engine.ts'

async function start(home: string, options): Promise<Engine> {
  const browser = await puppeteer.launch({ userDataDir: join(home, 'profile'), timeout: 120_000, ...options })
  const [page] = await browser.pages()
  // With only loopback, Chromium believes that it is offline unless it is given a network to imitate.
  if (options.browser !== 'firefox')
    await page.emulateNetworkConditions({ download: -1, upload: -1, latency: 1 })
  return {
    version: await browser.version(),
    goto: async (url) => void (await page.goto(url)),
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    upload: async (expression, path) => (await page.evaluateHandle(expression)).uploadFile(path),
    resize: (width, height) => page.setViewport({ width, height }),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  }
}

export const startChromium = ({ home }: Surroundings) =>
  start(home, { executablePath: findChromium(), args: [...LEAN_ARGS, '--no-sandbox'] })

export async function startFirefox({ home, gate }: Surroundings) {
  // Firefox plays nothing without an audio output, so it is given one that discards what it gets.
  await writeFile(join(home, '.asoundrc'), 'pcm.!default { type null }\n')
  return start(home, {
    browser: 'firefox',
    executablePath: findFirefox(),
    env: { ...process.env, HOME: home },
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': gate,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': gate,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disablePrefetch': true,
      'network.trr.mode': 5,
      // With only loopback, it would believe that it is offline.
      'network.manage-offline-status': false,
    },
  })
}
