// Which messages the first screen can show, found by reading the code that loads at launch.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const ENTRY = join(import.meta.dirname, '../../src/start.ts')
const STATIC_IMPORT = /^\s*(?:import|export)\s+(?!type\b)(?:[^'"()=]*?\bfrom\s+)?'(\.[^']+\.(?:ts|svelte))'/gm

/** Only a failed call to the worker, or a part that loads later, shows these. Both wait for the rest. */
const LATER_PROBLEMS = /^problem\.(?:backup|devices|import|sync|xml)\./

function withImports(file, sources = new Map()) {
  if (sources.has(file)) return sources
  sources.set(file, readFileSync(file, 'utf8'))
  for (const [, path] of sources.get(file).matchAll(STATIC_IMPORT))
    withImports(join(dirname(file), path), sources)
  return sources
}

/** Tells whether some code names a key: whole, as a problem's code, or by its start, as in `health.route.${name}`. */
export function namedIn(code) {
  const found = (pattern) => [...code.matchAll(pattern)].map((match) => match[1])
  const named = new Set(found(/['"]([\w.-]+)(?=['"])/g))
  const families = found(/`(\w+\.[\w.-]*)\$\{/g).filter((start) => start !== 'problem.')
  return (key) =>
    [key, key.replace(/^problem\./, '')].some(
      (name) => named.has(name) || families.some((start) => name.startsWith(start)),
    )
}

/** @returns {(key: string) => boolean} */
export function neededAtLaunch(entry = ENTRY) {
  const isNamed = namedIn([...withImports(entry).values()].join('\n'))
  // A stored problem arrives as data, so no code names it.
  return (key) => isNamed(key) || (key.startsWith('problem.') && !LATER_PROBLEMS.test(key))
}
