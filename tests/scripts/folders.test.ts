import { join } from 'node:path'
import { Linter } from 'eslint'
import ts from 'typescript-eslint'
import { describe, expect, it } from 'vitest'
import { layers } from '../../scripts/lint/layers.js'
import { oneWayFolders } from '../../scripts/lint/one-way-folders.js'
import { folderWith } from './folder.ts'

/** Lints the first of the files. */
function complaintsOf(rule, files, ...options) {
  const cwd = folderWith(files)
  const [[name, code]] = Object.entries(files)
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: ts.parser },
    plugins: { tidings: { rules: { rule } } },
    rules: { 'tidings/rule': ['error', ...options] },
  }
  return new Linter({ cwd }).verify(code, config, join(cwd, name)).map(({ message }) => message)
}

describe('folders that run one way', () => {
  it('finds a circle of folders in which no files make one, at any depth', () => {
    const files = {
      'app/x/a/one.ts': `import type { B } from '../b/deep/one.ts'`,
      'app/x/b/two.ts': `import('../a/two.ts')`,
    }
    expect(complaintsOf(oneWayFolders, files)).toEqual(['Folders run in a circle in app/x: a → b → a.'])
  })

  it('counts the loose files of a folder as one part', () => {
    const files = { 'app/top.ts': `import './a/one.ts'`, 'app/a/one.ts': `import '../bottom.ts'` }
    expect(complaintsOf(oneWayFolders, files)).toEqual(['Folders run in a circle in app: * → a → *.'])
  })

  it('allows two ways down to one folder', () => {
    const files = {
      'app/a/one.ts': `import '../b/one.ts'\nimport '../c/one.ts'\nimport './two.ts'`,
      'app/b/one.ts': `import '../c/one.ts'`,
    }
    expect(complaintsOf(oneWayFolders, files)).toEqual([])
  })
})

describe('layers', () => {
  const LAYERS = { model: [], sync: [], net: [], app: ['net'], ui: ['app'] }

  it.each([
    [`import '../../net/a.ts'`, 0],
    [`import '../../model/a.ts'`, 0],
    [`import '../sync/a.ts'`, 0],
    [`import type { A } from '../../sync/a.ts'`, 0],
    [`import '../../sync/a.ts'`, 1],
    [`import('../../sync/a.ts')`, 1],
    [`import type { A } from '../../ui/a.ts'`, 1],
    [`import '../../unlisted/a.ts'`, 1],
  ])('in app/, %s draws %i complaints', (line, count) => {
    expect(complaintsOf(layers, { 'src/app/x/a.ts': line }, LAYERS)).toHaveLength(count)
  })
})
