// Makes the README's picture from the production build and a few sample feeds: npm run screenshot
import { cpSync, writeFileSync } from 'node:fs'
import { chromium } from '@playwright/test'
import { build } from './build.js'
import { BROWSER_ARGS, ensureChromium } from './chromium.js'
import { runCommand } from './command.js'
import { drawing } from './screenshot/drawings.js'
import { FOLDERS, STORIES } from './screenshot/stories.js'
import { serveStatic } from './static-server.js'

/** Served beside the app, the feeds need no CORS header. */
const ROOT = '.cache/screenshot'
const HOUR = 3_600_000

/** Writes the feeds and their drawings, and gives the list to import. */
function publish(site) {
  const items = STORIES.map(([feed, title, text, subject, light], i) => {
    if (subject) writeFileSync(`${ROOT}/${i}.svg`, drawing(subject, light, 1000 + i * 7717))
    const image = subject && `${site}${i}.svg`
    const date = new Date(Date.now() - (0.4 + (i * i) / 3) * HOUR)
    return {
      feed,
      id: String(i),
      url: `${site}${i}`,
      title,
      content_html: `<p>${text}</p>`,
      image,
      date_published: date,
    }
  })
  const outlines = Object.entries(FOLDERS).flatMap(([folder, titles]) =>
    titles.map((title, i) => {
      const feed = {
        version: 'https://jsonfeed.org/version/1.1',
        title,
        items: items.filter(({ feed }) => feed === title),
      }
      writeFileSync(`${ROOT}/${folder}${i}.json`, JSON.stringify(feed))
      return `<outline category="${folder}" xmlUrl="${site}${folder}${i}.json"/>`
    }),
  )
  return Buffer.from(`<opml>${outlines.join('')}</opml>`)
}

async function capture(browser, site, list, device, arrange) {
  const page = await browser.newPage({ ...device, deviceScaleFactor: 2, reducedMotion: 'reduce' })
  const press = (role, name) => page.getByRole(role, { name }).first().click()
  await page.goto(site)
  await page.getByText('Start here').waitFor()
  await press('button', 'View options')
  await press('menuitem', 'Unsubscribe')
  await press('button', 'Dismiss')
  await page.goto(`${site}#/subscriptions`)
  await page
    .getByLabel('Import OPML')
    .setInputFiles({ name: 'feeds.opml', mimeType: 'text/xml', buffer: list })
  await press('button', 'Dismiss')
  await page.goto(`${site}#/unread`)
  await arrange(press)
  await page.mouse.move(0, 0)
  await page.waitForTimeout(1000)
  await page.evaluate(() => document.activeElement.blur())
  return `data:image/png;base64,${(await page.screenshot()).toString('base64')}`
}

await runCommand(async () => {
  build()
  cpSync('dist', ROOT, { recursive: true })
  const site = await serveStatic({ root: ROOT })
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: BROWSER_ARGS })
  try {
    const list = publish(site.url)
    const desktop = await capture(
      browser,
      site.url,
      list,
      { viewport: { width: 1280, height: 820 } },
      (press) => press('link', /^Why the tide/),
    )
    const device = {
      viewport: { width: 390, height: 800 },
      hasTouch: true,
      isMobile: true,
      colorScheme: 'dark',
    }
    const phone = await capture(browser, site.url, list, device, async (press) => {
      await press('button', 'Feeds')
      await press('link', /^Sketchbook/)
      await press('button', 'View options')
      await press('menuitemradio', 'Cards')
    })
    const page = await browser.newPage({ viewport: { width: 1740, height: 868 } })
    await page.setContent(`<body style="display: flex; align-items: center; gap: 32px; margin: 23px">
      <img src="${desktop}" width="1280" style="border: 1px solid #8886; border-radius: 12px">
      <img src="${phone}" width="360" style="border: 10px solid #0b0d0e; border-radius: 36px; outline: 1px solid #8888">`)
    await page.screenshot({ path: 'docs/screenshot.png', omitBackground: true })
  } finally {
    await Promise.all([browser.close(), site.close()])
  }
})
