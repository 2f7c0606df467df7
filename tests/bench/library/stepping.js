// How soon the next or previous story is on the page.
import { median } from '../report.js'
import { launch } from './stage.js'

const PRESSES = 100
/** Quicker than anybody reads, and slower than skimming. */
const PACE_MS = 400

/** Runs in the page. Notes for each key whether the story had changed by the first frame, and when that frame was done. */
function watchPresses() {
  const story = () => document.querySelector('article .prose')?.textContent
  window.presses = []
  addEventListener(
    'keydown',
    ({ timeStamp }) => {
      const before = story()
      const look = (frames) =>
        requestAnimationFrame(() => {
          if (!story() || story() === before) return look(frames + 1)
          // A message is delivered once the frame has been laid out and painted.
          const { port1, port2 } = new MessageChannel()
          port1.onmessage = () => window.presses.push({ frames, ms: performance.now() - timeStamp })
          port2.postMessage(null)
        })
      look(1)
    },
    { capture: true },
  )
}

/** Gives rows for a table. */
export async function stepping(stage, page, count = PRESSES) {
  await launch(stage, page)
  await page.keyboard.press('j')
  await page.locator('article .prose').waitFor()
  await page.waitForTimeout(2000)
  await page.evaluate(watchPresses)
  for (let press = 0; press < count; press++) {
    await page.keyboard.press(press % 5 === 4 ? 'k' : 'j')
    await page.waitForTimeout(PACE_MS)
  }
  const presses = await page.evaluate(() => window.presses)
  const atOnce = presses.filter(({ frames }) => frames === 1).length
  return [
    ['Next or previous story on the page by the first frame', `${atOnce} of ${count} presses`],
    ['From the key to the end of its frame', `${Math.round(median(presses.map(({ ms }) => ms)))} ms`],
  ]
}
