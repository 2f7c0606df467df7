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

export type ExtensionFile = (typeof EXTENSION_FILES)[number]

/** The text of pairing.json. */
export const pairingText = (origins: string[]): string => `${JSON.stringify({ origins }, null, 2)}\n`
