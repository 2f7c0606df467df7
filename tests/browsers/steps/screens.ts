import { expect } from '@playwright/test'
import manifest from '../../../package.json' with { type: 'json' }
import { SIZES } from '../support/reader.ts'

/** Each screen's address, and some words that show it has been drawn. */
const SCREENS = {
  unread: 'Otters',
  'search/lighthouse': 'Gulls',
  subscriptions: 'Import OPML',
  'subscriptions/2': 'Show source',
  rules: 'New rule',
  sync: 'Server address',
  devices: 'Storage address',
  extension: 'Download the userscript',
  'tag/Work': 'C++',
  settings: `Tidings ${manifest.version}`,
}

/** The pictures are for a person to look at. */
export async function visitEveryScreen({ app }, step) {
  for (const size of Object.keys(SIZES).toReversed()) {
    await app.resize(size)
    for (const [route, words] of Object.entries(SCREENS)) {
      await app.go(`#/${route}`)
      await app.screen.css('main').says(words)
      await app.photograph(step.outputPath(`${size}-${route.replace('/', '-')}.png`))
      const tooWide = await app.screen
        .css('main, main .scrolls')
        .map((part) => part.scrollWidth > part.clientWidth + 1 || document.body.scrollWidth > innerWidth)
      expect.soft(tooWide, `#/${route} scrolls sideways on a ${size}`).not.toContain(true)
    }
  }
  // One that loaded later would cost a list in WebKit its first rows: see vite.config.ts.
  expect(await app.run(() => document.styleSheets.length)).toBe(1)
}
