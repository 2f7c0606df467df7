// npm run test:browsers [-- ENGINE... FILE.spec.ts]: installs what is missing, builds, and runs the journey in each engine.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { ensureBrowser } from './browsers.js'
import { build } from './build.js'
import { ensureChromium } from './chromium.js'
import { ROOT, runCommand } from './command.js'
import { ensureDependencies } from './dependencies.js'
import { loopbackOnly } from './loopback-only.js'

const ENGINES = ['webkit', 'firefox', 'chromium']

/**
 * WebKitGTK runs only on Linux, so a person elsewhere gets the other engines. CI gets all or fails.
 * @param {string[]} named
 */
function enginesToRun(named) {
  const unknown = named.find((name) => !ENGINES.includes(name))
  if (unknown) throw new Error(`There is no engine "${unknown}". Choose from ${ENGINES.join(', ')}.`)
  return (named.length > 0 ? named : ENGINES).filter((name) => {
    if (name === 'chromium' ? ensureChromium() : ensureBrowser(name)) return true
    const missing = `The ${name} engine is missing and could not be installed: see docs/testing.md.`
    if (process.env.CI || named.length > 0) throw new Error(missing)
    console.error(`SKIPPED. ${missing}`)
    return false
  })
}

await runCommand(() => {
  ensureDependencies()
  const given = process.argv.slice(2)
  const files = given.filter((word) => word.endsWith('.spec.ts'))
  const engines = enginesToRun(given.filter((word) => !files.includes(word)))
  if (!process.env.TIDINGS_DIST) build()
  const fence = loopbackOnly()
  if (fence.length === 0)
    console.error(
      'There is no network namespace here: only their own settings keep the browsers on loopback.',
    )
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli')
  const [program, ...args] = [...fence, process.execPath, playwright, 'test', '--config=tests/browsers']
  const projects = engines.map((name) => `--project=${name}`)
  if (spawnSync(program, [...args, ...files, ...projects], { cwd: ROOT, stdio: 'inherit' }).status !== 0)
    throw new Error('The journey failed. The last screen of each step is in test-results/browsers.')
})
