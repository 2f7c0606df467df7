import { pairedApps } from './pairing.ts'

/** The toolbar button: opens "Add feed" with the address of the page in view, or the options until Tidings is paired. */
export async function followPage({ url = '' }: chrome.tabs.Tab): Promise<void> {
  const app = (await pairedApps()).at(-1)
  if (!app) return chrome.runtime.openOptionsPage()
  const isSite = /^https?:/.test(url) && url.split(/[?#]/)[0] !== app
  await chrome.tabs.create({ url: `${app}#/add${isSite ? `?url=${encodeURIComponent(url)}` : ''}` })
}
