import { expect, it } from 'vitest'
import { inIosTab } from '../../src/app/platform/ios.ts'

const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15'
const MAC = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15'

it.each([
  ['Safari on an iPhone', IPHONE, 5, false, true],
  ['another browser on an iPhone', `${IPHONE} CriOS/120.0`, 5, undefined, true],
  ['an iPad that calls itself a Mac', MAC, 5, false, true],
  ['the Home Screen app', IPHONE, 5, true, false],
  ['a Mac', MAC, 0, false, false],
  ['Android', 'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36', 5, undefined, false],
])('tells whether %s is a tab on iOS', (_, userAgent, maxTouchPoints, standalone, expected) => {
  expect(inIosTab({ userAgent, maxTouchPoints, standalone })).toBe(expected)
})
