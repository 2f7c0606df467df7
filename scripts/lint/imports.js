// What the rules about imports share. Imports of types count, since those are how parts come to hold each other.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

const RELATIVE_IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*'(\.[^']+\.(?:ts|svelte))'/g

/** @type {Map<string, string[]>} */
const imported = new Map()

/** @param {string} file */
export function importsOf(file) {
  if (!imported.has(file)) {
    const code = existsSync(file) ? readFileSync(file, 'utf8') : ''
    imported.set(
      file,
      [...code.matchAll(RELATIVE_IMPORT)].map(([, path]) => resolve(dirname(file), path)),
    )
  }
  return imported.get(file)
}

/**
 * The shortest chain from one thing to another, if there is any.
 * @param {string} from
 * @param {string} to
 * @param {(from: string) => string[]} next
 */
export function chain(from, to, next) {
  const chains = new Map([[from, [from]]])
  for (const [last, path] of chains) {
    if (last === to) return path
    for (const step of next(last)) if (!chains.has(step)) chains.set(step, [...path, step])
  }
  return undefined
}

/**
 * A rule's listeners, which call `visit` with each relative import of a file and the file that it names.
 * @param {string} filename
 * @param {(node: any, target: string) => void} visit
 */
export const onImports = (filename, visit) => ({
  'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration[source]'(node) {
    if (String(node.source.value).startsWith('.')) visit(node, resolve(dirname(filename), node.source.value))
  },
})
