import type { Pairing } from '../net/extension/files.ts'

/**
 * The addresses of Tidings that are served: those the download was paired with, then those of the options page.
 * Storage holds, for an origin, the app's address there, `true` for its root, or `false` once it is removed.
 */
export async function pairedApps(): Promise<string[]> {
  const [{ origins, app }, choices] = await Promise.all([
    fetch(chrome.runtime.getURL('pairing.json')).then((file): Promise<Pairing> => file.json()),
    chrome.storage.local.get<Record<string, string | boolean>>(null),
  ])
  const given = origins.map((origin) => [origin, app?.startsWith(`${origin}/`) ? app : true] as const)
  return Object.entries({ ...Object.fromEntries(given), ...choices }).flatMap(([origin, choice]) =>
    choice === true ? `${origin}/` : choice || [],
  )
}

export const pairedOrigins = async (): Promise<string[]> =>
  (await pairedApps()).map((app) => new URL(app).origin)

export const pair = (app: string): Promise<void> => chrome.storage.local.set({ [new URL(app).origin]: app })

export const unpair = (origin: string): Promise<void> => chrome.storage.local.set({ [origin]: false })
