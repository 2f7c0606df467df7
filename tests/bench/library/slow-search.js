import { median, printTable } from '../report.js'
import { launch } from './stage.js'
import { VOCABULARY } from './text.js'

const PRESSES = 15
const READING_MS = 120
/** Each is on nearly every page, so the index cannot rule the phrase out. */
const [A, B, C, D] = VOCABULARY
/** Each round asks something new, since a finished search is remembered. */
const QUERIES = {
  'a rare phrase of common words': (round) =>
    `"${[A, B, A, C, B, VOCABULARY[3 + (round % 20)], D].join(' ')}"`,
  '`category:` alone': (round) => `category:none${round}`,
}

const ms = (value) => `${Math.round(value)} ms`

/** Runs in the page: gives the milliseconds to open a story and to star it, and whether a search outlasted both. */
async function openAndStar({ view, id }) {
  const timed = (act, isDone) =>
    new Promise((resolve) => {
      const start = performance.now()
      const observer = new MutationObserver(() => {
        if (!isDone()) return
        observer.disconnect()
        resolve(performance.now() - start)
      })
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true })
      act()
    })
  const title = () => document.querySelector('article h2')?.textContent
  const star = () => document.querySelector('button[aria-label=Star]')
  const shown = title()
  // As a press on a row does, this stays in the same visit to the view.
  const open = await timed(
    () => {
      history.replaceState(history.state, '', `${view}?story=${id}`)
      dispatchEvent(new PopStateEvent('popstate'))
    },
    () => title() && title() !== shown,
  )
  await new Promise((resolve) => setTimeout(resolve, 100))
  const pressed = star().ariaPressed
  const mark = await timed(
    () => star().click(),
    () => star().ariaPressed !== pressed,
  )
  return { open, mark, searching: !!document.querySelector('[data-part=searching]') }
}

/** Opens and stars stories in a search that is still running, and in the same search once it has ended. */
export async function slowSearches(stage, { page, size }) {
  await launch(stage, page)
  await page.waitForTimeout(2000)
  const searching = page.locator('[data-part=searching]')
  const rows = []
  let [round, story] = [0, 0]
  const press = async (view) => {
    await page.waitForTimeout(READING_MS)
    return page.evaluate(openAndStar, { view, id: 2 + ((++story * 7919) % (size - 2)) })
  }
  for (const [name, queryFor] of Object.entries(QUERIES)) {
    const [during, idle, lengths] = [[], [], []]
    for (let tries = 0; tries < PRESSES && during.length < PRESSES; tries++) {
      const view = `#/search/${encodeURIComponent(queryFor(round++))}`
      const start = performance.now()
      await page.evaluate((hash) => (location.hash = hash), view)
      await page.waitForTimeout(500)
      const before = during.length
      while (await searching.count()) {
        const sample = await press(view)
        if (sample.searching) during.push(sample)
      }
      lengths.push(performance.now() - start)
      for (let i = before; i < during.length; i++) idle.push(await press(view))
    }
    const cell = (field) => {
      const [busy, calm] = [during, idle].map((samples) => median(samples.map((sample) => sample[field])))
      return `${ms(busy)} / ${ms(calm)}, ${(busy / calm).toFixed(2)} ×`
    }
    if (during.length === 0) rows.push([name, 'over before a press', '', '', 0])
    else rows.push([name, ms(median(lengths)), cell('open'), cell('mark'), during.length])
  }
  printTable('Reading during a slow search, against the same once it has ended', [
    ['Search', 'Lasts', 'Opening a story', 'Starring it', 'Presses'],
    ...rows,
  ])
}
