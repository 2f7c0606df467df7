// The well-known rules of this name pass over imports of types.
import { relative } from 'node:path'
import { chain, importsOf, onImports } from './imports.js'

/** @type {import('eslint').Rule.RuleModule} */
export const noCircles = {
  meta: { type: 'problem', schema: [] },
  create: ({ filename, cwd, report }) =>
    onImports(filename, ({ source }, target) => {
      const circle = chain(target, filename, importsOf)
      if (!circle) return
      const files = circle.map((file) => relative(cwd, file)).join(' → ')
      report({ node: source, message: `This import closes a circle: ${files}.` })
    }),
}
