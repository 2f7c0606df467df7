// npm run bench [-- parser [FOLDER] | library [SIZE...] | sync | large [SIZE] | pipeline [FEEDS] | launch OTHER_DIST
// | compare OTHER_DIST [SIZE [PART...]] | restore [SIZE] | topics [SIZE...] | catch-up [SIZE...]].
// With no name, the first three run.
import { cpus } from 'node:os'
import { ensureChromium } from '../../scripts/chromium.js'
import { runCommand } from '../../scripts/command.js'
import { ensureDependencies } from '../../scripts/dependencies.js'

const BENCHMARKS = ['parser', 'library', 'sync']

await runCommand(async () => {
  ensureDependencies()
  process.env.CHROMIUM_PATH = ensureChromium()
  const [first, ...rest] = process.argv.slice(2)
  const named = [
    ...BENCHMARKS,
    'large',
    'pipeline',
    'launch',
    'compare',
    'restore',
    'topics',
    'catch-up',
  ].includes(first)
  // A folder on its own means the parser's benchmark.
  const [names, args] = named ? [[first], rest] : first ? [['parser'], [first]] : [BENCHMARKS, []]
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`)
  for (const name of names) await (await import(`./${name}/index.js`)).run(...args)
})
