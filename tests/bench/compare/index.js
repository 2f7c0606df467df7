// This build and another side by side, each with a library of its own from the same feeds.
import { cp } from 'node:fs/promises'
import { join } from 'node:path'
import { serveStatic } from '../../../scripts/static-server.js'
import { checkBuild, laterLaunch, race } from '../launch/index.js'
import { fetchAll } from '../library/floors.js'
import { scrollingInLayouts } from '../library/layouts.js'
import { QUERIES, timeSearch } from '../library/queries.js'
import { against, heapWhileReading, next, nextDuringRefresh } from '../library/reading.js'
import { call, firstRefresh, launch, setStage } from '../library/stage.js'
import { median, ms, printTable, times } from '../report.js'
import { migration } from './migration.js'

const LAUNCHES = 15
const SEARCHES = 3
/** A search that takes this long is timed only once. */
const SLOW_MS = 2000
const STORIES = 2000

async function inTurn(builds, measure) {
  const results = []
  for (const each of builds) {
    results.push(await measure(each))
    await each.page.goto(each.stage.blankUrl)
  }
  return results
}

async function fill({ stage, page }, size) {
  const urls = stage.feedUrls(size / 100)
  const bare = await stage.newProfile()
  await bare.goto(stage.blankUrl)
  const floor = await bare.evaluate(fetchAll, { urls, store: true })
  await bare.context().close()
  const time = await firstRefresh(stage, page, urls)
  const { counts } = await call(page, 'library/catalog')
  if (counts.unread < size) throw new Error(`Only ${counts.unread} of ${size} articles were stored.`)
  const { usage } = await page.evaluate(() => navigator.storage.estimate())
  return { time, floor, usage }
}

const timesRow = (name, [ours, theirs]) => [name, ms(ours), ms(theirs), times(ours, theirs)]

/** Each gives rows of [what, this build, the other, ratio]. They run in this order, since later ones change the libraries. */
const PARTS = {
  async launch({ builds }) {
    return [timesRow('Launch to first rows', (await race(builds, LAUNCHES, laterLaunch)).map(median))]
  },

  async search({ builds }) {
    const rows = []
    let plain
    for (const [name, query] of Object.entries(QUERIES)) {
      const samples = new Map(builds.map((each) => [each, []]))
      for (let round = 0; round < SEARCHES; round++) {
        const due = builds.filter((each) => !(samples.get(each)[0] > SLOW_MS))
        await inTurn(due, async (each) =>
          samples.get(each).push(await timeSearch(each.stage, each.page, query)),
        )
      }
      const [ours, theirs] = [...samples.values()].map(median)
      plain ??= ours
      rows.push([name, `${ms(ours)}, ${times(ours, plain)} the first`, ms(theirs), times(ours, theirs)])
    }
    return rows
  },

  async heap({ builds: [{ stage, page }], size }) {
    const count = Math.min(STORIES, size / 5)
    const heaps = await heapWhileReading(stage, page, count)
    await page.goto(stage.blankUrl)
    return [[`Heap after each quarter of ${count} stories`, heaps]]
  },

  async next({ builds }) {
    await builds[0].stage.publishMore()
    const results = await inTurn(builds, async ({ stage, page }) => {
      await launch(stage, page)
      await next(page)
      await page.waitForTimeout(2000)
      return nextDuringRefresh(page)
    })
    return [
      ['Tasks over 50 ms of CPU: “next” during a refresh', ...results.map(({ tasks }) => tasks)],
      timesRow(
        'That refresh',
        results.map(({ time }) => time),
      ),
    ]
  },

  async cards({ builds }) {
    const [[ours], [theirs]] = await inTurn(builds, ({ stage, page }) =>
      scrollingInLayouts(stage, page, ['Cards']),
    )
    return [[...ours, theirs[1]]]
  },

  migration: ({ builds, copy }) => migration(builds[1], copy),
}

export async function run(folder, articles = '100000', ...named) {
  checkBuild(folder, 'compare FOLDER [ARTICLES [PART...]]')
  const size = Number(articles)
  if (!(size >= 1000 && size % 100 === 0))
    throw new Error('A size is a number of articles: 1000 or more, in hundreds.')
  const names = ['refresh', ...Object.keys(PARTS)]
  const unknown = named.find((name) => !names.includes(name))
  if (unknown) throw new Error(`There is no part "${unknown}". Choose from ${names.join(', ')}.`)
  const stage = await setStage(size / 100)
  const copy = join(stage.scratch, 'other')
  await cp(folder, copy, { recursive: true })
  const other = await serveStatic({ root: copy })
  const print = (title, rows) =>
    printTable(`${title}, at ${size} articles`, [
      ['What', 'This build', folder, 'Ratio'],
      ...rows.map(([what, ours, theirs = '', ratio = '']) => [what, ours, theirs, ratio]),
    ])
  try {
    const builds = []
    for (const url of [stage.url, other.url])
      builds.push({
        stage: { ...stage, url, blankUrl: `${url}welcome.html` },
        page: await stage.newProfile(),
      })
    const filled = await inTurn(builds, (each) => fill(each, size))
    const [ours, theirs] = filled
    print('refresh', [
      [
        'First refresh / floor',
        ...filled.map(({ time, floor }) => against(time, floor)),
        times(ours.time, theirs.time),
      ],
      [
        'Storage used',
        ...filled.map(({ usage }) => `${Math.round(usage / 1e6)} MB`),
        times(ours.usage, theirs.usage),
      ],
    ])
    for (const [name, part] of Object.entries(PARTS))
      if (named.length === 0 || named.includes(name)) print(name, await part({ builds, size, copy }))
  } finally {
    await Promise.all([other.close(), stage.close()])
  }
}
