import { parseAddress, siteName } from '../dom/address.ts'
import { cleanLink } from '../strings/clean-link.ts'
import { create, hasWords, isBlank } from '../dom/elements.ts'
import { placeOf, type Footnotes } from './footnotes.ts'
import { written } from '../dom/written.ts'
import { labelOf } from '../strings/labels.ts'

const LINK_SCHEME = /^(?:https?|mailto|tel):$/

function isAppRoute(url: URL): boolean {
  const page = (at: URL | Location): string => at.origin + at.pathname.replace(/index\.html$/, '')
  return url.hash !== '' && page(url) === page(location)
}

function pointAt(link: Element, url: URL | undefined): void {
  if (!url || !LINK_SCHEME.test(url.protocol) || isAppRoute(url)) return
  link.setAttribute('href', cleanLink(url.href))
  link.setAttribute('target', '_blank')
  link.setAttribute('rel', 'noopener noreferrer')
  link.setAttribute('referrerpolicy', 'no-referrer')
}

export function createLink(neighbour: Element, address: string, label: string): HTMLAnchorElement {
  const link = create(neighbour, 'a', {}, label)
  pointAt(link, parseAddress(address))
  return link
}

/** Gives the feed's links their addresses back. One with no safe address stays as plain text. */
export function resolveLinks(
  body: Element,
  base: string,
  articleUrl: string | undefined,
  footnotes: Footnotes,
): void {
  footnotes.addTargets(body)
  const article = parseAddress(articleUrl, base) ?? parseAddress(base)
  for (const link of body.querySelectorAll('a')) {
    const href = written(link, 'href')?.trim()
    if (!href || href === '#' || isBlank(link)) continue
    const url = parseAddress(href, href.startsWith('#') ? article?.href : base)
    // A footnote also gets the publisher's address: that is where "open in new tab" should lead.
    pointAt(link, url)
    const place = placeOf(href, url, article)
    const target = place !== '' && footnotes.join(link, place)
    if (!hasWords(link) && (link.href || target)) {
      const label = target ? labelOf('note') : labelOf('open', { site: siteName(link.href) })
      link.setAttribute('aria-label', link.title.trim() || label)
    }
  }
}
