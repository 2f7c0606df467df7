import { resolve } from 'node:path'
import type { Plugin, UserConfig } from 'vite'

/** Gives the parser the stand-in that loads the table of entities on demand. */
function entitiesOnDemand(): Plugin {
  return {
    name: 'tidings:entities-on-demand',
    enforce: 'pre',
    resolveId: (source, importer) =>
      source === 'entities/decode' && !importer?.includes('entity-table-whole')
        ? resolve('src/worker/entity-table.ts')
        : null,
  }
}

export const worker: UserConfig['worker'] = {
  format: 'es',
  plugins: () => [entitiesOnDemand()],
  rolldownOptions: {
    output: {
      // The size budget finds the worker and its intake by name.
      entryFileNames: 'assets/worker-[hash].js',
      // Small files compress badly. Each group takes along what it imports and no earlier group has.
      codeSplitting: {
        groups: [
          { name: 'library', tags: ['$initial'] },
          // Search needs this much of the intake, and should not wait for the parser.
          { name: 'text', test: /library[\\/]intake[\\/]incoming/ },
          { name: 'intake', test: /library[\\/]intake[\\/]intake/ },
        ],
      },
    },
  },
}
