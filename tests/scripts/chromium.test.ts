import { join } from 'node:path'
import { expect, it } from 'vitest'
import { findChromium } from '../../scripts/chromium.js'
import { folderWith } from './folder.ts'

const WORKS = '#!/bin/sh\nexit 0\n'

it('prefers CHROMIUM_PATH to PATH', () => {
  const PATH = folderWith({ chromium: WORKS, chosen: WORKS })
  expect(findChromium({ PATH, CHROMIUM_PATH: join(PATH, 'chosen') })).toBe(join(PATH, 'chosen'))
})

it('refuses a CHROMIUM_PATH that names nothing', () => {
  expect(() => findChromium({ CHROMIUM_PATH: join(folderWith({}), 'absent') })).toThrow('no such file')
})

it.runIf(process.platform === 'linux')('passes over a program on PATH that does not start', () => {
  const PATH = folderWith({ chromium: '#!/bin/sh\nexit 1\n', 'chromium-browser': WORKS })
  expect(findChromium({ PATH })).toBe(join(PATH, 'chromium-browser'))
})
