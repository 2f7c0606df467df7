import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync } from 'node:zlib'
import type { Plugin } from 'vite'

const BUDGET = 160_000

/** A built file and all that it imports statically. */
function withImports(folder: string, name: string, found: Set<string>): void {
  if (found.has(name)) return
  found.add(name)
  if (!name.endsWith('.js')) return
  const code = readFileSync(join(folder, name), 'utf8')
  for (const [, imported] of code.matchAll(/(?:\bfrom|\bimport)\s*["']\.\/([\w.-]+)["']/g))
    withImports(folder, imported!, found)
}

/**
 * The script and CSS that the very first screen needs, with their sizes under Brotli: the page, its messages
 * in the largest language, the worker, and the worker's intake with the parser, since that screen shows the welcome feed.
 */
export function firstScreen(dist: string): Map<string, number> {
  const folder = join(dist, 'assets')
  const linked = [
    ...readFileSync(join(dist, 'index.html'), 'utf8').matchAll(/assets\/([\w.-]+\.(?:js|css))/g),
  ].map((match) => match[1]!)
  const inWorker = readdirSync(folder).filter((name) => /^(worker|intake)-.*\.js$/.test(name))
  const languages = readdirSync(folder).filter((name) => name.startsWith('messages-'))
  if (linked.length === 0 || languages.length === 0 || inWorker.length !== 2)
    throw new Error('The first screen’s files were not found in the build.')
  const measured = new Map<string, number>()
  function sizesWith(messages: string): Map<string, number> {
    const found = new Set<string>()
    for (const name of [...linked, messages, ...inWorker]) withImports(folder, name, found)
    for (const name of found)
      if (!measured.has(name)) measured.set(name, brotliCompressSync(readFileSync(join(folder, name))).length)
    return new Map([...found].map((name) => [name, measured.get(name)!]))
  }
  return languages.map(sizesWith).sort((a, b) => totalOf(b) - totalOf(a))[0]!
}

export const totalOf = (sizes: Map<string, number>): number =>
  [...sizes.values()].reduce((sum, size) => sum + size)

export function sizeBudget(budget = BUDGET): Plugin {
  return {
    name: 'tidings:size-budget',
    writeBundle({ dir }) {
      const sizes = firstScreen(dir!)
      const report = `The first screen takes ${totalOf(sizes)} of ${budget} bytes with Brotli: ${[...sizes].map((entry) => entry.join(' ')).join(', ')}.`
      if (totalOf(sizes) > budget) this.error(report)
      this.info(report)
    },
  }
}
