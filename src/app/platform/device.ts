/** A way to read the feeds that a page may not. */
export type Way = 'extension' | 'userscript' | 'devices' | 'server'

export type DeviceName =
  | 'chromium'
  | 'firefox'
  | 'safari'
  | 'android-firefox'
  | 'android-edge'
  | 'android-other'
  | 'ios-safari'
  | 'ios-home-screen'
  | 'ios-other'

/** The ways that work on each device, easiest first. Firefox drops an unsigned extension whenever it closes. */
export const WAYS: Record<DeviceName, Way[]> = {
  chromium: ['extension', 'server'],
  firefox: ['userscript', 'server'],
  safari: ['userscript', 'server'],
  'android-firefox': ['userscript', 'devices', 'server'],
  'android-edge': ['userscript', 'devices', 'server'],
  'android-other': ['devices', 'server'],
  // The userscript runs only in a Safari tab, whose storage iOS clears after a week unused.
  'ios-safari': ['devices', 'server', 'userscript'],
  'ios-home-screen': ['devices', 'server'],
  'ios-other': ['devices', 'server'],
}

/** Which of a feed server and Devices is connected. */
export interface Connections {
  status?: unknown
  devices?: unknown
}

/** This device's ways, without the kind of sync that the connected one rules out. */
export const waysOf = (window: Window, { status, devices }: Connections = {}): Way[] =>
  WAYS[deviceOf(window)].filter((way) => way !== (status ? 'devices' : devices && 'server'))

export const wayHref = (way: Way): string =>
  way === 'server' ? '#/sync' : way === 'devices' ? '#/devices' : '#/extension'

/** No feature test shows whether a browser takes extensions, so this reads the user agent. */
export function deviceOf({ navigator, matchMedia }: Pick<Window, 'navigator' | 'matchMedia'>): DeviceName {
  const { userAgent, maxTouchPoints, standalone } = navigator as Navigator & { standalone?: boolean }
  const has = (pattern: RegExp): boolean => pattern.test(userAgent)
  // Asked for desktop sites, an iPad calls itself a Mac, and Android calls itself Linux.
  if (has(/iPhone|iPad/) || (has(/Macintosh/) && maxTouchPoints > 1)) {
    if (standalone) return 'ios-home-screen'
    return has(/Version\/.*Safari\//) && !has(/CriOS|FxiOS|EdgiOS|OPT\/|Ddg\//) ? 'ios-safari' : 'ios-other'
  }
  if (has(/Android|Mobile/) || (has(/Linux/) && maxTouchPoints > 0 && matchMedia('(hover: none)').matches))
    return has(/Firefox\//) ? 'android-firefox' : has(/EdgA?\//) ? 'android-edge' : 'android-other'
  return has(/Firefox\//) ? 'firefox' : has(/Chrom(e|ium)\//) ? 'chromium' : 'safari'
}
