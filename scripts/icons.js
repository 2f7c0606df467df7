// Renders the PNG icons in public/ from public/icon.svg: npm run icons
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { BROWSER_ARGS, ensureChromium } from './chromium.js'
import { ROOT, runCommand } from './command.js'

/** The fill of the square in icon.svg. */
const ACCENT = '#0f6b78'

// Systems cut the last two to a shape of their own, so those fill the whole square. A mask may keep as little
// as a circle 80% as wide as the icon.
const ICONS = [
  { file: 'icon-192.png', size: 192 },
  { file: 'icon-512.png', size: 512 },
  { file: 'icon-maskable-512.png', size: 512, background: ACCENT, scale: 0.88 },
  { file: 'apple-touch-icon.png', size: 180, background: ACCENT },
]

await runCommand(async () => {
  const svg = await readFile(join(ROOT, 'public', 'icon.svg'), 'utf8')
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: BROWSER_ARGS })
  try {
    for (const { file, size, background = 'none', scale = 1 } of ICONS) {
      const page = await browser.newPage({ viewport: { width: size, height: size } })
      const style = `body { margin: 0; background: ${background} } svg { display: block; scale: ${scale} }`
      await page.setContent(`<!doctype html><style>${style}</style>${svg}`)
      await page.screenshot({ path: join(ROOT, 'public', file), omitBackground: true })
    }
  } finally {
    await browser.close()
  }
})
