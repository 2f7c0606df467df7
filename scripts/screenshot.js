// Makes the README's picture from the production build and the real feeds beside the project: npm run screenshot
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { chromium } from '@playwright/test'
import { build } from './build.js'
import { BROWSER_ARGS, ensureChromium } from './chromium.js'
import { runCommand } from './command.js'
import { serveStatic } from './static-server.js'

const FOLDERS = {
  Apple: ['DaringFireball.atom', 'inessential.json', 'pxlnv.json'],
  Podcasts: ['atp.rss', 'theomnishow.rss'],
  Programming: ['russcox.atom', 'allthis.atom', 'qemu.atom', 'neverworkintheory.atom'],
}

await runCommand(async () => {
  build()
  // Served beside the app, the feeds need no CORS header.
  const root = '.cache/screenshot'
  cpSync('dist', root, { recursive: true })
  for (const file of Object.values(FOLDERS).flat())
    writeFileSync(`${root}/${file}`, readFileSync(`../shared/corpus/real/${file}`))
  const site = await serveStatic({ root })
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: BROWSER_ARGS })
  try {
    const page = await browser.newPage({ viewport: { width: 1360, height: 820 } })
    const outlines = Object.entries(FOLDERS).flatMap(([folder, files]) =>
      files.map((file) => `<outline category="${folder}" xmlUrl="${site.url}${file}"/>`),
    )
    await page.goto(`${site.url}#/subscriptions`)
    await page.getByLabel('Import OPML').setInputFiles({
      name: 'feeds.opml',
      mimeType: 'text/xml',
      buffer: Buffer.from(`<opml>${outlines.join('')}</opml>`),
    })
    await page.getByRole('button', { name: 'Dismiss' }).click()
    await page.getByRole('link', { name: /^All/ }).click()
    await page.getByRole('link', { name: /^Start here/ }).click()
    await page.getByRole('article').waitFor()
    await page.mouse.move(1300, 700)
    await page.waitForTimeout(500)
    await page.screenshot({ path: 'docs/screenshot.png' })
  } finally {
    await Promise.all([browser.close(), site.close()])
  }
})
