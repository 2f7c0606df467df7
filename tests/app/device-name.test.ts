import { expect, it } from 'vitest'
import { deviceName } from '../../src/app/sync/device-name.ts'

const CHROME = 'AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36'
const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15'
const MAC = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Version/17.0 Safari/605.1.15'

it.each([
  ['Chrome on Android', `Mozilla/5.0 (Linux; Android 10; K) ${CHROME}`, {}],
  ['Edge on Windows', `Mozilla/5.0 (Windows NT 10.0) ${CHROME} Edg/140.0`, {}],
  ['Firefox on Linux', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', {}],
  ['Safari on Mac', MAC, {}],
  ['Safari on iPad', MAC, { maxTouchPoints: 5 }],
  ['Chrome on iPhone', `${IPHONE} CriOS/140.0 Mobile/15E148 Safari/604.1`, {}],
  ['Tidings on iPhone', `${IPHONE} Version/17.0 Mobile/15E148 Safari/604.1`, { standalone: true }],
])('calls itself %s', (name, userAgent, more) => {
  const navigator = { userAgent, maxTouchPoints: 0, ...more }
  expect(deviceName({ navigator, matchMedia: () => ({ matches: false }) })).toBe(name)
})
