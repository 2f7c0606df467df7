import { median, ms, times } from '../report.js'
import { launch } from './stage.js'

const ROUNDS = 9
/** All are in sight in the sidebar, as the links that a person presses are. */
const VIEWS = ['#/all', '#/feed/2', '#/folder/Folder%200', '#/unread']

/** Gives rows for a table. The libraries take turns, so that a slow spell of the machine falls on all alike. */
export async function launchAndSwitch(stage, libraries) {
  const samples = libraries.map(({ page }) => ({ page, launches: [], switches: [] }))
  for (let round = 0; round < ROUNDS; round++) {
    for (const { page, launches, switches } of samples) {
      launches.push(await launch(stage, page))
      await page.waitForTimeout(1200)
      for (const hash of VIEWS) {
        switches.push(await page.evaluate((hash) => window.probe.show(hash), hash))
        await page.waitForTimeout(100)
      }
      await page.goto(stage.blankUrl)
    }
  }
  const against = (field) =>
    samples.map(
      (each) => `${ms(median(each[field]))}, ${times(median(each[field]), median(samples[0][field]))}`,
    )
  return [
    ['Launch to first rows', ...against('launches')],
    ['Switching view', ...against('switches')],
  ]
}
