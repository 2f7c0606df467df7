import { strToU8, zipSync } from 'fflate'
import { EXTENSION_FILES, EXTENSION_FOLDER, pairingText } from '../net/extension/files.ts'

/** Chromium runs an extension that also names Firefox's background script, but shows an error beside it. */
function chromiumManifest(manifest: { background: { scripts?: string[] } }): Uint8Array {
  delete manifest.background.scripts
  return strToU8(JSON.stringify(manifest, null, 2))
}

/** The extension as a zip, paired with the origin of the app at this address. */
export async function extensionZip(appUrl: string, forChromium: boolean): Promise<Blob> {
  const entries = await Promise.all(
    EXTENSION_FILES.map(async (name) => {
      if (name === 'pairing.json') return [name, strToU8(pairingText([new URL(appUrl).origin]))]
      const response = await fetch(new URL(`${EXTENSION_FOLDER}/${name}`, appUrl)).catch(() => undefined)
      // Some servers answer for a missing file with the app's own page.
      const standIn = !name.endsWith('.html') && response?.headers.get('Content-Type')?.includes('html')
      if (!response?.ok || standIn) throw new Error(`The extension’s file ${name} could not be loaded.`)
      if (name === 'manifest.json' && forChromium) return [name, chromiumManifest(await response.json())]
      return [name, new Uint8Array(await response.arrayBuffer())]
    }),
  )
  return new Blob([zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>], {
    type: 'application/zip',
  })
}
