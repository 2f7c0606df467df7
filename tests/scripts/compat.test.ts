import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { newerScript } from '../../scripts/compat/script.ts'
import { newerStyle } from '../../scripts/compat/style.ts'

/** Features that the oldest browsers lack, and that the app uses only after a check, or can do without. */
const OPTIONAL = [
  // Only where the device has them.
  /^Touch|^Navigator\.share$|^cursor:/,
  // For one engine, by their very names.
  /^(::)?-(webkit|moz)-/,
  // Polish, on paper and on screen.
  /^(@page|break-after|print-color-adjust)\b/,
  /^(text-wrap|forced-color-adjust|overflow-anchor|scrollbar-\w+|content-visibility|font-family: math)$/,
]

const SAMPLES = 'tests/scripts/fixtures/newer'
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name))
let findings

// One pass for both, since the platform's types take seconds to load. The extension has browsers of its own.
beforeAll(() => {
  const files = [...filesIn('src'), ...filesIn(SAMPLES)].filter(
    (file) => !file.startsWith(join('src', 'extension')),
  )
  findings = [
    ...newerScript(files.filter((file) => /\.(ts|svelte)$/.test(file))),
    ...newerStyle(files.filter((file) => /\.(css|svelte)$/.test(file))),
  ]
}, 120_000)

it('the app needs nothing that the oldest supported browsers lack', () => {
  const needed = findings.filter(
    ({ file, feature }) => file.startsWith('src') && !OPTIONAL.some((pattern) => pattern.test(feature)),
  )
  expect(
    needed.map(({ file, line, feature, missingIn }) => `${file}:${line} ${feature}: not in ${missingIn}`),
  ).toEqual([])
})

it('finds newer features in script, markup and style, but not guarded ones or our own of the same name', () => {
  const found = findings.filter(({ file }) => !file.startsWith('src'))
  expect(found.map(({ line, feature }) => `${line} ${feature}`)).toEqual([
    '2 AbortSignal.any',
    '3 Promise.withResolvers',
    '4 Set.union',
    '5 IteratorObject.map',
    '6 URL.parse',
    '7 requestIdleCallback',
    '8 Element.checkVisibility',
    '9 ReadableStream.@@asyncIterator',
    '15 Object.groupBy',
    '19 field-sizing',
    '22 @starting-style',
  ])
})
