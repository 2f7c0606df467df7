import { readBody } from './body.ts'
import type { Picture } from './dom/options.ts'
import { isEmoji } from './pictures/image-display.ts'
import { declaredSize } from './dom/trackers.ts'
import { WHOLE_LENGTH } from './parts.ts'

const PICTURE_TAG = /<\/?(?:img|picture|source|noscript)\b[^<>]{0,8000}>/gi
const MAX_TAGS = 1000

/** In pixels. Anything smaller is a button or an icon. */
const SMALLEST_PICTURE = 64

function imagesIn(html: string, baseUrl: string): HTMLImageElement[] {
  if (!/<im(?:g|age)/i.test(html)) return []
  // Reading all of a very long body would hold up the page.
  const source =
    html.length > WHOLE_LENGTH ? (html.match(PICTURE_TAG) ?? []).slice(0, MAX_TAGS).join('') : html
  const { body } = readBody(source, baseUrl, true)
  return [...body.querySelectorAll('img')]
}

/** The `src` of each image that `renderArticle` shows for this body, in order. Fetches nothing. */
export const imageUrls = (html: string, baseUrl: string): string[] =>
  imagesIn(html, baseUrl).map((image) => image.getAttribute('src')!)

/** The images of a body that are pictures in their own right. */
export const picturesIn = (html: string, baseUrl: string): Picture[] =>
  imagesIn(html, baseUrl)
    .filter((image) => !isEmoji(image) && (declaredSize(image, 'width') ?? Infinity) >= SMALLEST_PICTURE)
    .map((image) => ({ url: image.getAttribute('src')!, description: image.title || image.alt || undefined }))
    .filter(({ url }) => /^https?:/.test(url))
