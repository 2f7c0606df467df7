import { Readability } from '@mozilla/readability'

export interface Extracted {
  html: string
  baseUrl: string
  /** Of its text, without markup. */
  length: number
}

const parse = (html: string): Document => new DOMParser().parseFromString(html, 'text/html')
const lengthOf = (text?: string | null): number => (text ?? '').replace(/\s+/g, ' ').trim().length

export const textLength = (html: string): number => lengthOf(parse(html).body.textContent)

/** The main text of a web page, not yet sanitised. The page is parsed inert: nothing in it loads or runs. */
export function extractArticle(html: string, url: string): Extracted | undefined {
  const page = parse(html)
  const given = page.querySelector('base[href]')?.getAttribute('href')
  const baseUrl = given && URL.canParse(given, url) ? new URL(given, url).href : url
  // A parsed document takes the app's address for its own, and Readability resolves links against that.
  Object.defineProperties(page, { baseURI: { value: baseUrl }, documentURI: { value: baseUrl } })
  const found = new Readability(page).parse()
  return found?.content ? { html: found.content, baseUrl, length: lengthOf(found.textContent) } : undefined
}
