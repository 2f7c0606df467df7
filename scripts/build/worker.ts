import type { Plugin, UserConfig } from 'vite'
import { noteBundled } from './licences.ts'

/** WebKit runs a module worker's entry a second time when a chunk imports it, and two libraries then answer each call. */
export function entryStaysAlone(): Plugin {
  return {
    name: 'tidings:entry-stays-alone',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
      const entry = chunks.find(({ isEntry }) => isEntry)!.fileName
      const importers = chunks.filter(({ imports, dynamicImports }) =>
        [...imports, ...dynamicImports].includes(entry),
      )
      if (importers.length > 0)
        this.error(
          `The worker’s entry is imported by ${importers.map(({ fileName }) => fileName).join(', ')}, so WebKit would run it twice.`,
        )
    },
  }
}

export const worker: UserConfig['worker'] = {
  format: 'es',
  plugins: () => [entryStaysAlone(), noteBundled()],
  rolldownOptions: {
    output: {
      // The size budget finds the library's worker and its intake by name.
      entryFileNames: ({ name }) => `assets/${name === 'index' ? 'worker' : name}-[hash].js`,
      // All that the entry imports is one file beside it, which code loaded on demand may import in turn.
      codeSplitting: {
        groups: [
          { name: 'library', tags: ['$initial'], test: (id) => !/worker[\\/]index(er)?\.ts/.test(id) },
          // Search needs this much of the intake, and should not wait for the parser.
          { name: 'text', test: /library[\\/]content[\\/]content/ },
          { name: 'intake', test: /(refresh[\\/]intake|library[\\/]intake[\\/]index)/ },
        ],
      },
    },
  },
}
