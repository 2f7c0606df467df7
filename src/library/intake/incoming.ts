import { guidId } from '../../feed/core/identity.ts'
import type { Item } from '../../feed/model.ts'
import { collapseSpace, htmlToLooseText } from '../../feed/text/plain-text.ts'
import { hashText } from '../hash.ts'
import type { Body, Row } from '../model.ts'
import { RELAYED } from '../outbox/relayed.ts'
import { mediaKind } from '../reading/episodes.ts'
import type { Fingerprint } from '../storage/kinds.ts'
import { addressKey } from '../subscriptions/address.ts'

const EXCERPT_LENGTH = 160

export interface Content {
  row: Omit<Row, 'feed' | 'time'>
  body: Body
  /** The body as plain text, where that has been worked out ahead. */
  text?: string
}

/** An article as it is about to be written. */
export interface Stored {
  id: number
  row: Row
  body: Body
  /** The body as plain text. */
  text: string
}

export interface Incoming extends Content {
  print: Fingerprint
}

/** Splits an item into the records that store it. The excerpt is left for `excerptOf`: most items are not new. */
export function contentOf(item: Item): Content {
  const { id, title, url, author, published, html, baseUrl, enclosures, categories } = item
  const playable = enclosures.map(mediaKind).find(Boolean)
  return {
    row: { itemId: id, title, excerpt: '', url, author, published, media: playable },
    body: {
      html,
      baseUrl,
      enclosures: enclosures.length > 0 ? enclosures : undefined,
      categories: categories.length > 0 ? categories : undefined,
      image: item.image,
      duration: item.duration,
      language: item.language,
      pictures: item.pictures,
      commentsUrl: item.commentsUrl,
      chapters: item.chapters,
      chaptersUrl: item.chaptersUrl,
    },
  }
}

export function incomingOf(item: Item): Incoming {
  const content = contentOf(item)
  const [stem, fragment] = item.guid?.split('#') ?? []
  const print = fingerprintOf(content)
  if (stem && fragment !== undefined) print.stem = hashText(guidId(stem))
  if (!item.guid) print.anonymous = true
  return { ...content, print }
}

export function textOf(body: Body): string {
  if (!body.fullText && !body.kept) return htmlToLooseText(body.html)
  const kept = (body.kept ?? []).flatMap(({ title, html }) => [htmlToLooseText(html), title])
  return [htmlToLooseText(body.html), htmlToLooseText(body.fullText?.html ?? ''), ...kept].join(' ')
}

export function excerptOf(loose: string): string {
  // Tidying the spaces of a whole body would cost more than the rest of storing it.
  const opening = collapseSpace(loose.slice(0, EXCERPT_LENGTH * 2))
  const text = opening.length > EXCERPT_LENGTH ? opening : collapseSpace(loose)
  if (text.length <= EXCERPT_LENGTH) return text
  const space = text.lastIndexOf(' ', EXCERPT_LENGTH)
  const cut = text.slice(0, space > EXCERPT_LENGTH / 2 ? space : EXCERPT_LENGTH)
  return `${cut.replace(/[\ud800-\udbff]$/, '')}…`
}

export function fingerprintOf({ row, body }: Content): Fingerprint {
  const { enclosures, categories, image, duration, language } = body
  const added = [body.pictures, body.commentsUrl, body.chapters, body.chaptersUrl].filter(Boolean)
  return {
    id: hashText(row.itemId),
    url: hashText(row.url?.replace(/^https?:/, '') ?? ''),
    title: hashText(row.title),
    html: hashText(body.html),
    rest: hashText(
      JSON.stringify([row.url, row.author, enclosures, categories, image, duration, language, ...added]),
    ),
    published: row.published ?? 0,
    relayed: row.itemId.startsWith(RELAYED) || undefined,
  }
}

/** The same for every feed's copy of a story; 0 for a link to a home page, which any story may have. */
export function storyOf(url: string | undefined, siteUrl: string | undefined): number {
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
