import { imageUrls } from '../../article/images.ts'
import type { Article } from '../../library/index.ts'
import type { Platform } from '../platform/platform.ts'
import { picturesOf } from './attached.ts'

/** Every remote image that the reader may show for an article, in any of its texts. */
export function imagesOf({ body }: Article): string[] {
  if (!body) return []
  const texts = [body, ...(body.fullText ? [body.fullText] : []), ...(body.kept ?? [])]
  const inTexts = texts.map(({ html, baseUrl }) => imageUrls(html, baseUrl))
  const attached = picturesOf(body).map(({ url }) => url)
  const leads = attached.length === 0 && inTexts.some((urls) => urls.length === 0)
  const all = [...inTexts.flat(), ...attached, ...(leads && body.image ? [body.image] : [])]
  return [...new Set(all)].filter((url) => /^https?:/.test(url))
}

/** How many of these images the service worker would not find. */
export async function countUnsaved(
  { window, saved }: Pick<Platform, 'window' | 'saved'>,
  urls: string[],
): Promise<number> {
  const options = { cacheName: saved.images, ignoreVary: true }
  const found = await Promise.all(urls.map((url) => window.caches.match(saved.keyOf(url), options)))
  return found.filter((response) => !response).length
}
