// Times launch in this build and in another, side by side.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { serveStatic } from '../../../scripts/static-server.js'
import { installProbes } from '../library/probes.js'
import { call, firstRefresh, launch, setStage } from '../library/stage.js'
import { median, printTable } from '../report.js'

/** Long enough for what follows a launch to end before the other build's turn. */
const REST_MS = 800

/** The builds take turns, and turns at going first, so that a slow spell of the machine falls on both alike. */
export async function race(builds, rounds, measure) {
  const samples = new Map(builds.map((each) => [each, []]))
  for (let round = 0; round <= rounds; round++) {
    for (const each of round % 2 ? builds : builds.toReversed()) {
      const time = await measure(each)
      // The first round fills the browser's cache of compiled code.
      if (round > 0) samples.get(each).push(time)
    }
  }
  return [...samples.values()]
}

/** With nothing stored: from the server, until the welcome feed's rows show. */
async function firstLaunch({ stage, page }) {
  const visitor = await page
    .context()
    .browser()
    .newContext({ viewport: { width: 1440, height: 900 } })
  await visitor.addInitScript(installProbes)
  const time = await launch(stage, await visitor.newPage())
  await visitor.close()
  return time
}

/** From the service worker, until the first rows of Unread show. */
export async function laterLaunch({ stage, page }) {
  const time = await launch(stage, page)
  await page.waitForTimeout(REST_MS)
  await page.goto(stage.blankUrl)
  return time
}

/** Each build fills a library of its own, in its own format, from the same feeds. */
async function fill({ stage, page }, size) {
  await firstRefresh(stage, page, stage.feedUrls(size / 100))
  const { counts } = await call(page, 'library/catalog')
  if (counts.unread < size) throw new Error(`Only ${counts.unread} of ${size} articles were stored.`)
  await page.goto(stage.blankUrl)
}

function describe(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  const quartile = (which) => Math.round(sorted[Math.floor((sorted.length * which) / 4)])
  return `${quartile(2)} ms (${quartile(1)} to ${quartile(3)})`
}

export function checkBuild(folder, usage) {
  if (!folder || !existsSync(join(folder, 'index.html')))
    throw new Error(`Name the dist folder of the other build: npm run bench -- ${usage}`)
}

export async function run(folder, articles = '10000', turns = '31') {
  const [size, rounds] = [Number(articles), Number(turns)]
  checkBuild(folder, 'launch FOLDER [ARTICLES [ROUNDS]]')
  if (!(size >= 100 && size % 100 === 0 && Number.isInteger(rounds) && rounds >= 1))
    throw new Error('Articles come in hundreds, and rounds are a whole number from 1.')
  const stage = await setStage(size / 100)
  const other = await serveStatic({ root: folder })
  try {
    const builds = []
    for (const url of [stage.url, other.url])
      builds.push({
        stage: { ...stage, url, blankUrl: `${url}welcome.html` },
        page: await stage.newProfile(),
      })
    const first = await race(builds, rounds, firstLaunch)
    for (const each of builds) await fill(each, size)
    const later = await race(builds, rounds, laterLaunch)
    const row = (name, [ours, theirs]) => [
      name,
      describe(ours),
      describe(theirs),
      `${(median(ours) / median(theirs)).toFixed(2)} ×`,
    ]
    printTable(`Launch to first rows: the median of ${rounds}, and the middle half`, [
      ['Launch', 'This build', folder, 'Ratio'],
      row('The very first', first),
      row(`With ${size} articles`, later),
    ])
  } finally {
    await Promise.all([other.close(), stage.close()])
  }
}
