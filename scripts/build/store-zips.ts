import { zipExtension } from '../../src/net/extension/zip.ts'
import { appAddress, buildExtension, version } from './extension.ts'

/** The zips for the two stores, by file name. Without an address they are paired later, on the options page. */
export async function storeZips(address?: string): Promise<Record<string, Uint8Array>> {
  const appUrl = appAddress(address)
  const files = await buildExtension()
  return {
    [`tidings-companion-${version()}-chrome.zip`]: zipExtension(files, 'chromium', appUrl),
    [`tidings-companion-${version()}-firefox.zip`]: zipExtension(files, 'firefox', appUrl),
  }
}
