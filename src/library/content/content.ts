import { guidId } from '../../feed/core/identity.ts'
import type { Item } from '../../feed/model.ts'
import { collapseSpace, htmlToLooseText } from '../../feed/text/plain-text.ts'
import { mediaKind } from '../../model/episodes.ts'
import { hashText } from '../../model/hash.ts'
import type { Body, Fingerprint, PortableArticle, Row } from '../../model/index.ts'

/** Begins the item id of an article that came through a feed server. */
export const SERVER_ITEM = 'relayed:'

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
  fingerprint: Fingerprint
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
      subtitle: item.subtitle,
      relatedUrl: item.relatedUrl,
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
  const fingerprint = fingerprintOf(content)
  if (stem && fragment !== undefined) fingerprint.stem = hashText(guidId(stem))
  if (!item.guid) fingerprint.anonymous = true
  return { ...content, fingerprint }
}

export function fromPortable(article: PortableArticle): Incoming {
  const { itemId, title, url, author, published, media, stem, anonymous } = article
  // The schema leaves a stored body with its own fields alone.
  const content = { row: { itemId, title, excerpt: '', url, author, published, media }, body: article }
  return { ...content, fingerprint: { ...fingerprintOf(content), stem, anonymous } }
}

export function textOf(body: Body): string {
  const own = body.subtitle ? `${body.subtitle} — ${htmlToLooseText(body.html)}` : htmlToLooseText(body.html)
  if (!body.fullText && !body.kept) return own
  const kept = (body.kept ?? []).flatMap(({ title, html }) => [htmlToLooseText(html), title])
  return [own, htmlToLooseText(body.fullText?.html ?? ''), ...kept].join(' ')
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
  const added = [body.pictures, body.commentsUrl, body.chapters, body.chaptersUrl, body.subtitle].filter(
    Boolean,
  )
  return {
    id: hashText(row.itemId),
    url: hashText(row.url?.replace(/^https?:/, '') ?? ''),
    title: hashText(row.title),
    html: hashText(body.html),
    rest: hashText(
      JSON.stringify([row.url, row.author, enclosures, categories, image, duration, language, ...added]),
    ),
    published: row.published ?? 0,
    relayed: row.itemId.startsWith(SERVER_ITEM) || undefined,
  }
}
