// Launch, switching and memory at a size that is too slow to fill for every run.
import { launchAndSwitch } from '../library/launching.js'
import { heapBytes } from '../library/probes.js'
import { call, firstRefresh, launch, setStage } from '../library/stage.js'
import { VOCABULARY } from '../library/text.js'
import { printTable } from '../report.js'

async function heapInUse(stage, page) {
  await launch(stage, page)
  await page.evaluate(() => window.probe.sidebar)
  for (let press = 0; press < 20; press++)
    await Promise.all([page.keyboard.press('j'), page.waitForTimeout(200)])
  await page.evaluate((hash) => window.probe.show(hash), `#/search/${VOCABULARY[900]}`)
  return `${((await heapBytes(page)) / 1e6).toFixed(1)} MB`
}

export async function run(given = 500_000) {
  const sizes = [1000, Number(given)]
  if (!(sizes[1] >= 1000 && sizes[1] % 100 === 0))
    throw new Error('A size is a number of articles: 1000 or more, in hundreds.')
  const stage = await setStage(sizes[1] / 100)
  try {
    const libraries = []
    for (const size of sizes) {
      const page = await stage.newProfile()
      await firstRefresh(stage, page, stage.feedUrls(size / 100))
      const { counts } = await call(page, 'library/catalog')
      if (counts.unread < size) throw new Error(`Only ${counts.unread} of ${size} articles were stored.`)
      await page.goto(stage.blankUrl)
      libraries.push({ page })
    }
    const rows = await launchAndSwitch(stage, libraries)
    const heaps = []
    for (const { page } of libraries) heaps.push(await heapInUse(stage, page))
    printTable('A very large library', [
      ['Articles', ...sizes],
      ...rows,
      ['Heap after reading and a search', ...heaps],
    ])
  } finally {
    await stage.close()
  }
}
