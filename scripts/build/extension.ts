import { readFileSync } from 'node:fs'
import { build, type Plugin, type Rolldown } from 'vite'
import { manifestOf } from '../../src/extension/manifest.ts'
import { pageOf } from '../../src/extension/origin.ts'
import { directionOf, localeFile } from '../../src/messages/languages.ts'
import {
  EXTENSION_FOLDER,
  NO_ORIGIN,
  pairingText,
  USERSCRIPT_FILE,
  USERSCRIPT_TEMPLATE,
  userscriptFor,
  type ExtensionFile,
} from '../../src/net/extension/files.ts'
import { headerOf } from '../../src/userscript/header.ts'
import { noticesOf, packagesIn } from './licences.ts'
import { SCRIPT_TARGETS } from './targets.ts'
import { everyLanguage, type Words } from './words.ts'

/** The options page wears the app's own styles. */
const STYLES = ['ui/styles/tokens', 'ui/styles/base', 'ui/styles/controls', 'extension/options']

const text = (path: string): string => readFileSync(path, 'utf8')
export const version = (): string => JSON.parse(text('package.json')).version

/** One classic script, not minified, so that a person can read what they are about to load. */
async function script(path: string): Promise<string> {
  const [bundle] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      write: false,
      minify: false,
      target: SCRIPT_TARGETS,
      lib: { entry: `src/${path}.ts`, formats: ['iife'], name: 'tidings' },
      // These scripts' modules only define things, so one that is not used may go whole.
      rolldownOptions: { treeshake: { moduleSideEffects: false } },
    },
  })) as Rolldown.RolldownOutput[]
  // It is installed apart from the app, so it carries its own notices.
  const notices = noticesOf(packagesIn(bundle!.output))
  return bundle!.output[0].code + (notices && `\n${notices.replace(/^/gm, '// ')}\n`)
}

/** The catalogue's `companion` area as browsers take it. Its one value, an origin, is their `$1`. */
function localeOf({ language, keys, text }: Words): string {
  const messages = [
    ['language', language],
    ['direction', directionOf(language)],
    ...keys('companion.').map((key) => [key.split('.')[1], text(key, { origin: '$1' })]),
  ]
  return JSON.stringify(Object.fromEntries(messages.map(([name, message]) => [name, { message }])), null, 2)
}

function descriptions(): Record<string, string> {
  const key = 'companion.userscript'
  return Object.fromEntries(
    everyLanguage().map(({ language, text }) => [language, text(key, { origin: NO_ORIGIN })]),
  )
}

export async function buildExtension(): Promise<Record<ExtensionFile, Uint8Array>> {
  const bytes = (source: string): Uint8Array => new TextEncoder().encode(source)
  return {
    'manifest.json': bytes(JSON.stringify(manifestOf(version()), null, 2)),
    'background.js': bytes(await script('extension/background')),
    'content.js': bytes(await script('extension/content')),
    'options.js': bytes(await script('extension/options')),
    'options.html': readFileSync('src/extension/options.html'),
    'options.css': bytes(STYLES.map((name) => text(`src/${name}.css`)).join('\n')),
    'icon.png': readFileSync('public/icon-192.png'),
    'pairing.json': bytes(pairingText()),
    ...Object.fromEntries(
      everyLanguage().map((words) => [localeFile(words.language), bytes(localeOf(words))]),
    ),
  }
}

export const buildUserscript = async (): Promise<string> =>
  `${headerOf(version(), descriptions())}\n${await script('userscript/main')}`

/** The address at which the app will be opened, as it was given to a command. */
export function appAddress(given: string | undefined): string | undefined {
  const address = given && pageOf(given)
  if (given && !address)
    throw new Error(`"${given}" is not the address of a site, such as https://reader.example/.`)
  return address || undefined
}

/** Builds the extension and the userscript into the app, paired with nothing; the page pairs what it offers. */
export function extension(): Plugin {
  return {
    name: 'tidings:extension',
    apply: 'build',
    async generateBundle() {
      const emit = (fileName: string, source: string | Uint8Array): string =>
        this.emitFile({ type: 'asset', fileName, source })
      for (const [name, source] of Object.entries(await buildExtension()))
        emit(`${EXTENSION_FOLDER}/${name}`, source)
      const template = await buildUserscript()
      emit(USERSCRIPT_TEMPLATE, template)
      const address = appAddress(process.env.TIDINGS_URL)
      if (address) emit(USERSCRIPT_FILE, userscriptFor(template, address))
    },
  }
}
