import type { Platform } from '../platform/platform.ts'
import type { Catalog } from './catalog.svelte.ts'

/** The person follows nothing yet but, at most, the welcome feed. */
export const isNewcomer = ({
  catalog,
  platform,
}: {
  catalog: Catalog
  platform: Pick<Platform, 'welcomeUrl'>
}): boolean =>
  catalog.loaded &&
  catalog.feeds.size <= 1 &&
  [...catalog.feeds.values()].every(({ url }) => url === platform.welcomeUrl)
