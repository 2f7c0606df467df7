import { existsSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, chromium, expect } from '@playwright/test'
import { findChromium } from '../../../scripts/chromium.js'
import { serveStatic } from '../../../scripts/static-server.js'
import { holdServiceWorker, LEAN_ARGS } from './lean.ts'
import { startPublisher } from './publisher.ts'
import { readerOn } from './reader.ts'

export { expect }
export const DIST = process.env.TIDINGS_DIST ?? join(import.meta.dirname, '../../../dist')
export const CORPUS = join(import.meta.dirname, '../../../../shared/corpus')
export const hasCorpus = existsSync(CORPUS)
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its first parameter */
export const test = base.extend({
  viewport: { width: 1440, height: 900 },

  /** Its pages have no service worker until `app.offlineReady()`. Those of `startBrowser` have one at once. */
  async context({ context }, use) {
    await context.addInitScript(holdServiceWorker)
    await use(context)
  },

  // Under a sub-path, which is the harder case for a static build.
  async site({}, use) {
    const site = await serveStatic({ root: DIST, base: '/apps/tidings/' })
    await use(site)
    await site.close()
  },

  async publisher({}, use) {
    const publisher = await startPublisher()
    await use(publisher)
    await publisher.close()
  },

  /** The app just after its first launch. An uncaught error fails the test. */
  async app({ page, site }, use) {
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    await use(await readerOn(page, site.url).launch())
    expect(errors).toEqual([])
  },

  async scratch({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'tidings-'))
    await use(folder)
    await rm(folder, { recursive: true, force: true, maxRetries: 5 })
  },

  /** Starts a browser on a profile that outlives it, as a person's does. */
  async startBrowser({ scratch, site, viewport }, use) {
    const started = []
    await use(async ({ args = [], url = site.url, ...options } = {}) => {
      const context = await chromium.launchPersistentContext(join(scratch, 'profile'), {
        executablePath: findChromium(),
        args: [...LEAN_ARGS, ...args],
        ignoreDefaultArgs: ['--disable-extensions'],
        viewport,
        ...options,
      })
      started.push(context)
      return { context, app: readerOn(context.pages()[0], url) }
    })
    for (const context of started) await context.close()
  },
})
