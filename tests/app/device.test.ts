import { expect, it } from 'vitest'
import { deviceOf, WAYS } from '../../src/app/platform/device.ts'

const MAC =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/17.0 Safari/605.1.15'
const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15'
const CHROME = 'AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36'
const ANDROID = `Mozilla/5.0 (Linux; Android 10; K) ${CHROME}`
const TOUCH = { maxTouchPoints: 5 }

it.each([
  [`Mozilla/5.0 (X11; Linux x86_64) ${CHROME}`, {}, 'extension server'],
  [`Mozilla/5.0 (Windows NT 10.0) ${CHROME} Edg/140.0`, TOUCH, 'extension server'],
  ['Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', {}, 'userscript server'],
  [MAC, {}, 'userscript server'],
  [MAC, TOUCH, 'devices server userscript'],
  [`${IPHONE} Version/17.0 Mobile/15E148 Safari/604.1`, TOUCH, 'devices server userscript'],
  [`${IPHONE} Version/17.0 Mobile/15E148 Safari/604.1`, { standalone: true }, 'devices server'],
  [`${IPHONE} CriOS/140.0 Mobile/15E148 Safari/604.1`, TOUCH, 'devices server'],
  [ANDROID, TOUCH, 'devices server'],
  [`Mozilla/5.0 (X11; Linux x86_64) ${CHROME}`, TOUCH, 'devices server'],
  [`${ANDROID} EdgA/140.0`, TOUCH, 'userscript devices server'],
  [
    'Mozilla/5.0 (Android 14; Mobile; rv:142.0) Gecko/142.0 Firefox/142.0',
    TOUCH,
    'userscript devices server',
  ],
])('offers what %s has, with %j', (userAgent, more, ways) => {
  const navigator = { userAgent, maxTouchPoints: 0, ...more }
  const device = deviceOf({ navigator, matchMedia: () => ({ matches: more === TOUCH }) })
  expect(WAYS[device].join(' ')).toBe(ways)
})
