import { readFileSync } from 'node:fs'
import type { Identifier } from '@mdn/browser-compat-data'
import { parse, parseCss } from 'svelte/compiler'
import { DATA, lineAt, missingIn, nodesOf, type Finding } from './support.ts'

const { properties, selectors, types, 'at-rules': atRules } = DATA.css as Record<string, Identifier>

/** The build writes these out in older terms. */
const COMPILED = ['light-dark', 'text-decoration']

const functionEntry = (name: string): Identifier | undefined =>
  types![name] ?? types!.color![name] ?? types!['easing-function']![`${name}-function`]

function* featuresOf(node: Record<string, string>): Generator<[string, Identifier | undefined]> {
  const { type, name = '', property = '', value = '' } = node
  if (type === 'Atrule') yield [`@${name}`, atRules![name]]
  if (type === 'PseudoClassSelector') yield [`:${name}`, selectors![name]]
  if (type === 'PseudoElementSelector') yield [`::${name}`, selectors![name]]
  if (type !== 'Declaration' || COMPILED.includes(property)) return
  const entry = properties![property]
  if (missingIn(entry).length > 0) return yield [property, entry]
  for (const [, word, call] of value.matchAll(/([a-z-]+)(\()?/g)) {
    if (!call) yield [`${property}: ${word}`, entry?.[word!]]
    else if (!COMPILED.includes(word!)) yield [`${word}()`, functionEntry(word!)]
  }
}

/** What one of the oldest supported browsers lacks, in style sheets and components. */
export function newerStyle(files: string[]): Finding[] {
  return files.flatMap((file) => {
    const text = readFileSync(file, 'utf8')
    const sheet = file.endsWith('.css') ? parseCss(text) : parse(text, { modern: true }).css
    return [...nodesOf(sheet)].flatMap((node) =>
      [...featuresOf(node)]
        .map(([feature, entry]) => ({
          file,
          line: lineAt(text, node.start),
          feature,
          missingIn: missingIn(entry),
        }))
        .filter(({ missingIn }) => missingIn.length > 0),
    )
  })
}
