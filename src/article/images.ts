import { readBody } from './body.ts'
import { WHOLE_LENGTH } from './parts.ts'

const PICTURE_TAG = /<\/?(?:img|picture|source|noscript)\b[^<>]{0,8000}>/gi
const MAX_TAGS = 1000

/** The `src` of each image that `renderArticle` shows for this body, in order. Fetches nothing. */
export function imageUrls(html: string, baseUrl: string): string[] {
  if (!/<im(?:g|age)/i.test(html)) return []
  // Reading all of a very long body would hold up the page.
  const source =
    html.length > WHOLE_LENGTH ? (html.match(PICTURE_TAG) ?? []).slice(0, MAX_TAGS).join('') : html
  const { body } = readBody(source, baseUrl, true)
  return [...body.querySelectorAll('img')].map((image) => image.getAttribute('src')!)
}
