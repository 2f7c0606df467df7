import { escapeHtml, untypedToText } from '../../feed/text/text.ts'
import { stringify } from '../../json/index.ts'
import type { Library, PortableArticle, Subscription, Transaction } from '../../library/index.ts'
import { OWN_ID, STARRED } from './starred.ts'

const BATCH = 256

const seconds = (time: number): number => Math.floor(time / 1000)
/** Readers take these fields for HTML, so one that would be misread is escaped. */
const line = (text: string): string => (untypedToText(text) === text ? text : escapeHtml(text))

function originOf({ url, title, customTitle, siteUrl }: Subscription): object {
  const feedUrl = /^https?:/.test(url) ? url : undefined
  return { streamId: `feed/${url}`, title: line(customTitle || title), htmlUrl: siteUrl, feedUrl }
}

function itemOf({ marks, allFeeds }: Transaction, id: number, article: PortableArticle): object {
  const starredText = article.kept?.findLast(({ chosen }) => chosen)
  const links = article.url ? [{ href: article.url, type: 'text/html' }] : []
  const pictures = (article.pictures ?? []).map((picture) => ({
    ...picture,
    type: 'image',
    length: undefined,
  }))
  return {
    id: `${OWN_ID}${article.feed}/${article.itemId}`,
    crawlTimeMsec: String(article.time),
    timestampUsec: `${article.time}000`,
    published: seconds(article.published ?? article.time),
    title: line(article.title),
    author: article.author && line(article.author),
    canonical: links,
    alternate: links,
    categories: [
      STARRED,
      ...(marks.has(id, 'read') ? ['user/-/state/com.google/read'] : []),
      ...marks.tags(id).map((tag) => `user/-/label/${tag}`),
      ...(article.categories ?? []),
    ],
    content: { content: (article.fullText ?? starredText ?? article).html },
    enclosure: [...(article.enclosures ?? []), ...pictures].map(({ url, type, length, description }) => ({
      href: url,
      type,
      length,
      title: description,
    })),
    origin: originOf(allFeeds.get(article.feed)!),
  }
}

/** Every starred article, newest first, in the JSON that Google Reader exported. */
export async function exportStarred(
  { transact }: Library,
  title: string,
): Promise<{ file: Blob; count: number }> {
  const { ids, now } = await transact(({ timeline, marks, isListed, now }) => ({
    ids: timeline.order.filter((id) => marks.has(id, 'starred') && isListed(id)),
    now,
  }))
  const head = stringify({
    id: STARRED,
    title,
    updated: seconds(now),
    direction: 'ltr',
  })
  const parts: BlobPart[] = [`${head.slice(0, -1)},"items":[\n`]
  let count = 0
  for (let at = 0; at < ids.length; at += BATCH) {
    const lines = await transact(async (library) =>
      [...(await library.portable(ids.slice(at, at + BATCH)))].map(([id, article]) =>
        stringify(itemOf(library, id, article)),
      ),
    )
    if (lines.length > 0) parts.push(new Blob([count > 0 ? ',\n' : '', lines.join(',\n')]))
    count += lines.length
  }
  return { file: new Blob([...parts, '\n]}\n'], { type: 'application/json' }), count }
}
