// The time to open Catch up just after launch, beside a search of the same library.
import { call, firstRefresh, launch, setStage } from '../library/stage.js'
import { VOCABULARY } from '../library/text.js'
import { median, ms, printTable, times } from '../report.js'

const ROUNDS = 5

/** Runs in the page: milliseconds from asking for Catch up to its first part. */
function openCatchUp() {
  const start = performance.now()
  location.hash = '#/catch-up'
  return new Promise((resolve) =>
    new MutationObserver(
      () => document.querySelector('[data-lead]') && resolve(performance.now() - start),
    ).observe(document, {
      subtree: true,
      childList: true,
    }),
  )
}

async function measure(stage, size) {
  const page = await stage.newProfile()
  await firstRefresh(stage, page, stage.feedUrls(size / 100))
  const { parts } = await call(page, 'library/catchUp')
  const sorted = parts.reduce((sum, { ids }) => sum + ids.length, 0)
  if (sorted < size) throw new Error(`Only ${sorted} of ${size} articles are in Catch up.`)
  async function afterLaunch(...evaluated) {
    await launch(stage, page)
    await page.evaluate(() => window.probe.sidebar)
    return page.evaluate(...evaluated)
  }
  const [searches, openings] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    searches.push(await afterLaunch((hash) => window.probe.show(hash), `#/search/${VOCABULARY[900]}`))
    openings.push(await afterLaunch(openCatchUp))
  }
  await page.goto(stage.blankUrl)
  return { size, search: median(searches), opening: median(openings) }
}

export async function run(...given) {
  const sizes = given.length > 0 ? given.map(Number) : [5000, 50_000]
  if (!sizes.every((size) => size > 0 && size % 100 === 0))
    throw new Error('A size is a number of articles, in hundreds.')
  const stage = await setStage(Math.max(...sizes) / 100)
  try {
    const results = []
    for (const size of sizes) results.push(await measure(stage, size))
    const first = results[0].opening / results[0].size
    printTable(`Opening Catch up just after launch, median of ${ROUNDS}`, [
      [
        'Unread',
        'Catch up',
        'A search',
        'Against the search',
        'Time for each article, against the first row',
      ],
      ...results.map(({ size, search, opening }) => [
        size,
        ms(opening),
        ms(search),
        times(opening, search),
        times(opening / size, first),
      ]),
    ])
  } finally {
    await stage.close()
  }
}
