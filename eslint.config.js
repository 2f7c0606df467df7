import js from '@eslint/js'
import svelte from 'eslint-plugin-svelte'
import globals from 'globals'
import ts from 'typescript-eslint'
import { noCircles } from './scripts/lint/no-circles.js'

/** The folders of src/, lowest first, each with the folders whose code it may import. */
const LAYERS = {
  xml: [],
  json: [],
  words: [],
  rpc: ['json'],
  feed: ['xml', 'json'],
  library: ['feed', 'json', 'words'],
  sync: ['library', 'feed', 'json'],
  worker: ['library', 'sync', 'feed', 'rpc'],
  net: ['rpc'],
  article: ['words', 'feed'],
  pwa: [],
  app: ['net', 'rpc', 'article'],
  ui: ['app', 'article'],
  extension: ['rpc', 'net'],
  userscript: ['rpc', 'net', 'extension'],
}

const folders = Object.keys(LAYERS)

const direction = folders.map((folder, level) => ({
  files: [`src/${folder}/**`],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: folders
          .filter((other) => other !== folder && !LAYERS[folder].includes(other))
          .map((other) => ({
            // app/ and ui/ have a sync/ of their own, one step up from its neighbours.
            regex: `^(\\.\\./){${other === 'sync' && ['app', 'ui'].includes(folder) ? 2 : 1},}${other}/`,
            allowTypeImports: folders.indexOf(other) < level,
            message: `${folder}/ may not depend on ${other}/: see docs/architecture.md.`,
          })),
      },
    ],
  },
}))

export default ts.config(
  { ignores: ['dist', '.cache', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, chrome: 'readonly' } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // The type checker knows the names of types, which this rule does not.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  direction,
  {
    files: ['src/**'],
    plugins: { tidings: { rules: { 'no-circles': noCircles } } },
    rules: { 'tidings/no-circles': 'error' },
  },
)
