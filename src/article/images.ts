import { readBody } from './body.ts'

/** The `src` of each image that `renderArticle` shows for this body, in order. Fetches nothing. */
export function imageUrls(html: string, baseUrl: string): string[] {
  const { body } = readBody(html, baseUrl, true)
  return [...body.querySelectorAll('img')].map((image) => image.getAttribute('src')!)
}
