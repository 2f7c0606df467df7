import { readFileSync } from 'node:fs'
import { build, type Plugin, type Rolldown } from 'vite'
import { manifestOf } from '../../src/extension/manifest.ts'
import { EXTENSION_FOLDER, pairingText, type ExtensionFile } from '../../src/net/extension/files.ts'

/** The options page wears the app's own styles. */
const STYLES = ['ui/styles/tokens', 'ui/styles/base', 'ui/styles/controls', 'extension/options']

const text = (path: string): string => readFileSync(path, 'utf8')

/** One classic script, not minified, so that a person can read what they are about to load. */
async function script(name: string): Promise<string> {
  const [bundle] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      write: false,
      minify: false,
      target: 'es2023',
      lib: { entry: `src/extension/${name}.ts`, formats: ['iife'], name },
    },
  })) as Rolldown.RolldownOutput[]
  return bundle!.output[0].code
}

/** Builds the companion extension into a folder of the app, from which the page makes the zip. */
export function extension(): Plugin {
  return {
    name: 'tidings:extension',
    apply: 'build',
    async generateBundle() {
      const files: Record<ExtensionFile, string | Uint8Array> = {
        'manifest.json': JSON.stringify(manifestOf(JSON.parse(text('package.json')).version), null, 2),
        'background.js': await script('background'),
        'content.js': await script('content'),
        'options.js': await script('options'),
        'options.html': text('src/extension/options.html'),
        'options.css': STYLES.map((name) => text(`src/${name}.css`)).join('\n'),
        'icon.png': readFileSync('public/icon-192.png'),
        'pairing.json': pairingText([]),
      }
      for (const [name, source] of Object.entries(files)) {
        this.emitFile({ type: 'asset', fileName: `${EXTENSION_FOLDER}/${name}`, source })
      }
    },
  }
}
