// The well-known rules of this name pass over imports of types, and those are how parts come to hold each other.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'

const RELATIVE_IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*'(\.[^']+\.(?:ts|svelte))'/g

/** @type {Map<string, string[]>} */
const imported = new Map()

/** @param {string} file */
function importsOf(file) {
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
 * The shortest chain of imports from one file to another, if there is any.
 * @param {string} from
 * @param {string} to
 */
function chain(from, to) {
  const chains = new Map([[from, [from]]])
  for (const [file, path] of chains) {
    if (file === to) return path
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...path, next])
  }
  return undefined
}

/** @type {import('eslint').Rule.RuleModule} */
export const noCircles = {
  meta: { type: 'problem', schema: [] },
  create: ({ filename, cwd, report }) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration[source]'({ source }) {
      if (!String(source.value).startsWith('.')) return
      const circle = chain(resolve(dirname(filename), source.value), filename)
      if (!circle) return
      const files = circle.map((file) => relative(cwd, file)).join(' → ')
      report({ node: source, message: `This import closes a circle: ${files}.` })
    },
  }),
}
