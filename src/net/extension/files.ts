/** The folder of the built app that holds the extension, paired with no origin yet. */
export const EXTENSION_FOLDER = 'extension'

export const EXTENSION_FILES = [
  'manifest.json',
  'background.js',
  'content.js',
  'options.html',
  'options.js',
  'options.css',
  'icon.png',
  'pairing.json',
] as const

export type ExtensionFile = (typeof EXTENSION_FILES)[number] | `_locales/${string}`

export interface Pairing {
  origins: string[]
  /** The app's own address, which the toolbar button opens. */
  app?: string
}

/** The text of pairing.json for the app at this address, or for none. */
export function pairingText(appUrl?: string): string {
  const url = appUrl ? new URL(appUrl) : undefined
  const pairing: Pairing = url ? { origins: [url.origin], app: url.origin + url.pathname } : { origins: [] }
  return `${JSON.stringify(pairing, null, 2)}\n`
}

/** The userscript as it is built, for an origin that no page has. */
export const USERSCRIPT_TEMPLATE = 'userscript/template.js'
export const NO_ORIGIN = 'https://tidings.invalid'
/** Where a server has the userscript for its own origin. Managers install from an address with this ending. */
export const USERSCRIPT_FILE = 'tidings.user.js'

export const userscriptFor = (template: string, appUrl: string): string =>
  template.replaceAll(NO_ORIGIN, () => new URL(appUrl).origin)
