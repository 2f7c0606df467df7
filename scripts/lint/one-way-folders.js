import { readdirSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { chain, importsOf, onImports } from './imports.js'

const LOOSE = '*'

/** The subfolder of `parent` that holds a file. Its loose files count as one more, and `..` is all outside it. */
function partOf(parent, file) {
  const steps = relative(parent, file).split(sep)
  return steps.length > 1 ? steps[0] : LOOSE
}

/** @type {Map<string, string[][]>} */
const links = new Map()

/** The parts of `parent` that one of its parts imports. */
function partsImportedBy(parent, part) {
  if (!links.has(parent)) {
    const files = readdirSync(parent, { recursive: true })
      .filter((name) => /\.(ts|svelte)$/.test(name))
      .map((name) => join(parent, name))
    links.set(
      parent,
      files.flatMap((file) => importsOf(file).map((to) => [partOf(parent, file), partOf(parent, to)])),
    )
  }
  return links.get(parent).flatMap(([from, to]) => (from === part && to !== '..' ? [to] : []))
}

/**
 * At any depth, the parts of a folder import each other in one direction only.
 * @type {import('eslint').Rule.RuleModule}
 */
export const oneWayFolders = {
  meta: { type: 'problem', schema: [] },
  create: ({ filename, cwd, report }) =>
    onImports(filename, ({ source }, target) => {
      let parent = dirname(filename)
      while (partOf(parent, target) === '..') parent = dirname(parent)
      const [from, to] = [partOf(parent, filename), partOf(parent, target)]
      // The project's own folder is not ordered: src/ may read package.json.
      const circle = parent !== cwd && from !== to && chain(to, from, (part) => partsImportedBy(parent, part))
      if (!circle) return
      const parts = [from, ...circle].join(' → ')
      report({ node: source, message: `Folders run in a circle in ${relative(cwd, parent)}: ${parts}.` })
    }),
}
