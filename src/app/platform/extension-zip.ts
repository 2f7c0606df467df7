// What the set-up screen offers for download, each paired with the app at the given address.
import { localeFile } from '../../messages/languages.ts'
import {
  EXTENSION_FILES,
  EXTENSION_FOLDER,
  USERSCRIPT_TEMPLATE,
  userscriptFor,
} from '../../net/extension/files.ts'
import { zipExtension, type Family } from '../../net/extension/zip.ts'
import { LANGUAGES } from '../text/language.ts'
import { t } from '../text/messages.ts'

async function load(path: string, appUrl: string): Promise<Response> {
  const response = await fetch(new URL(path, appUrl)).catch(() => undefined)
  // Some servers answer for a missing file with the app's own page.
  const standIn = !path.endsWith('.html') && response?.headers.get('Content-Type')?.includes('html')
  if (!response?.ok || standIn) throw new Error(t('extension.notLoaded', { path }))
  return response
}

export async function extensionZip(appUrl: string, family?: Family): Promise<Blob> {
  const entries = await Promise.all(
    [...EXTENSION_FILES, ...LANGUAGES.map(localeFile)].map(async (name) => {
      const response = await load(`${EXTENSION_FOLDER}/${name}`, appUrl)
      return [name, new Uint8Array(await response.arrayBuffer())]
    }),
  )
  return new Blob([zipExtension(Object.fromEntries(entries), family, appUrl)], { type: 'application/zip' })
}

export async function userscript(appUrl: string): Promise<Blob> {
  const template = await (await load(USERSCRIPT_TEMPLATE, appUrl)).text()
  return new Blob([userscriptFor(template, appUrl)], { type: 'text/javascript' })
}
