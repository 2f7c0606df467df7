import { cleanLink } from '../../article/strings/clean-link.ts'
import { extractArticle, metaOf, titleOf } from '../../article/full-text/extract.ts'
import { markPartial } from '../../article/full-text/partial.ts'
import { declaresPaywall } from '../../article/full-text/paywall.ts'
import type { Item } from '../../feed/model.ts'
import { t } from '../text/messages.ts'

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
  item: { ...itemAt(url), html: `<p>${asHtml(t('saving.linkOnly'))}</p>` },
})

/** Whether an article is a saved page that was never read, and so still goes by its address. */
export const isLinkOnly = ({ title, url }: { title: string; url?: string }): boolean =>
  !!url && title === itemAt(url).title

export const plainPage = (text: string, url: string): Page => ({
  item: { ...itemAt(url), html: `<pre>${asHtml(text)}</pre>` },
})

/** Nothing, where the page has no text of its own to keep. */
export function readPage(html: string, url: string): Page | { redirect: string } | undefined {
  const extracted = extractArticle(html, url)
  if (extracted && 'redirect' in extracted) return extracted
  const page = new DOMParser().parseFromString(html, 'text/html')
  const meta = (name: string): string => metaOf(page, name)
  const description = meta('og:description') || meta('description')
  const summary = description && `<p>${asHtml(description)}</p>`
  const body = extracted?.length
    ? extracted.html
    : summary && declaresPaywall(page)
      ? markPartial(summary)
      : summary
  if (!body) return undefined
  const plain = itemAt(url)
  const baseUrl = extracted?.baseUrl ?? url
  const picture = meta('og:image')
  const image = picture && URL.canParse(picture, baseUrl) ? new URL(picture, baseUrl).href : ''
  return {
    siteName: meta('og:site_name') || undefined,
    item: {
      ...plain,
      title: titleOf(page) || plain.title,
      html: body,
      baseUrl,
      author: meta('author') || undefined,
      image: /^https?:/.test(image) ? image : undefined,
      language: page.documentElement.lang || undefined,
    },
  }
}
