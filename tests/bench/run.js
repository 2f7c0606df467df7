// npm run bench [-- NAME ARGUMENT...]. Each folder here is a benchmark; docs/performance.md lists their arguments.
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { ensureChromium } from '../../scripts/chromium.js'
import { runCommand } from '../../scripts/command.js'
import { ensureDependencies } from '../../scripts/dependencies.js'

/** These run when none is named. */
const BENCHMARKS = ['parser', 'library', 'sync']

await runCommand(async () => {
  ensureDependencies()
  process.env.CHROMIUM_PATH = ensureChromium()
  const [first, ...rest] = process.argv.slice(2)
  const named = readdirSync(import.meta.dirname).includes(first)
  // A folder on its own means the parser's benchmark.
  const [names, args] = named ? [[first], rest] : first ? [['parser'], [first]] : [BENCHMARKS, []]
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`)
  for (const name of names) await (await import(`./${name}/index.js`)).run(...args)
})
