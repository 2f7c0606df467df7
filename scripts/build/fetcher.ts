import { build, type Plugin, type Rolldown } from 'vite'
import { compile } from './catalogue.js'

/** The command speaks English, and has all its messages at hand. */
const english: Plugin = {
  name: 'tidings:english',
  resolveId: (id) => (id.startsWith('virtual:messages') ? `\0${id}` : undefined),
  load: (id) =>
    ({
      '\0virtual:messages': `const all = () => import('virtual:messages/en')
        export default { en: { launch: all, rest: all } }`,
      '\0virtual:messages/en': id.endsWith('/en') ? compile('en') : undefined,
    })[id],
}

/** `tidings fetch` as one module for Node, since the package installs no dependencies. */
export async function buildFetcher(): Promise<string> {
  const { output } = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [english],
    ssr: { noExternal: true },
    build: { ssr: 'src/cli/fetch.ts', write: false, rolldownOptions: { output: { codeSplitting: false } } },
  })) as Rolldown.RolldownOutput
  return output[0].code
}

export const fetcher = (): Plugin => ({
  name: 'tidings:fetcher',
  apply: 'build',
  async generateBundle() {
    // The service worker stores no .mjs file.
    this.emitFile({ type: 'asset', fileName: 'fetch.mjs', source: await buildFetcher() })
  },
})
