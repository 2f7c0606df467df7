import js from '@eslint/js'
import svelte from 'eslint-plugin-svelte'
import globals from 'globals'
import ts from 'typescript-eslint'
import { layers } from './scripts/lint/layers.js'
import { noCircles } from './scripts/lint/no-circles.js'
import { noLooseText } from './scripts/lint/no-loose-text.js'
import { oneWayFolders } from './scripts/lint/one-way-folders.js'

/** The folders of src/, lowest first, each with the folders whose code it may import, besides `messages` and `model`. */
const LAYERS = {
  messages: [],
  xml: [],
  json: [],
  words: [],
  rpc: ['json'],
  feed: ['xml', 'json'],
  model: ['json', 'words', 'feed'],
  topics: ['words'],
  directory: ['words'],
  library: ['topics', 'feed', 'json', 'words'],
  sources: ['library', 'feed', 'json', 'words'],
  devices: ['library', 'sources', 'json', 'xml'],
  worker: ['library', 'sources', 'devices', 'topics', 'feed', 'rpc'],
  net: ['rpc'],
  article: ['words', 'feed'],
  pwa: [],
  app: ['words', 'net', 'rpc', 'article', 'directory'],
  ui: ['app', 'article'],
  extension: ['rpc', 'net'],
  userscript: ['rpc', 'net', 'extension'],
  cli: ['rpc', 'library', 'sources', 'devices', 'worker', 'net', 'app', 'extension'],
}

export default ts.config(
  { ignores: ['dist', '.cache', 'test-results', 'src/messages/types.d.ts'] },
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
  {
    files: ['src/**'],
    plugins: {
      tidings: {
        rules: {
          'no-circles': noCircles,
          layers,
          'one-way-folders': oneWayFolders,
          'no-loose-text': noLooseText,
        },
      },
    },
    rules: {
      'tidings/layers': ['error', LAYERS],
      'tidings/no-circles': 'error',
      'tidings/one-way-folders': 'error',
    },
  },
  {
    files: ['src/{app,ui,pwa}/**', 'src/start.ts', 'src/extension/options.ts'],
    // These hold a stored name, and a list of paths.
    ignores: ['src/app/keeping/tags.ts', 'src/app/discovery/guesses.ts'],
    rules: { 'tidings/no-loose-text': 'error' },
  },
  {
    files: ['src/ui/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: ':matches(MemberExpression > .property, ObjectPattern > Property > .key)[name="worker"]',
          message: 'ui/ does not call the worker: add an action to app/.',
        },
      ],
    },
  },
  {
    files: ['src/{sources,devices,worker,app,ui,cli}/**'],
    ignores: ['src/worker/indexer.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/library/(?!(index|arrivals)\\.ts$)',
              message: 'The library is used through its index.',
            },
          ],
        },
      ],
    },
  },
)
