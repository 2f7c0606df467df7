import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, it } from 'vitest'
import { worker } from '../../scripts/build/worker.ts'
import { folderWith } from './folder.ts'

/** A worker that shares a module with a part that it loads on demand. */
async function buildWith(settings) {
  const root = folderWith({
    'main.js': `new Worker(new URL('./worker/index.ts', import.meta.url), { type: 'module' })`,
    'worker/index.ts': `import { count } from '../shared.js'\nonmessage = () => import('../later.js').then(count)`,
    'shared.js': 'let calls = 0\nexport const count = () => postMessage(++calls)',
    'later.js': `import { count } from './shared.js'\ncount()`,
  })
  const rolldownOptions = { input: join(root, 'main.js') }
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    worker: settings,
    build: { rolldownOptions },
  })
  return output.map(({ fileName }) => [fileName, readFileSync(join(root, 'dist', fileName), 'utf8')])
}

it('fails a build in which a chunk imports the worker’s entry', async () => {
  await expect(buildWith({ ...worker, rolldownOptions: {} })).rejects.toThrow(
    /imported by assets\/later-.*twice/,
  )
})

it('puts what they share in a file of its own', async () => {
  const [, later] = (await buildWith(worker)).find(([name]) => name.includes('later'))
  expect(later).toMatch(/from"\.\/library-/)
})
