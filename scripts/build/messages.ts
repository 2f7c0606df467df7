import type { Plugin } from 'vite'
import { CATALOGUE, compile, languagesIn, writeTypes } from './catalogue.js'

const NAME = /^\0?virtual:messages(?:\/messages-(.+))?$/

/** Gives `virtual:messages`, with a loader for each language. Messages are compiled now, so no parser is shipped. */
export function messages(): Plugin {
  return {
    name: 'tidings:messages',
    buildStart: writeTypes,
    resolveId: (id) => (NAME.test(id) ? `\0${id}` : undefined),
    load(id) {
      const [matched, language] = NAME.exec(id) ?? []
      if (!matched) return undefined
      if (language) return compile(language)
      const loaders = languagesIn().map((tag) => `'${tag}': () => import('virtual:messages/messages-${tag}')`)
      return `export default { ${loaders.join(', ')} }`
    },
    hotUpdate({ file }) {
      if (!file.startsWith(CATALOGUE) || !file.endsWith('.json')) return
      writeTypes()
      this.environment.moduleGraph.invalidateAll()
      this.environment.hot.send({ type: 'full-reload' })
    },
  }
}
