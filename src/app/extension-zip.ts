import { strToU8, zipSync } from 'fflate'
import { EXTENSION_FILES, EXTENSION_FOLDER, pairingText } from '../net/extension/files.ts'

/** The extension as a zip, paired with the origin of the app at this address. */
export async function extensionZip(appUrl: string): Promise<Blob> {
  const entries = await Promise.all(
    EXTENSION_FILES.map(async (name) => {
      if (name === 'pairing.json') return [name, strToU8(pairingText([new URL(appUrl).origin]))]
      const response = await fetch(new URL(`${EXTENSION_FOLDER}/${name}`, appUrl)).catch(() => undefined)
      // Some servers answer for a missing file with the app's own page.
      const standIn = !name.endsWith('.html') && response?.headers.get('Content-Type')?.includes('html')
      if (!response?.ok || standIn) throw new Error(`The extension’s file ${name} could not be loaded.`)
      return [name, new Uint8Array(await response.arrayBuffer())]
    }),
  )
  return new Blob([zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>], {
    type: 'application/zip',
  })
}
