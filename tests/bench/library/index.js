import { median, ms, printTable, times } from '../report.js'
import { backUp, restore } from './backups.js'
import { episodeDownload } from './episode.js'
import { fetchAll, scanBodies } from './floors.js'
import { launchAndSwitch } from './launching.js'
import { scrolling, scrollingInLayouts } from './layouts.js'
import { longArticle } from './long-article.js'
import { longTasksIn } from './long-tasks.js'
import { countWork, heapBytes } from './probes.js'
import { QUERIES, timeSearch } from './queries.js'
import { against, megabytes, next, nextDuringRefresh } from './reading.js'
import { call, firstRefresh, launch, pressRefresh, setStage } from './stage.js'
import { stepping } from './stepping.js'

/** Fills a library, beside the floors for its first and its unchanged refresh. */
async function fill(stage, size) {
  const urls = stage.feedUrls(size / 100)
  const [bare, page] = [await stage.newProfile(), await stage.newProfile()]
  await bare.goto(stage.blankUrl)
  const floor = await bare.evaluate(fetchAll, { urls, store: true })
  const first = await firstRefresh(stage, page, urls)
  const { counts } = await call(page, 'library/catalog')
  if (counts.unread < size) throw new Error(`Only ${counts.unread} of ${size} articles were stored.`)

  await page.evaluate(() => window.probe.show('#/unread'))
  await page.waitForTimeout(1000)
  await page.workers()[0].evaluate(countWork)
  const [fetches, unchanged] = [[], []]
  for (let round = 0; round < 3; round++) {
    fetches.push(await bare.evaluate(fetchAll, { urls }))
    unchanged.push(await (await pressRefresh(page)).done)
    await call(page, 'library/settle')
  }
  const work = await page.workers()[0].evaluate(() => self.work)
  await bare.context().close()
  await page.goto(stage.blankUrl)
  return {
    size,
    page,
    floor,
    first,
    fetches: median(fetches),
    unchanged: median(unchanged),
    work,
  }
}

async function searches(stage, { page, size }) {
  const scans = []
  for (let round = 0; round < 3; round++) scans.push(await page.evaluate(scanBodies, QUERIES['a rare word']))
  if (scans[0].bodies < size) throw new Error('The scan did not read every body.')
  const scan = median(scans.map((each) => each.ms))
  const rows = []
  for (const [name, query] of Object.entries(QUERIES)) {
    const samples = []
    for (let round = 0; round < 3; round++) samples.push(await timeSearch(stage, page, query))
    rows.push([name, ms(median(samples)), times(scan, median(samples))])
  }
  printTable(`First page of results just after launch; reading and scanning every body takes ${ms(scan)}`, [
    ['Search', 'Time', 'As fast as the scan'],
    ...rows,
  ])
}

async function responsiveness(stage, { page }) {
  await launch(stage, page)
  await page.waitForTimeout(2000)
  const scrolled = await scrolling(page)
  const atRest = await longTasksIn(page, async () => {
    for (let step = 0; step < 300; step++) await next(page)
    return 300
  })
  await stage.publishMore()
  const alone = await (await pressRefresh(page)).done
  await call(page, 'library/settle')
  await stage.publishMore()
  const reading = await nextDuringRefresh(page)
  await page.evaluate(
    (hash) => window.probe.show(hash),
    `#/search/${encodeURIComponent(QUERIES['two words'])}`,
  )
  return [
    ['Tasks over 50 ms of CPU: scrolling', scrolled],
    ['Tasks over 50 ms of CPU: “next”', atRest],
    ['Tasks over 50 ms of CPU: “next” during a refresh', reading.tasks],
    ['That refresh / the same with nobody reading', against(reading.time, alone)],
    ['Heap of page and worker after that and a search', megabytes(await heapBytes(page))],
  ]
}

async function restoreInto(stage, { file, time }, { first }) {
  const other = await stage.newProfile()
  const restored = await restore(stage, other, file)
  await other.context().close()
  return [
    ['Backup', ms(time)],
    ['Restore into an empty profile / the first refresh', against(restored, first)],
  ]
}

export async function run(...given) {
  const sizes = given.length > 0 ? given.map(Number) : [1000, 10_000, 100_000]
  if (!sizes.every((size) => size >= 1000 && size % 100 === 0))
    throw new Error('A size is a number of articles: 1000 or more, in hundreds.')
  const stage = await setStage(Math.max(...sizes) / 100)
  try {
    const libraries = []
    for (const size of sizes) libraries.push(await fill(stage, size))
    const launching = await launchAndSwitch(stage, libraries)
    const row = (name, cell) => [name, ...libraries.map(cell)]
    printTable(`The largest library is ${Math.round(stage.bytes / 1e6)} MB of RSS`, [
      row('Articles', ({ size }) => size),
      ...launching,
      row(
        'First refresh / floor',
        ({ first, floor }) => `${ms(first)} / ${ms(floor)}, ${times(first, floor)}`,
      ),
      row(
        'Unchanged refresh / bare fetches',
        ({ unchanged, fetches }) => `${ms(unchanged)} / ${ms(fetches)}, ${times(unchanged, fetches)}`,
      ),
      row('Its decodings, and writes of articles', ({ work }) => `${work.parses}, ${work.articleWrites}`),
    ])
    const largest = libraries.at(-1)
    await searches(stage, largest)
    // The backup comes before the refreshes that add articles, so that it has what the first refresh brought.
    const backup = await backUp(stage, largest.page)
    const rest = [
      ...(await responsiveness(stage, largest)),
      ...(await stepping(stage, largest.page)),
      ...(await longArticle(stage)),
      ...(await scrollingInLayouts(stage, largest.page)),
      ...(await restoreInto(stage, backup, largest)),
      ...(await episodeDownload(stage)),
    ]
    printTable(`At ${largest.size} articles`, [['What', 'Result'], ...rest])
  } finally {
    await stage.close()
  }
}
