import { Readability } from '@mozilla/readability'
import { prepare } from '../prepare/prepare.ts'
import { unwrap } from '../dom/elements.ts'
import { redirectOf } from './redirect.ts'

export interface Extracted {
  html: string
  baseUrl: string
  /** Of its text, without markup. */
  length: number
}

/** What the common style sheets hide, which the page links to and we do not fetch. */
const HIDDEN_CLASS =
  '.hidden, .hide, .d-none, .is-hidden, .u-hidden, .sr-only, .visually-hidden, .screen-reader-text, .w-form-done, .w-form-fail'
/** A class that shows it again on a wider screen. */
const SHOWN_CLASS = /:(?:block|flex|grid|inline|table|contents)|\bd-(?:sm|md|lg|xl)-(?!none)/

const parse = (html: string): Document => new DOMParser().parseFromString(html, 'text/html')
const lengthOf = (text?: string | null): number => (text ?? '').replace(/\s+/g, ' ').trim().length

export const textLength = (html: string): number => lengthOf(parse(html).body.textContent)

function readyForReadability(body: Element): void {
  // React streams a page's content in hidden boxes, which its script then opens.
  for (const streamed of body.querySelectorAll('div[hidden][id^="S:"]')) streamed.removeAttribute('hidden')
  // A control's name would shadow the method of its form that has the same name.
  for (const control of body.querySelectorAll('form :is(input, button, select, textarea)')) control.remove()
  prepare(body)
  for (const element of body.querySelectorAll(HIDDEN_CLASS)) {
    if (!element.matches('img') && !SHOWN_CLASS.test(element.getAttribute('class')!)) element.remove()
  }
  // Readability takes a code comment, by its class, for a reader's.
  for (const token of body.querySelectorAll('pre span')) unwrap(token)
  for (const code of body.querySelectorAll('pre, pre *')) code.removeAttribute('class')
}

/**
 * The main text of a web page, not yet sanitised, or the address to which it redirects. The page is parsed inert:
 * nothing in it loads or runs.
 */
export function extractArticle(html: string, url: string): Extracted | { redirect: string } | undefined {
  const page = parse(html)
  const given = page.querySelector('base[href]')?.getAttribute('href')
  const baseUrl = given && URL.canParse(given, url) ? new URL(given, url).href : url
  const redirect = redirectOf(page, baseUrl)
  if (redirect) return { redirect }
  // A parsed document takes the app's address for its own, and Readability resolves links against that.
  Object.defineProperties(page, { baseURI: { value: baseUrl }, documentURI: { value: baseUrl } })
  readyForReadability(page.body)
  const found = new Readability(page).parse()
  return found?.content ? { html: found.content, baseUrl, length: lengthOf(found.textContent) } : undefined
}
