import { join } from 'node:path'

export async function backUp(stage, page) {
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

/** Gives the milliseconds that it took. */
export async function restore(stage, page, file) {
  await page.goto(`${stage.url}#/settings`)
  const start = performance.now()
  await page.getByLabel('Restore a backup').setInputFiles(file)
  const outcome = await page.getByText(/^Restored|Nothing was changed/).textContent()
  if (!outcome.trim().startsWith('Restored')) throw new Error(outcome)
  return performance.now() - start
}
