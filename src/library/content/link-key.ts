import { addressKey } from '../../model/address.ts'
import { hashText } from '../../model/hash.ts'

/** The same for all duplicates of an article; 0 for a link to a home page, which any article may have. */
export function linkKeyOf(url: string | undefined, siteUrl: string | undefined): number {
  if (!url) return 0
  const key = addressKey(url)
  const isHome =
    /^[^/?]*(\/(index|default|home)\.\w+)?$/i.test(key) || (!!siteUrl && key === siteKey(siteUrl))
  if (isHome) return 0
  const fragment = /#.+/.exec(url)?.[0] ?? ''
  return hashText(key + (/^#(utm_|xtor=|ref=rss)/i.test(fragment) ? '' : fragment))
}

let lastSite = { url: '', key: '' }

// Asked once for each item of a feed, and parsing an address is slow.
function siteKey(url: string): string {
  if (url !== lastSite.url) lastSite = { url, key: addressKey(url) }
  return lastSite.key
}
