// Times the bare steps of a first refresh, without the app, against the same floor.
import { mkdir, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { serveStatic } from '../../../scripts/static-server.js'
import { bundle } from '../../support/bundle.js'
import { fetchAll } from '../library/floors.js'
import { setStage } from '../library/stage.js'
import { median, ms, printTable, times } from '../report.js'

const BUILT = resolve('.cache/bench/pipeline')
const ROUNDS = 3
/** A new browser is busy for a moment. */
const REST_MS = 2000

async function takeIn(page, urls, index) {
  const { time, articles } = await page.evaluate(
    async (request) => (await import('/page.js')).takeIn(request),
    { urls, index },
  )
  if (articles !== urls.length * 100) throw new Error(`Only ${articles} articles were stored.`)
  return time
}

const STEPS = [
  ['The floor', (page, urls) => page.evaluate(fetchAll, { urls, store: true })],
  ['Parse, and store as JSON', (page, urls) => takeIn(page, urls, false)],
  ['The same, and index', (page, urls) => takeIn(page, urls, true)],
]

export async function run(given = 1000) {
  const feeds = Number(given)
  if (!(Number.isInteger(feeds) && feeds > 0)) throw new Error('Give a whole number of feeds.')
  await mkdir(BUILT, { recursive: true })
  await writeFile(join(BUILT, 'index.html'), '')
  for (const name of ['page.js', 'worker.js'])
    await writeFile(join(BUILT, name), await bundle(join(import.meta.dirname, name), 'browser'))
  const [stage, site] = await Promise.all([setStage(feeds), serveStatic({ root: BUILT })])
  try {
    const samples = STEPS.map(() => [])
    for (let round = 0; round < ROUNDS; round++) {
      for (const turn of STEPS.keys()) {
        const step = (turn + round) % STEPS.length
        const page = await stage.newProfile()
        await page.goto(site.url)
        await page.waitForTimeout(REST_MS)
        samples[step].push(await STEPS[step][1](page, stage.feedUrls(feeds)))
        await page.context().close()
      }
    }
    const medians = samples.map(median)
    printTable(`${feeds} feeds without the app: the median of ${ROUNDS} rounds`, [
      ['Steps', 'Time', 'Ratio'],
      ...STEPS.map(([name], i) => [name, ms(medians[i]), times(medians[i], medians[0])]),
    ])
  } finally {
    await Promise.all([site.close(), stage.close()])
  }
}
