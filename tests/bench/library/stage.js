import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { build } from '../../../scripts/build.js'
import { BROWSER_ARGS, findChromium } from '../../../scripts/chromium.js'
import { serveStatic } from '../../../scripts/static-server.js'
import { installProbes } from './probes.js'

const HOSTS = 250
export const DIST = process.env.TIDINGS_DIST ?? 'dist'

/** The production build, a publisher of `feedCount` feeds, and browser profiles to try them in. */
export async function setStage(feedCount) {
  if (!process.env.TIDINGS_DIST) build()
  const publisher = fork(join(import.meta.dirname, 'server.js'), [String(feedCount)])
  const [{ port, bytes }] = await once(publisher, 'message')
  const site = await serveStatic({ root: DIST })
  const scratch = await mkdtemp(join(tmpdir(), 'tidings-bench-'))
  const contexts = []

  return {
    url: site.url,
    /** A page of the same origin that is not the app. */
    blankUrl: `${site.url}welcome.html`,
    bytes,
    scratch,
    feedUrls: (count) =>
      Array.from({ length: count }, (_, feed) => `http://host${feed % HOSTS}.test:${port}/${feed}`),
    publishMore: () => (publisher.send('more'), once(publisher, 'message')),
    async newProfile() {
      const context = await chromium.launchPersistentContext(join(scratch, String(contexts.length)), {
        executablePath: findChromium(),
        args: BROWSER_ARGS,
        viewport: { width: 1440, height: 900 },
      })
      contexts.push(context)
      context.setDefaultTimeout(600_000)
      await context.addInitScript(installProbes)
      return context.pages()[0]
    },
    async close() {
      publisher.disconnect()
      await Promise.all([site.close(), ...contexts.map((context) => context.close())])
      await rm(scratch, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}

export const call = (page, method, params) =>
  page.evaluate(([method, params]) => window.probe.call(method, params), [method, params])

/** Imports the feeds as a person would, and gives the milliseconds until all are stored and indexed. */
export async function firstRefresh(stage, page, urls) {
  await page.goto(`${stage.url}#/subscriptions`)
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  // Checks by hand only, so that no refresh runs under another measurement.
  await call(page, 'library/updateSettings', { defaultFeedUrl: '', interval: 0 })
  const outlines = urls.map((url, i) => `<outline xmlUrl="${url}" category="Folder ${i % 20}"/>`)
  await page.evaluate(() => window.probe.timeRefresh('change'))
  await page.getByLabel('Import OPML').setInputFiles({
    name: 'feeds.opml',
    mimeType: 'text/xml',
    buffer: Buffer.from(`<opml>${outlines.join('')}</opml>`),
  })
  return page.evaluate(async () => {
    const refresh = await window.probe.refreshed
    const start = performance.now()
    await window.probe.call('library/settle')
    return refresh + performance.now() - start
  })
}

export async function launch(stage, page) {
  await page.goto(stage.blankUrl)
  await page.goto(stage.url, { waitUntil: 'commit' })
  return page.evaluate(() => window.probe.launched)
}

export async function pressRefresh(page) {
  await page.evaluate(() => {
    window.probe.timeRefresh('click')
    document.querySelector('[aria-label=Refresh]').click()
  })
  return { done: page.evaluate(() => window.probe.refreshed) }
}
