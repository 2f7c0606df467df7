import { mediaKind } from '../../../model/episodes.ts'
import { listOf, textOf, timeOf, webAddress } from '../api/fields.ts'
import type { Http } from '../api/http.ts'
import type { Entry } from '../api/server.ts'

export interface ApiEntry {
  id: number
  feed_id: number
  status: 'read' | 'unread' | 'removed'
  starred: boolean
  title?: string
  url?: string
  author?: string
  content?: string
  language?: string
  published_at: string
  created_at: string
  changed_at: string
  tags?: string[] | null
  enclosures?:
    { id: number; url?: string; mime_type?: string; size?: number; media_progression?: number }[] | null
  feed?: { site_url?: string }
}

export interface EntryList {
  total: number
  entries: ApiEntry[]
}

const PROXIED = /(?:https?:\/\/[^\s"'<>,]*?)?\/proxy\/[\w-]{43}(?:=|%3D)?\/((?:[\w=-]|%3D)+)/g

/** Links to the media proxy stop working when Miniflux restarts. Their last part spells the original. */
export function withoutProxy(text: string, escape = (address: string): string => address): string {
  if (!text.includes('/proxy/')) return text
  return text.replace(PROXIED, (link, encoded: string) => {
    try {
      const binary = atob(encoded.replace(/=|%3D/g, '').replaceAll('-', '+').replaceAll('_', '/'))
      const original = webAddress(new TextDecoder().decode(Uint8Array.from(binary, (c) => c.charCodeAt(0))))
      return original ? escape(original) : link
    } catch {
      return link
    }
  })
}

export const bodyOf = (content: unknown): string =>
  withoutProxy(textOf(content), (address) => address.replaceAll('&', '&amp;').replaceAll("'", '%27'))

export const isEntry = ({ id, feed_id, status }: ApiEntry): boolean => id > 0 && feed_id > 0 && !!status

export function listEntries(http: Http, query: string): Promise<EntryList> {
  return http
    .json<EntryList>(
      `/entries?${query}`,
      ({ total, entries }) => total >= 0 && (entries ?? []).every(isEntry),
    )
    .then(({ total, entries }) => ({ total, entries: entries ?? [] }))
}

const PARSING_MS = 60_000

/** A date that Miniflux could not read becomes the moment of parsing, down to the microsecond. */
const isMadeUp = ({ published_at, created_at }: ApiEntry): boolean =>
  /\.\d{4}/.test(published_at) && Math.abs(Date.parse(created_at) - Date.parse(published_at)) < PARSING_MS

function entryOf(entry: ApiEntry): Entry {
  const url = webAddress(entry.url)
  const files = listOf(entry.enclosures).flatMap((file) => {
    const address = webAddress(withoutProxy(textOf(file.url)))
    const type = textOf(file.mime_type) || undefined
    return address ? { file, enclosure: { url: address, type, length: Number(file.size) || undefined } } : []
  })
  const enclosures = files.map(({ enclosure }) => enclosure)
  const played = files.find(({ enclosure }) => mediaKind(enclosure))?.file
  return {
    id: String(entry.id),
    feed: String(entry.feed_id),
    arrived: timeOf(Date.parse(entry.created_at)),
    read: entry.status === 'read',
    starred: entry.starred === true,
    episode: played && String(played.id),
    position: played && (Number(played.media_progression) || 0),
    touched: Date.parse(entry.changed_at) > Date.parse(entry.created_at),
    undated: isMadeUp(entry),
    item: {
      title: textOf(entry.title),
      url,
      published: timeOf(Date.parse(entry.published_at)),
      html: bodyOf(entry.content),
      baseUrl: url ?? webAddress(entry.feed?.site_url) ?? '',
      enclosures,
      author: textOf(entry.author) || undefined,
      categories: listOf(entry.tags).map(textOf).filter(Boolean),
      image: enclosures.find(({ type }) => type?.startsWith('image/'))?.url,
      language: textOf(entry.language) || undefined,
    },
  }
}

/** Older versions list what they have purged as `removed`, which says nothing of what the person did. */
export const entriesOf = (entries: ApiEntry[]): Entry[] =>
  entries.filter(({ status }) => status !== 'removed').map(entryOf)
