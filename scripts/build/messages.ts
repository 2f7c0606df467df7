import { join } from 'node:path'
import { normalizePath, type Plugin } from 'vite'
import { CATALOGUE, compile, languagesIn, writeTypes } from './catalogue.js'
import { neededAtLaunch } from './launch-messages.js'

const NAME = /^\0?virtual:messages(?:\/(messages|more-messages)-(.+))?$/
const LOADER = JSON.stringify(normalizePath(join(CATALOGUE, '../app/text/messages.ts')))
const SHOWS_WORDS = /\/src\/(?:app|ui)\/(?!text\/).*\.(?:ts|svelte)$/
/** These go into files of their own: the welcome feed, the extension and the static pages. */
const FOR_THE_BUILD = /^(?:companion|guide|page)\./
const LAZY_IMPORT = /\bimport\(\s*(['"])[^'"]+\1\s*\)/g

/**
 * Gives `virtual:messages`, with two loaders for each language: what launch needs, and the rest. Each `import()`
 * in app/ and ui/ is made to wait for the rest. Messages are compiled now, so no parser is shipped.
 */
export function messages(): Plugin {
  let atLaunch: (key: string) => boolean = () => true
  let isBuild = false
  return {
    name: 'tidings:messages',
    enforce: 'post',
    configResolved({ command }) {
      isBuild = command === 'build'
    },
    buildStart() {
      writeTypes()
      if (isBuild) atLaunch = neededAtLaunch()
    },
    resolveId: (id) => (NAME.test(id) ? `\0${id}` : undefined),
    load(id) {
      const [matched, part, language] = NAME.exec(id) ?? []
      if (!matched) return undefined
      const wanted = (key: string): boolean =>
        !FOR_THE_BUILD.test(key) && atLaunch(key) === (part === 'messages')
      if (language) return compile(language, CATALOGUE, wanted)
      const loaders = languagesIn().map(
        (tag) => `'${tag}': {
          launch: () => import('virtual:messages/messages-${tag}'),
          rest: () => import('virtual:messages/more-messages-${tag}'),
        }`,
      )
      return `export default { ${loaders.join(', ')} }`
    },
    transform(code, id) {
      if (!isBuild || !SHOWS_WORDS.test(id)) return undefined
      const waiting = code.replace(LAZY_IMPORT, '__allMessages().then(() => $&)')
      if (waiting === code) return undefined
      return { code: `${waiting}\nimport { allMessages as __allMessages } from ${LOADER}`, map: null }
    },
    hotUpdate({ file }) {
      if (!file.startsWith(CATALOGUE) || !file.endsWith('.json')) return
      writeTypes()
      this.environment.moduleGraph.invalidateAll()
      this.environment.hot.send({ type: 'full-reload' })
    },
  }
}
