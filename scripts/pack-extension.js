// npm run pack:extension: makes the extension's zips for the Chrome Web Store and for Firefox Add-ons.
import { mkdir, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { ROOT, runCommand } from './command.js'
import { ensureDependencies } from './dependencies.js'

const USAGE = `Usage: npm run pack:extension -- [--url ADDRESS] [--out FOLDER]

--url  where Tidings is opened; or set TIDINGS_URL. Without it, each person pairs on the options page.
--out  where the zips go; web-ext-artifacts/ by default.`

await runCommand(async () => {
  const { values } = parseArgs({
    options: { url: { type: 'string' }, out: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  })
  if (values.help) return console.log(USAGE)
  // npm runs scripts in the package's folder, and says in INIT_CWD where it was called.
  const folder = values.out
    ? resolve(process.env.INIT_CWD ?? '.', values.out)
    : join(ROOT, 'web-ext-artifacts')
  process.chdir(ROOT)
  ensureDependencies()
  const { runnerImport } = await import('vite')
  const { module } = await runnerImport(join(ROOT, 'scripts/build/store-zips.ts'), { logLevel: 'warn' })
  const zips = await module.storeZips(values.url ?? process.env.TIDINGS_URL)
  await mkdir(folder, { recursive: true })
  for (const [name, bytes] of Object.entries(zips)) {
    await writeFile(join(folder, name), bytes)
    console.log(join(folder, name))
  }
})
