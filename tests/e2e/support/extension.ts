import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { unzipSync } from 'fflate'

/** Downloads the zip from the app and unpacks it into the folder. Gives the browser arguments that load it. */
export async function downloadExtension(app, folder) {
  await app.go('#/extension')
  const downloading = app.page.waitForEvent('download')
  await app.button('Download the extension').click()
  const files = unzipSync(await readFile(await (await downloading).path()))
  for (const [name, bytes] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true })
    await writeFile(join(folder, name), bytes)
  }
  return [`--disable-extensions-except=${folder}`, `--load-extension=${folder}`]
}

/** The extension's background worker, once it runs. */
export async function backgroundOf(context) {
  const predicate = (worker) => worker.url().startsWith('chrome-extension:')
  return context.serviceWorkers().find(predicate) ?? context.waitForEvent('serviceworker', { predicate })
}

export async function openOptions(context) {
  const url = new URL('options.html', (await backgroundOf(context)).url())
  const page = await context.newPage()
  await page.goto(url.href)
  return page
}
