import { escapeHtml, untypedToText } from '../../feed/text/text.ts'
import { stringify } from '../../json/index.ts'
import type { Body, Row, Subscription } from '../model.ts'
import { isListed, openState, type LibraryState } from '../reading/state.ts'
import type { Database } from '../storage/database.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import { OWN_ID, STARRED } from './starred.ts'

const BATCH = 256

const seconds = (time: number): number => Math.floor(time / 1000)
/** Readers take these fields for HTML, so one that would be misread is escaped. */
const line = (text: string): string => (untypedToText(text) === text ? text : escapeHtml(text))

function originOf({ url, title, customTitle, siteUrl }: Subscription): object {
  const feedUrl = /^https?:/.test(url) ? url : undefined
  return { streamId: `feed/${url}`, title: line(customTitle || title), htmlUrl: siteUrl, feedUrl }
}

function itemOf({ marks, sources }: LibraryState, id: number, row: Row, body: Body | undefined): object {
  const starredText = body?.kept?.findLast(({ chosen }) => chosen)
  const links = row.url ? [{ href: row.url, type: 'text/html' }] : []
  const pictures = (body?.pictures ?? []).map((picture) => ({ ...picture, type: 'image', length: undefined }))
  return {
    id: `${OWN_ID}${row.feed}/${row.itemId}`,
    crawlTimeMsec: String(row.time),
    timestampUsec: `${row.time}000`,
    published: seconds(row.published ?? row.time),
    title: line(row.title),
    author: row.author && line(row.author),
    canonical: links,
    alternate: links,
    categories: [
      STARRED,
      ...(marks.has(id, 'read') ? ['user/-/state/com.google/read'] : []),
      ...marks.tags(id).map((tag) => `user/-/label/${tag}`),
      ...(body?.categories ?? []),
    ],
    content: { content: (body?.fullText ?? starredText ?? body)?.html ?? escapeHtml(row.excerpt) },
    enclosure: [...(body?.enclosures ?? []), ...pictures].map(({ url, type, length, description }) => ({
      href: url,
      type,
      length,
      title: description,
    })),
    origin: originOf(sources.get(row.feed)!),
  }
}

async function linesOf(state: LibraryState, ids: number[]): Promise<string[]> {
  const [rows, bodies] = await Promise.all([
    rowPages.read(state.records, ids),
    bodyPages.read(state.records, ids),
  ])
  return ids.flatMap((id, i) => (rows[i] ? stringify(itemOf(state, id, rows[i], bodies[i])) : []))
}

/** Every starred article, newest first, in the JSON that Google Reader exported. */
export async function exportStarred(database: Database): Promise<{ file: Blob; count: number }> {
  const { ids, now } = await database.run(async (records) => {
    const state = await openState(records)
    const { ledger, marks } = state
    const starred = ledger.filter((id) => marks.has(id, 'starred') && isListed(state, id))
    return { ids: starred.sort((a, b) => ledger.time(b) - ledger.time(a) || b - a), now: records.now }
  })
  const head = stringify({
    id: STARRED,
    title: 'Starred in Tidings',
    updated: seconds(now),
    direction: 'ltr',
  })
  const parts: BlobPart[] = [`${head.slice(0, -1)},"items":[\n`]
  let count = 0
  for (let at = 0; at < ids.length; at += BATCH) {
    const lines = await database.run(async (records) =>
      linesOf(await openState(records), ids.slice(at, at + BATCH)),
    )
    if (lines.length > 0) parts.push(new Blob([count > 0 ? ',\n' : '', lines.join(',\n')]))
    count += lines.length
  }
  return { file: new Blob([...parts, '\n]}\n'], { type: 'application/json' }), count }
}
