import type { DirectoryFeed, Subject } from '../../directory/index.ts'
import type { DevicesStatus } from '../../library/index.ts'
import type { Catalog } from '../catalog/catalog.svelte.ts'
import type { ExtensionState } from '../../net/extension/link.ts'
import { waysOf, type Way } from '../platform/device.ts'
import type { Platform } from '../platform/platform.ts'
import { wantedLanguages } from '../text/language.ts'

export interface SuggestionParts {
  platform: Pick<Platform, 'window'>
  catalog: Pick<Catalog, 'feeds'>
  extension: ExtensionState
  sync: { status: unknown; devices?: Pick<DevicesStatus, 'others'> | null }
}

export interface Suggestion extends DirectoryFeed {
  followed: boolean
  /** What this device probably lacks to read it. */
  needs?: Way
}

/** The text can only be a name or a subject. */
export const isPhrase = (text: string): boolean => /^[^.:/@]+$|^[^:/@]*\S\s+\S[^:/@]*$/.test(text.trim())

/** Another device has shown that it reads what this one may not. */
const hasHelp = ({ sync, catalog }: SuggestionParts): boolean =>
  !!sync.devices?.others.some(({ headless }) => headless) ||
  [...catalog.feeds.values()].some(({ health }) => health.blocked)

const readsAll = (parts: SuggestionParts): boolean =>
  ['ready', 'userscript'].includes(parts.extension) || !!parts.sync.status || hasHelp(parts)

function forThisDevice(parts: SuggestionParts, feeds: DirectoryFeed[]): Suggestion[] {
  const followed = new Set([...parts.catalog.feeds.values()].map(({ url }) => url))
  const way = readsAll(parts) ? undefined : waysOf(parts.platform.window, parts.sync)[0]
  return feeds.map((feed) => ({
    ...feed,
    followed: followed.has(feed.url),
    needs: feed.reach === 'closed' ? way : undefined,
  }))
}

/** The directory's feeds for typed text. A whole address does not load the directory. */
export async function suggestionsFor(parts: SuggestionParts, text: string): Promise<Suggestion[]> {
  if (!text.trim() || /[:/@]/.test(text)) return []
  const { suggest } = await import('../../directory/index.ts')
  const languages = wantedLanguages(parts.platform.window)
  return forThisDevice(parts, suggest(text, languages, { readsAll: readsAll(parts) }))
}

/** All of the directory's feeds on a subject, best first. */
export async function suggestionsOn(parts: SuggestionParts, subject: Subject): Promise<Suggestion[]> {
  const { feedsOn } = await import('../../directory/index.ts')
  const languages = wantedLanguages(parts.platform.window)
  return forThisDevice(parts, feedsOn(subject, languages, { readsAll: readsAll(parts), limit: Infinity }))
}
