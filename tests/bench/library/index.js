import { join } from 'node:path'
import { build } from '../../../scripts/build.js'
import { median, ms, printTable, times } from '../report.js'
import { episodeDownload } from './episode.js'
import { fetchAll, scanBodies } from './floors.js'
import { launchAndSwitch } from './launching.js'
import { scrollingInLayouts } from './layouts.js'
import { longArticle } from './long-article.js'
import { countWork, heapBytes } from './probes.js'
import { slowSearches } from './slow-search.js'
import { call, firstRefresh, launch, pressRefresh, setStage } from './stage.js'
import { stepping } from './stepping.js'
import { VOCABULARY } from './text.js'

/** The search box's own wait after a key. */
const TYPING_MS = 180
const QUERIES = {
  'a common word': VOCABULARY[40],
  'a rare word': VOCABULARY[59_000],
  'a prefix': VOCABULARY[3000].slice(0, 4),
  'two words': `${VOCABULARY[900]} ${VOCABULARY[2000]}`,
  'a phrase': `"${VOCABULARY[0]} ${VOCABULARY[1200]}"`,
  'an exclusion': `${VOCABULARY[5000]} -${VOCABULARY[35]}`,
  'no match': 'zzyzx',
}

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
    for (let round = 0; round < 3; round++) {
      await launch(stage, page)
      await page.evaluate(() => window.probe.sidebar)
      await page.getByRole('searchbox').focus()
      await page.waitForTimeout(TYPING_MS)
      samples.push(
        await page.evaluate((hash) => window.probe.show(hash), `#/search/${encodeURIComponent(query)}`),
      )
    }
    rows.push([name, ms(median(samples)), times(scan, median(samples))])
  }
  printTable(`First page of results just after launch; reading and scanning every body takes ${ms(scan)}`, [
    ['Search', 'Time', 'As fast as the scan'],
    ...rows,
  ])
}

async function longTasksIn(page, activity) {
  await page.evaluate(() => (window.probe.longTasks.length = 0))
  const steps = await activity()
  const tasks = await page.evaluate(() => window.probe.longTasks)
  return `${tasks.length} in ${steps} steps${tasks.length > 0 ? `, the longest ${ms(Math.max(...tasks))}` : ''}`
}

async function responsiveness(stage, { page }) {
  await launch(stage, page)
  await page.waitForTimeout(2000)
  await page.mouse.move(450, 500)
  const scrolling = await longTasksIn(page, async () => {
    for (let step = 0; step < 300; step++)
      await Promise.all([page.mouse.wheel(0, 500), page.waitForTimeout(16)])
    return 300
  })
  const next = () => Promise.all([page.keyboard.press('j'), page.waitForTimeout(200)])
  const atRest = await longTasksIn(page, async () => {
    for (let step = 0; step < 300; step++) await next()
    return 300
  })
  await stage.publishMore()
  const alone = await (await pressRefresh(page)).done
  await call(page, 'library/settle')
  await stage.publishMore()
  let whileReading
  const reading = await longTasksIn(page, async () => {
    let steps = 0
    ;(await pressRefresh(page)).done.then((time) => (whileReading = time))
    for (; whileReading === undefined; steps++) await next()
    return steps
  })
  await call(page, 'library/settle')
  await page.evaluate(
    (hash) => window.probe.show(hash),
    `#/search/${encodeURIComponent(QUERIES['two words'])}`,
  )
  return [
    ['Tasks over 50 ms while scrolling', scrolling],
    ['Tasks over 50 ms while pressing “next”', atRest],
    ['Tasks over 50 ms while pressing “next” during a refresh', reading],
    [
      'That refresh / the same with nobody reading',
      `${ms(whileReading)} / ${ms(alone)}, ${times(whileReading, alone)}`,
    ],
    ['Heap of page and worker after that and a search', `${((await heapBytes(page)) / 1e6).toFixed(1)} MB`],
  ]
}

async function backUp(stage, { page }) {
  const file = join(stage.scratch, 'backup.json')
  await page.goto(`${stage.url}#/settings`)
  const start = performance.now()
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download a backup' }).click(),
  ])
  await download.saveAs(file)
  return { file, time: performance.now() - start }
}

async function restoreInto(stage, { file, time }, { first }) {
  const other = await stage.newProfile()
  await other.goto(`${stage.url}#/settings`)
  const began = performance.now()
  await other.getByLabel('Restore a backup').setInputFiles(file)
  const outcome = await other.getByText(/^Restored|Nothing was changed/).textContent()
  const restore = performance.now() - began
  await other.context().close()
  return [
    ['Backup', ms(time)],
    [
      'Restore into an empty profile / the first refresh',
      `${ms(restore)} / ${ms(first)}, ${times(restore, first)} (${outcome})`,
    ],
  ]
}

export async function run(...given) {
  const sizes = given.length > 0 ? given.map(Number) : [1000, 10_000, 100_000]
  if (!sizes.every((size) => size >= 1000 && size % 100 === 0))
    throw new Error('A size is a number of articles: 1000 or more, in hundreds.')
  build()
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
    await slowSearches(stage, largest)
    // The backup comes before the refreshes that add articles, so that it has what the first refresh brought.
    const backup = await backUp(stage, largest)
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
