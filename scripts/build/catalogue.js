// The message catalogue: src/messages/LANGUAGE/AREA.json holds ICU messages, whose keys are AREA.NAME.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import MessageFormat from '@messageformat/core'
import compileModule from '@messageformat/core/compile-module.js'
import { parse } from '@messageformat/parser'

export const CATALOGUE = join(import.meta.dirname, '../../src/messages')

export const languagesIn = (folder = CATALOGUE) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []))

/**
 * A language's messages by key. An area may have several files, such as problem.net.json and problem.feed.json.
 * @returns {Record<string, string>}
 */
export function readMessages(language, folder = CATALOGUE) {
  const messages = {}
  for (const file of readdirSync(join(folder, language)).filter((name) => name.endsWith('.json'))) {
    let key = ''
    try {
      for (const [name, text] of Object.entries(
        JSON.parse(readFileSync(join(folder, language, file), 'utf8')),
      )) {
        key = `${file.split('.')[0]}.${name}`
        if (key in messages) throw new Error('It is also in another file.')
        parse(text)
        messages[key] = text
      }
    } catch (cause) {
      throw new Error(`${language}/${file} ${key}: ${cause.message}`, { cause })
    }
  }
  return messages
}

/** The type of each value that a message takes. */
export function valuesOf(message) {
  const values = {}
  function visit({ type, arg, key, cases = [] }) {
    if (['plural', 'selectordinal'].includes(type) || key === 'number') values[arg] = 'number'
    else if (arg) values[arg] ??= 'string | number'
    for (const { tokens } of cases) tokens.forEach(visit)
  }
  parse(message).forEach(visit)
  return values
}

/** In right-to-left text, an address or a title in Latin letters would otherwise scramble the words around it. */
function isolateValues(message) {
  const names = new Set()
  function visit({ type, arg, cases = [] }) {
    if (type === 'argument') names.add(arg)
    for (const { tokens } of cases) tokens.forEach(visit)
  }
  parse(message).forEach(visit)
  return message.replace(/\{(\w+)\}/g, (value, name) => (names.has(name) ? `\u2068${value}\u2069` : value))
}

/**
 * A module that takes a locale, and gives a function for each key. English fills the gaps here, so that only one language need load.
 * @param {(key: string) => boolean} wanted
 */
export function compile(language, folder = CATALOGUE, wanted = () => true) {
  const messages = { ...readMessages('en', folder), ...readMessages(language, folder) }
  const chosen = Object.entries(messages).filter(([key]) => wanted(key))
  const isolate = /^(?:ar|ckb|fa|he|ps|ur|yi)\b/.test(language) ? isolateValues : (text) => text
  const entries = chosen.map(([key, text]) => [key, isolate(text)])
  // Numbers are written as the reader's region writes them, which is learnt only when the app runs.
  return compileModule(new MessageFormat(language), Object.fromEntries(entries))
    .replace(/\bnumber\("[\w-]+"/g, 'number(locale')
    .replace(/export default (\{[^]*\})/, 'export default (locale) => ($1)')
}

/** TypeScript cannot see into the strings of a JSON file, so their values are declared in a file that git ignores. */
export function writeTypes() {
  const lines = Object.entries(readMessages('en')).map(([key, message]) => {
    const fields = Object.entries(valuesOf(message)).map(([name, type]) => `${name}: ${type}`)
    return `  '${key}': [${fields.length > 0 ? `values: { ${fields.join('; ')} }` : ''}]\n`
  })
  const code = `// Made by \`npm run messages\`.\nexport interface Messages {\n${lines.join('')}}\n`
  const file = join(CATALOGUE, 'types.d.ts')
  if (!existsSync(file) || readFileSync(file, 'utf8') !== code) writeFileSync(file, code)
}
