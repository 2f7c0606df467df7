import { Readability } from '@mozilla/readability'
import { prepare } from '../prepare/prepare.ts'
import { BLOCKS, unwrap } from '../dom/elements.ts'
import { unfoldGalleries } from './galleries.ts'
import { markPartial } from './partial.ts'
import { declaresPaywall, isCutShort } from './paywall.ts'
import { redirectOf } from './redirect.ts'

export interface Extracted {
  html: string
  baseUrl: string
  /** Of its text, without markup. */
  length: number
  /** The page's headline, without the name of its site. */
  title?: string
  /** What the page says that it is about: its titles and description. */
  about?: string
}

/** What the common style sheets hide, which the page links to and we do not fetch. */
const HIDDEN_CLASS =
  '.hidden, .hide, .d-none, .is-hidden, .u-hidden, .sr-only, .visually-hidden, .screen-reader-text, .w-form-done, .w-form-fail'
/** A class that shows it again on a wider screen. */
const SHOWN_CLASS = /:(?:block|flex|grid|inline|table|contents)|\bd-(?:sm|md|lg|xl)-(?!none)/

/** Consent tools lay a box over the article, which may have more text than the article. */
const OVERLAY =
  /cookie[-_]?(?:banner|bar|consent|notice|law|popup|wall)|consent[-_]?(?:banner|manager|modal|overlay)|onetrust|didomi|cookiebot|qc-cmp/i

const parse = (html: string): Document => new DOMParser().parseFromString(html, 'text/html')
const oneLine = (text?: string | null): string => (text ?? '').replace(/\s+/g, ' ').trim()

export function textOf(html: string): string {
  const { body } = parse(html)
  for (const unseen of body.querySelectorAll('script, style')) unseen.remove()
  for (const block of body.querySelectorAll(`${BLOCKS}, br`)) block.after(' ')
  return oneLine(body.textContent)
}

export const metaOf = (page: Document, name: string): string =>
  oneLine(page.querySelector(`meta[property="${name}"], meta[name="${name}"]`)?.getAttribute('content'))

/** A page's own title often ends in the name of its site, which its heading does not. */
export function titleOf(page: Document): string {
  const title = metaOf(page, 'og:title') || oneLine(page.title)
  const headings = [...page.querySelectorAll('h1')].map(({ textContent }) => oneLine(textContent))
  const heading = headings.find(
    (text) =>
      text.length > title.length / 3 &&
      title.startsWith(text) &&
      /^ [|–—·•-] /.test(title.slice(text.length)),
  )
  return heading ?? (title || (headings[0] ?? ''))
}

/** Readability falls back on these where a page has little other text. */
function dropSiteParts(body: Element): void {
  const overlays = [...body.querySelectorAll('div[id], div[class], section, aside')].filter((box) =>
    OVERLAY.test(`${box.id} ${box.getAttribute('class')}`),
  )
  const footers = body.querySelectorAll(
    'footer:not(article *, blockquote *, figure *), #footer, [role="contentinfo"]',
  )
  for (const part of [...overlays, ...footers]) if (!part.querySelector('h1, article, main')) part.remove()
}

function readyForReadability(body: Element): void {
  // React streams a page's content in hidden boxes, which its script then opens.
  for (const streamed of body.querySelectorAll('div[hidden][id^="S:"]')) streamed.removeAttribute('hidden')
  // A control's name would shadow the method of its form that has the same name.
  for (const control of body.querySelectorAll('form :is(input, button, select, textarea)')) control.remove()
  dropSiteParts(body)
  unfoldGalleries(body)
  prepare(body)
  for (const element of body.querySelectorAll(HIDDEN_CLASS)) {
    if (!element.matches('img') && !SHOWN_CLASS.test(element.getAttribute('class')!)) element.remove()
  }
  // Readability drops elements of class "comment", which highlighted code uses too.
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
  const title = titleOf(page)
  const about = `${title} ${page.title} ${metaOf(page, 'og:description') || metaOf(page, 'description')}`
  const declared = declaresPaywall(page)
  readyForReadability(page.body)
  const around = oneLine(page.body.textContent)
  const found = new Readability(page).parse()
  if (!found?.content) return undefined
  const text = oneLine(found.textContent)
  const content = isCutShort(text, declared, around) ? markPartial(found.content) : found.content
  return { html: content, baseUrl, length: text.length, title, about }
}
