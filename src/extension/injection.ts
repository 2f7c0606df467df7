import { patternOf } from './origin.ts'

const js = ['content.js']

/** Puts the content script on the hosts of these origins, in tabs that are open now and in those to come. */
export async function inject(origins: string[]): Promise<void> {
  const { scripting, tabs } = chrome
  const matches = [...new Set(origins.map(patternOf))]
  if (matches.length === 0) return scripting.unregisterContentScripts()
  const script = { id: 'relay', js, matches, runAt: 'document_start' } as const
  const registered = await scripting.getRegisteredContentScripts()
  await (registered.length > 0
    ? scripting.updateContentScripts([script])
    : scripting.registerContentScripts([script]))
  // Not awaited, as a frozen tab would hold up the rest. A discarded tab refuses, and gets the script when it loads.
  for (const { id } of await tabs.query({ url: matches })) {
    scripting.executeScript({ target: { tabId: id! }, files: js }).catch(() => {})
  }
}
