import { writeFile } from 'node:fs/promises'
import type { Engine } from '../engines/engine.ts'
import { eventually, tabOf } from './tab.ts'

export const SIZES = { desktop: [1440, 900], phone: [390, 844] }

/** The app as a person meets it, under the names that the Chromium tests use. */
export function readerIn(engine: Engine) {
  const tab = tabOf(engine)
  const { screen, run } = tab
  const button = (name) => screen.role('button', name)
  const list = screen.role('list', 'Articles')
  const row = (title) => list.role('listitem').holding(title)
  const article = screen.role('article')
  const dialog = screen.role('dialog')

  const reader = {
    ...tab,
    button,
    list,
    row,
    article,
    dialog,
    headlines: list.css('[title]'),
    heading: screen.css('h1'),
    notices: screen.role('complementary', 'Notices'),
    link: (name) => screen.role('navigation', 'Library').title(name),
    press: engine.press,
    type: engine.type,
    go: (hash) => run((hash) => void (location.hash = hash), hash),

    /** Loads the page afresh, even if it is the one that is open. */
    async launch(url) {
      await engine.goto('about:blank')
      await engine.goto(url)
    },
    async tryAddress(address) {
      await button('Add feed').click()
      await screen.role('textbox', 'Feed or site address').fill(address)
      await button('Subscribe').click()
    },
    async subscribe(address) {
      await reader.tryAddress(address)
      await dialog.goes()
    },
    async open(title) {
      // The view that was left may list it too.
      await list.has('aria-busy', 'false')
      await row(title).click()
      await article.css('h2').says(title)
    },
    async choose(menu, item) {
      await button(menu).click()
      await screen.role('menu').text(item).click()
      await screen.role('menu').goes()
    },
    async dismissNotices() {
      await reader.notices.role('button', 'Dismiss').map((button) => button.click())
    },
    offlineReady: () =>
      eventually(() => run(() => navigator.serviceWorker.controller?.state)).toBe('activated'),
    async resize(size) {
      await engine.resize(...SIZES[size])
      await eventually(() => run(() => innerWidth)).toBe(SIZES[size][0])
      await run(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))
    },
    photograph: async (file) => writeFile(file, await engine.screenshot()),
    /** Keeps a picture at each width, for a person to look at. */
    async photographBoth(step, name) {
      for (const size of ['phone', 'desktop']) {
        await reader.resize(size)
        await reader.photograph(step.outputPath(`${size}-${name}.png`))
      }
    },
  }
  return reader
}
