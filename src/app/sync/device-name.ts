import { deviceOf } from '../platform/device.ts'
import { t } from '../text/messages.ts'

/** A user agent also names those that it imitates, so the first match counts. */
const BROWSERS = {
  Edge: /Edg\w*\//,
  Opera: /OP[RT]\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrom|CriOS/,
}
const SYSTEMS = { Windows: /Windows/, Mac: /Macintosh/, ChromeOS: /CrOS/ }

/** What the other devices call this one until it is renamed: "Chrome on Android". */
export function deviceName(window: Pick<Window, 'navigator' | 'matchMedia'>): string {
  const { userAgent } = window.navigator
  const among = (names: Record<string, RegExp>): string | undefined =>
    Object.keys(names).find((name) => names[name]!.test(userAgent))
  const device = deviceOf(window)
  const browser = device === 'ios-home-screen' ? 'Tidings' : (among(BROWSERS) ?? 'Safari')
  const apple = userAgent.includes('iPhone') ? 'iPhone' : 'iPad'
  const mobile = device.startsWith('ios') ? apple : device.startsWith('android') && 'Android'
  return t('devices.defaultName', { browser, system: mobile || (among(SYSTEMS) ?? 'Linux') })
}
