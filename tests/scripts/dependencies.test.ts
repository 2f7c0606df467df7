import { expect, it } from 'vitest'
import { dependenciesAreCurrent } from '../../scripts/dependencies.js'
import { folderWith } from './folder.ts'

const lock = JSON.stringify({
  packages: {
    '': {},
    'node_modules/needed': { version: '2.0.0' },
    'node_modules/for-another-platform': { version: '1.0.0', optional: true },
  },
})

it.each([
  ['missing', {}, false],
  ['stale', { 'node_modules/needed/package.json': '{"version":"1.0.0"}' }, false],
  ['as locked', { 'node_modules/needed/package.json': '{"version":"2.0.0"}' }, true],
])('knows when the dependencies are %s', (_, installed, current) => {
  expect(dependenciesAreCurrent(folderWith({ 'package-lock.json': lock, ...installed }))).toBe(current)
})
