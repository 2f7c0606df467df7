import { join, relative, sep } from 'node:path'
import { onImports } from './imports.js'

const SHARED = ['messages', 'model']
const onlyTypes = ({ importKind, exportKind }) => (importKind ?? exportKind) === 'type'

/**
 * Its option lists the folders of src/, lowest first, each with those whose code it may import.
 * Types, and all of `messages` and `model`, may come from any lower folder.
 * @type {import('eslint').Rule.RuleModule}
 */
export const layers = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create({ filename, cwd, options: [allowed], report }) {
    const order = Object.keys(allowed)
    const folderOf = (file) => relative(join(cwd, 'src'), file).split(sep).slice(0, -1)[0]
    const own = folderOf(filename)
    return onImports(filename, (node, target) => {
      const other = folderOf(target)
      if (!own || other === own || other === '..' || allowed[own]?.includes(other)) return
      const lower = order.includes(other) && order.indexOf(other) < order.indexOf(own)
      if (lower && (SHARED.includes(other) || onlyTypes(node))) return
      const message = `${own}/ may not depend on ${other ?? 'src'}/: see docs/architecture.md.`
      report({ node: node.source, message })
    })
  },
}
