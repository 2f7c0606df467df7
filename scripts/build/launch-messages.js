// Which messages the first screen can show, found by reading the code that loads at launch.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const ENTRY = join(import.meta.dirname, '../../src/start.ts')
const STATIC_IMPORT = /^\s*(?:import|export)\s+(?!type\b)(?:[^'"()=]*?\bfrom\s+)?'(\.[^']+\.(?:ts|svelte))'/gm

/** Problems, and the remedy for each kind. Code that words one at launch first waits for `wordsForProblems`. */
const FOR_PROBLEMS = /^problem\.|^remedy\.(?!other$)[a-z-]+$/

/** The source of each file that loads at launch. */
export function withImports(file = ENTRY, sources = new Map()) {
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
  return (key) => isNamed(key) && !FOR_PROBLEMS.test(key)
}
