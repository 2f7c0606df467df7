import type { DirectoryFeed } from '../../directory/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import type { ExtensionState } from '../../net/extension/link.ts'
import { deviceOf, WAYS, type Way } from '../platform/device.ts'
import type { Platform } from '../platform/platform.ts'

export interface SuggestionParts {
  platform: Pick<Platform, 'window'>
  catalog: Pick<Catalog, 'feeds'>
  extension: ExtensionState
  sync: { status: unknown }
}

export interface Suggestion extends DirectoryFeed {
  followed: boolean
  /** What this device probably lacks to read it. */
  needs?: Way
}

/** The text can only be a name or a subject. */
export const isPhrase = (text: string): boolean => /^[^.:/@]+$|^[^:/@]*\S\s+\S[^:/@]*$/.test(text.trim())

/** The directory's feeds for typed text. A whole address does not load the directory. */
export async function suggestionsFor(parts: SuggestionParts, text: string): Promise<Suggestion[]> {
  if (!text.trim() || /[:/@]/.test(text)) return []
  const { window } = parts.platform
  const readsAll = ['ready', 'userscript'].includes(parts.extension) || !!parts.sync.status
  const { suggest } = await import('../../directory/index.ts')
  const followed = new Set([...parts.catalog.feeds.values()].map(({ url }) => url))
  return suggest(text, window.navigator.languages, { readsAll }).map((feed) => ({
    ...feed,
    followed: followed.has(feed.url),
    needs: readsAll || feed.reach !== 'closed' ? undefined : WAYS[deviceOf(window)][0],
  }))
}
