import type { Enclosure } from '../../../feed/model.ts'
import { listOf, textOf, timeOf, webAddress } from '../api/fields.ts'
import type { Entry } from '../api/server.ts'

export const READING_LIST = 'user/-/state/com.google/reading-list'
export const READ = 'user/-/state/com.google/read'
export const STARRED = 'user/-/state/com.google/starred'
export const LABEL = 'user/-/label/'

export interface ApiItem {
  id: string
  title?: string
  author?: string
  published?: number
  canonical?: { href?: string }[]
  alternate?: { href?: string }[]
  categories?: string[]
  origin: { streamId: string; htmlUrl?: string }
  summary?: { content?: string }
  content?: { content?: string }
  enclosure?: { href?: string; type?: string; length?: number }[]
}

const CJK = /[\u3000-\u30ff\u3400-\u9fff\uac00-\ud7af]/

/** FreshRSS swaps some signs for their full-width forms. Beside Chinese or Japanese, those are the author's own. */
export function restoreSigns(text: string, signs = /[＆＜＞]/g): string {
  return text.replace(signs, (sign, at: number) =>
    CJK.test(text.slice(Math.max(0, at - 1), at + 2)) ? sign : sign.normalize('NFKC'),
  )
}

/** Lists give ids in decimal, and items the same number in hex. It may not fit a double. */
function decimalId(id: string): string {
  const hex = /\/([\da-f]+)$/i.exec(id)?.[1]
  return hex ? BigInt(`0x${hex}`).toString() : id
}

const APPENDED_PLAYER =
  /\n?<figure class="enclosure">(?:<p><img [^>]*><\/p>)*<p class="enclosure-content"><(?:audio|video|a download)[^]*?<\/figure>\n?/g
const RENAMED_ATTRIBUTE = / data-sanitized-(id|class)="/g

/** Tidings shows enclosures itself, and needs ids and classes for footnotes and code. */
function restoreBody(html: string): string {
  return html
    .replace(APPENDED_PLAYER, (figure) => /<figcaption[^>]*>([^]*)<\/figcaption>/.exec(figure)?.[1] ?? '')
    .replace(RENAMED_ATTRIBUTE, ' $1="')
}

function enclosuresOf({ enclosure }: ApiItem): Enclosure[] {
  return listOf(enclosure).flatMap(({ href, type, length }) => {
    const url = webAddress(textOf(href).replaceAll('&amp;', '&'))
    const mediaType = /^(image|audio|video)$/.test(textOf(type)) ? `${type}/*` : textOf(type)
    return url ? { url, type: mediaType || undefined, length: Number(length) || undefined } : []
  })
}

/** The feed's folder is written just like a label. It comes first, if it is too new to be among `folders`. */
function labelsIn(categories: string[], folders: ReadonlySet<string>): string[] {
  const names = categories.filter((name) => name.startsWith(LABEL)).map((name) => name.slice(LABEL.length))
  const labels = names.filter((name) => !folders.has(name))
  return labels.length < names.length ? labels : labels.slice(1)
}

export function entryOf(item: ApiItem, folders: ReadonlySet<string>): Entry {
  const categories = listOf(item.categories).map(textOf)
  const url = webAddress(listOf(item.canonical)[0]?.href) ?? webAddress(listOf(item.alternate)[0]?.href)
  const enclosures = enclosuresOf(item)
  const id = decimalId(item.id)
  return {
    id,
    // An id is the time of arrival in microseconds.
    arrived: timeOf(Number(id.slice(0, -3))),
    feed: item.origin.streamId,
    read: categories.includes(READ),
    starred: categories.includes(STARRED),
    labels: labelsIn(categories, folders),
    item: {
      title: restoreSigns(textOf(item.title)),
      url,
      published: timeOf(Number(item.published) * 1000),
      html: restoreBody(textOf(item.content?.content ?? item.summary?.content)),
      baseUrl: url ?? webAddress(item.origin.htmlUrl) ?? '',
      enclosures,
      author: restoreSigns(textOf(item.author)).replaceAll('; ', ', ') || undefined,
      categories: categories.filter((name) => name && !name.startsWith('user/')),
      image: enclosures.find(({ type }) => type?.startsWith('image/'))?.url,
    },
  }
}
