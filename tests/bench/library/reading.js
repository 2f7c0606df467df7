import { ms, times } from '../report.js'
import { longTasksIn } from './long-tasks.js'
import { heapBytes } from './probes.js'
import { call, launch, pressRefresh } from './stage.js'

export const next = (page) => Promise.all([page.keyboard.press('j'), page.waitForTimeout(200)])

/** Gives the long tasks of pressing "next" while a refresh brings what has been published, and the refresh's time. */
export async function nextDuringRefresh(page) {
  let time
  const tasks = await longTasksIn(page, async () => {
    let steps = 0
    const { done } = await pressRefresh(page)
    const refreshing = done.then((taken) => (time = taken))
    for (; time === undefined; steps++) await Promise.race([refreshing, next(page)])
    return steps
  })
  await call(page, 'library/settle')
  return { tasks, time }
}

export const against = (time, base) => `${ms(time)} / ${ms(base)}, ${times(time, base)}`

export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`

/** Reads stories one after another, each once it is on the page, and gives the heap after each quarter of them. */
export async function heapWhileReading(stage, page, count) {
  await launch(stage, page)
  await page.evaluate(() => window.probe.sidebar)
  const heaps = []
  for (let read = 1; read <= count; read++) {
    await page.evaluate(async () => {
      const story = () => document.querySelector('article .prose')?.textContent
      const before = story()
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'j', code: 'KeyJ', bubbles: true }))
      for (const start = performance.now(); !story() || story() === before;) {
        if (performance.now() - start > 30_000) throw new Error('The next story did not open.')
        await new Promise(requestAnimationFrame)
      }
    })
    if (read % Math.ceil(count / 4) === 0) heaps.push(megabytes(await heapBytes(page)))
  }
  return heaps.join(', ')
}
