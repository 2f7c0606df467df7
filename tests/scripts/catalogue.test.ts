import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { compile, languagesIn, readMessages, valuesOf } from '../../scripts/build/catalogue.js'
import { faultsIn } from '../../scripts/check-messages.js'
import { namedIn, neededAtLaunch, withImports } from '../../scripts/build/launch-messages.js'
import { folderWith } from './folder.ts'
import { describe as describeProblem } from '../../src/app/text/messages.ts'
import { problemsFrom } from '../../src/messages/problem.ts'

const SOURCE = join(import.meta.dirname, '../../src')
const BUILD = join(import.meta.dirname, '../../scripts/build')
const code = readdirSync(SOURCE, { recursive: true })
  .filter((name) => /(?<!\.d)\.(ts|svelte)$/.test(name))
  .map((name) => join(SOURCE, name))
  .concat(
    readdirSync(BUILD).map((name) => join(BUILD, name)),
    join(SOURCE, 'extension/options.html'),
  )
  .map((file) => readFileSync(file, 'utf8'))
  .join('\n')
const found = (pattern) => [...code.matchAll(pattern)].map((match) => match[1])
const english = readMessages('en')

describe('the catalogue', () => {
  it('has no message that the source never names', () => {
    const isUsed = namedIn(code)
    expect(Object.keys(english).filter((key) => !isUsed(key))).toEqual([])
  })

  it('has every message that the source asks for', () => {
    const asked = found(/(?:\bt\(\s*'|<Message\s+key=")([^'"]+)/g)
    expect(asked.length).toBeGreaterThan(0)
    expect(asked.filter((key) => !(key in english))).toEqual([])
  })

  it.each(languagesIn())('has nothing missing or at odds with English in %s', (language) => {
    expect(faultsIn(language)).toEqual([])
  })

  it('names each fault of a translation', () => {
    const feeds = '{n, plural, one {# feed} other {# feeds}}'
    const folder = folderWith({
      'en/a.json': JSON.stringify({
        feeds,
        go: '<link>Go</link>',
        hi: 'Hi {name}',
        kind: '{k, select, x {X} other {Y}}',
        lost: 'Lost',
        word: 'Word',
      }),
      'ru/a.json': JSON.stringify({
        feeds,
        go: '<link>Вперёд',
        hi: 'Привет, {имя}',
        kind: '{k, select, other {Игрек}}',
        word: ' ',
        extra: 'Лишнее',
      }),
    })
    expect(faultsIn('ru', folder)).toEqual([
      'a.extra: is not in English',
      'a.feeds: {n} lacks the plural forms few, many',
      'a.go: has <link>, where English has </link> <link>',
      'a.hi: has {имя}, where English has {name}',
      'a.kind: has k=other {k}, where English has k=other k=x {k}',
      'a.lost: is missing',
      'a.word: is missing',
    ])
  })
})

describe('compiling', () => {
  it('follows the language’s plurals, and fills its gaps with English', async () => {
    const folder = folderWith({
      'en/a.json': JSON.stringify({
        feeds: '{n, plural, one {# feed} other {# feeds}}',
        hello: 'Hello, {name}',
      }),
      'ru/a.json': JSON.stringify({ feeds: '{n, plural, one {# лента} few {# ленты} other {# лент}}' }),
    })
    const linked = compile('ru', folder).replace(/"(@messageformat[^"]+)"/g, (_, name) =>
      JSON.stringify(import.meta.resolve(name)),
    )
    const { default: inLocale } = await import(
      `data:text/javascript;base64,${Buffer.from(linked).toString('base64')}`
    )
    const ru = inLocale('ru')
    expect(inLocale('de-CH')['a.feeds']({ n: 10_000 })).toMatch(/^10['’]000 лент$/)
    expect([21, 3, 5].map((n) => ru['a.feeds']({ n }))).toEqual(['21 лента', '3 ленты', '5 лент'])
    expect(ru['a.hello']({ name: 'Ада' })).toBe('Hello, Ада')
  })

  it('types a counted value as a number, however deep it lies', () => {
    expect(valuesOf('{kind, select, a {{n, plural, other {# in {name}}}} other {{size, number}}}')).toEqual({
      kind: 'string | number',
      n: 'number',
      name: 'string | number',
      size: 'number',
    })
  })

  it.each([
    [{ 'en/a.json': '{"b": "Hello, {name"}' }, /en\/a.json a.b: /],
    [
      { 'en/a.json': '{"b": "One"}', 'en/a.more.json': '{"b": "Two"}' },
      /a.more.json a.b: It is also in another file/,
    ],
  ])('names the file and key of a bad message', (files, error) => {
    expect(() => readMessages('en', folderWith(files))).toThrow(error)
  })
})

it.each(['net', 'feed', 'xml'])(
  'gives the same English for %s problems with or without the app',
  async (part) => {
    const { default: english } = await import(`../../src/messages/en/problem.${part}.json`)
    for (const [code, message] of Object.entries(english)) {
      const values = Object.fromEntries(Object.keys(valuesOf(message)).map((name) => [name, `$&${name}`]))
      expect(problemsFrom(english)(code, values).message).toBe(describeProblem({ code, values }))
    }
  },
)

it('loads at launch what the first screen’s code names, and no problem', () => {
  const folder = folderWith({
    'start.ts': "import {\n  a,\n} from './A.svelte'\nimport type { B } from './b.ts'\nimport('./b.ts')",
    'A.svelte': '<Message key="a.shown" />{t(`a.kind.${kind}`)}{netProblem("net.gone")}',
    'b.ts': "t('a.later')",
  })
  const keys = ['a.shown', 'a.kind.x', 'a.later', 'problem.net.gone', 'problem.devices.full']
  expect(keys.filter(neededAtLaunch(join(folder, 'start.ts')))).toEqual(['a.shown', 'a.kind.x'])
})

it('has the first screen wait for the words of a problem before it shows one', () => {
  const wording = [...withImports()].filter(([, source]) =>
    /import \{[^}]*\b(describe\b[^}]*\} from '\S*text\/messages|statusOf|remedyFor)/.test(source),
  )
  const hasty = wording
    .filter(([, source]) => !source.includes('wordsForProblems'))
    .map(([file]) => basename(file))
  // The list only asks whether there is a status. The others define such functions, for callers that wait.
  expect(hasty.sort()).toEqual(['ListPane.svelte', 'status.ts', 'worker.ts'])
})
