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
  // The size budget finds it by this name.
  rolldownOptions: { output: { entryFileNames: 'assets/worker-[hash].js' } },
}
