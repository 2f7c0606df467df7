import { strFromU8, strToU8, zipSync } from 'fflate'
import { pairingText, type ExtensionFile } from './files.ts'

export type Family = 'chromium' | 'firefox'

/** Each browser flags the keys that are meant for the other. */
function manifestFor(bytes: Uint8Array, family: Family): Uint8Array {
  const manifest = JSON.parse(strFromU8(bytes))
  delete manifest.background[family === 'firefox' ? 'service_worker' : 'scripts']
  delete manifest[family === 'firefox' ? 'minimum_chrome_version' : 'browser_specific_settings']
  return strToU8(`${JSON.stringify(manifest, null, 2)}\n`)
}

/** The extension for one family of browsers, or for both, paired with an app or with none. The same files give the same bytes. */
export function zipExtension(
  files: Record<ExtensionFile, Uint8Array>,
  family?: Family,
  appUrl?: string,
): Uint8Array<ArrayBuffer> {
  const contents = { ...files, 'pairing.json': strToU8(pairingText(appUrl)) }
  if (family) contents['manifest.json'] = manifestFor(files['manifest.json'], family)
  const entries = Object.entries(contents).sort(([a], [b]) => (a < b ? -1 : 1))
  // A zip holds local times, so this date is given as one.
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2020, 0, 1, 12) }) as Uint8Array<ArrayBuffer>
}
