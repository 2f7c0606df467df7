import { decodeText } from '../../xml/index.ts'
import { decodeHtmlEntities, decodeEntities } from '../../xml/entities.ts'
import { splitAttributes } from '../../xml/tags.ts'
import type { Source } from '../core/model.ts'
import { resolveUrl } from '../text/url.ts'

export interface FeedLink {
  url: string
  title?: string
}

const FEED_TYPE = /^(application\/(rss|atom|rdf)\+xml|application\/feed\+json|(text|application)\/xml)\b/i
const FEED_NAME = /(^|[/.])(feed|rss|atom)(\.(xml|json|rss|atom))?\/?$|\.(rss|atom)$/i
// Comments and scripts are matched only to be passed over.
const TAG =
  /<!--[^]*?(?:-->|$)|<script\b[^]*?(?:<\/script|$)|<(link|base|a)\s((?:[^<>"']|"[^"<]*"|'[^'<]*')*)>/gi
const MOST_LINKS = 10

function attributesOf(source: string): Map<string, string> {
  const list = splitAttributes(source, () => {})
  const attributes = new Map<string, string>()
  for (let at = list.length - 2; at >= 0; at -= 2) attributes.set(list[at]!.toLowerCase(), list[at + 1]!)
  return attributes
}

/** The feeds that a web page declares; where it declares none, its own site's links that are named like feeds. */
export function feedLinks(bytes: Uint8Array, { url: pageUrl, contentType }: Source): FeedLink[] {
  const declared = new Map<string, FeedLink>()
  const mentioned = new Map<string, FeedLink>()
  let base: string | undefined
  for (const [, name, source] of decodeText(bytes, contentType).matchAll(TAG)) {
    if (!name) continue
    const tag = name.toLowerCase()
    const attributes = attributesOf(source!.replace(/\s\/$/, ''))
    const url = resolveUrl(
      decodeEntities(attributes.get('href') ?? '').replace(/^feed:(\/\/)?(?=http)/i, ''),
      base ?? pageUrl,
    )
    if (!url) continue
    const rel = (attributes.get('rel') ?? '').toLowerCase().split(/\s+/)
    const type = attributes.get('type')?.trim() ?? ''
    const link = { url, title: decodeHtmlEntities(attributes.get('title') ?? '').trim() || undefined }
    // WordPress declares its REST API as JSON too, so plain JSON counts only under a feed's name.
    const isFeed = FEED_TYPE.test(type) || (/^application\/json/i.test(type) && FEED_NAME.test(url))
    if (tag === 'base') base ??= url
    else if (rel.includes('feed') || (rel.includes('alternate') && isFeed))
      declared.set(url, declared.get(url) ?? link)
    else if (tag === 'a' && FEED_NAME.test(url) && new URL(url).host === new URL(pageUrl).host)
      mentioned.set(url, link)
  }
  return [...(declared.size > 0 ? declared : mentioned).values()].slice(0, MOST_LINKS)
}
