import { join } from 'node:path'
import { Linter } from 'eslint'
import ts from 'typescript-eslint'
import { expect, it } from 'vitest'
import { noCircles } from '../../scripts/lint/no-circles.js'
import { folderWith } from './folder.ts'

function complaintsOf(files) {
  const cwd = folderWith(files)
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: ts.parser },
    plugins: { tidings: { rules: { noCircles } } },
    rules: { 'tidings/noCircles': 'error' },
  }
  return new Linter({ cwd }).verify(files['a.ts'], config, join(cwd, 'a.ts')).map(({ message }) => message)
}

it.each([
  `import { b } from './b.ts'`,
  `import type { B } from './b.ts'`,
  `export { b } from './b.ts'`,
  `export * from './b.ts'`,
  `import('./b.ts')`,
])('finds a circle through a component that is closed by: %s', (line) => {
  const files = {
    'a.ts': line,
    'b.ts': `import C from './C.svelte'`,
    'C.svelte': `<script lang="ts">import type { A } from './a.ts'</script>`,
  }
  expect(complaintsOf(files)).toEqual(['This import closes a circle: b.ts → C.svelte → a.ts.'])
})

it('allows two ways to one file, and leaves a circle elsewhere to its own files', () => {
  const files = {
    'a.ts': `import './b.ts'\nimport './c.ts'\nimport 'svelte'`,
    'b.ts': `import './c.ts'`,
    'c.ts': `import './b.ts'`,
  }
  expect(complaintsOf(files)).toEqual([])
})
