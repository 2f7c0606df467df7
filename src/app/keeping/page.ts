import { cleanLink } from '../../article/clean-link.ts'
import { extractArticle } from '../../article/full-text/extract.ts'
import type { Item } from '../../feed/model.ts'

/** A web page as an article, and the site that it goes under. */
export interface Page {
  item: Item
  siteName?: string
}

const asHtml = (text: string): string => text.replace(/&/g, '&amp;').replace(/</g, '&lt;')

function itemAt(address: string): Item {
  const url = cleanLink(address)
  const { host, pathname } = new URL(url)
  const title = (host.replace(/^www\./, '') + pathname).replace(/\/$/, '')
  // It has no date, so that saved pages are listed in the order of their saving.
  return { id: url, guid: url, url, title, html: '', baseUrl: url, enclosures: [], categories: [] }
}

export const linkOnly = (url: string): Page => ({
  item: { ...itemAt(url), html: '<p>Only the address of this page was saved.</p>' },
})

export const plainPage = (text: string, url: string): Page => ({
  item: { ...itemAt(url), html: `<pre>${asHtml(text)}</pre>` },
})

const oneLine = (text?: string | null): string => (text ?? '').replace(/\s+/g, ' ').trim()

/** A page's own title often ends in the name of its site, which its heading does not. */
function titleOf(page: Document, shared: string): string {
  const title = shared || oneLine(page.title)
  const headings = [...page.querySelectorAll('h1')].map(({ textContent }) => oneLine(textContent))
  const heading = headings.find(
    (text) =>
      text.length > title.length / 3 &&
      title.startsWith(text) &&
      /^ [|–—·•-] /.test(title.slice(text.length)),
  )
  return heading ?? (title || (headings[0] ?? ''))
}

/** Nothing, where the page has no text of its own to keep. */
export function readPage(html: string, url: string): Page | { redirect: string } | undefined {
  const extracted = extractArticle(html, url)
  if (extracted && 'redirect' in extracted) return extracted
  const page = new DOMParser().parseFromString(html, 'text/html')
  const meta = (name: string): string =>
    oneLine(page.querySelector(`meta[property="${name}"], meta[name="${name}"]`)?.getAttribute('content'))
  const description = meta('og:description') || meta('description')
  const body = extracted?.length ? extracted.html : description && `<p>${asHtml(description)}</p>`
  if (!body) return undefined
  const plain = itemAt(url)
  const baseUrl = extracted?.baseUrl ?? url
  const picture = meta('og:image')
  const image = picture && URL.canParse(picture, baseUrl) ? new URL(picture, baseUrl).href : ''
  return {
    siteName: meta('og:site_name') || undefined,
    item: {
      ...plain,
      title: titleOf(page, meta('og:title')) || plain.title,
      html: body,
      baseUrl,
      author: meta('author') || undefined,
      image: /^https?:/.test(image) ? image : undefined,
      language: page.documentElement.lang || undefined,
    },
  }
}
