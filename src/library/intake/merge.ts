import type { Body, Row, Subscription } from '../model.ts'
import type { LibraryState } from '../reading/state.ts'
import { thumbnailOf } from '../reading/thumbnails.ts'
import { noteWritten } from '../search/coverage.ts'
import { KNOWN, type Fingerprint, type Known } from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import { excerptOf, storyOf, textOf, type Content, type Incoming, type Stored } from './incoming.ts'
import { matchItems } from './match.ts'

export interface Merged {
  added: Stored[]
  edited: Stored[]
}

/**
 * Adds a reply's new items and updates the edited ones in place. It never removes anything: after a
 * `whole` reply, what was not listed is only noted as gone.
 */
export async function merge(
  state: LibraryState,
  feed: Subscription,
  items: Incoming[],
  whole: boolean,
): Promise<Merged> {
  const { records, ledger } = state
  const known = (await records.get(KNOWN, feed.id)) ?? []
  const matches = matchItems(known, items)
  const merged: Merged = { added: [], edited: [] }
  let touched = whole && noteGone(known, new Set(matches))

  // Last item first: among equal times the higher id lists first, which keeps the feed's own order.
  for (let i = items.length - 1; i >= 0; i--) {
    const item = items[i]!
    const entry = matches[i]
    if (entry && isSame(entry, item.print)) continue
    touched = true
    if (!entry) {
      const time = Math.min(item.row.published ?? Infinity, records.now)
      const article = addArticle(state, feed, item, time)
      known.push({ ...item.print, article: article.id })
      merged.added.push(article)
    } else if (Object.assign(entry, item.print).article !== 0) {
      ledger.setStory(entry.article, storyOf(item.row.url, feed.siteUrl))
      merged.edited.push(rewritten(state, entry.article, item))
    }
  }
  if (touched) records.put(KNOWN, feed.id, known)
  await keepFullText(state, merged.edited)
  await writeArticles(state, merged)
  return merged
}

/** Gives an article its id and its place in the ledger; `writeArticles` stores the rest. */
export function addArticle(state: LibraryState, feed: Subscription, content: Content, time: number): Stored {
  const id = state.records.head.nextArticle++
  state.ledger.add(id, feed.id, time, storyOf(content.row.url, feed.siteUrl))
  return rewritten(state, id, content)
}

export async function writeArticles({ records }: LibraryState, { added, edited }: Merged): Promise<void> {
  const all = [...added, ...edited]
  await Promise.all([
    noteWritten(records, all),
    rowPages.write(records, new Map(all.map(({ id, row }) => [id, row])), added[0]?.id),
    bodyPages.write(records, new Map(all.map(({ id, body }) => [id, body])), added[0]?.id),
  ])
}

/** New content for an article that the ledger has. Its feed and its place in lists stay. */
export function rewritten(
  { ledger }: LibraryState,
  id: number,
  { row, body, text = textOf(body) }: Content,
): Stored {
  return {
    id,
    row: { ...row, ...shownOf(body), feed: ledger.feed(id), time: ledger.time(id), excerpt: excerptOf(text) },
    body,
    text,
  }
}

/** What a row shows of its body, besides the excerpt. */
export const shownOf = (body: Body): Pick<Row, 'thumbnail' | 'language'> => ({
  thumbnail: thumbnailOf(body),
  language: body.language,
})

function isSame(a: Fingerprint, b: Fingerprint): boolean {
  return (
    a.id === b.id &&
    a.title === b.title &&
    a.html === b.html &&
    a.rest === b.rest &&
    a.published === b.published
  )
}

function noteGone(known: Known[], listed: Set<Known | undefined>): boolean {
  const changed = known.filter((entry) => !!entry.gone === listed.has(entry))
  for (const entry of changed) entry.gone = entry.gone ? undefined : true
  return changed.length > 0
}

async function keepFullText({ records }: LibraryState, edited: Stored[]): Promise<void> {
  const before = await bodyPages.read(
    records,
    edited.map(({ id }) => id),
  )
  edited.forEach((article, i) => {
    const fullText = before[i]?.fullText
    if (!fullText) return
    article.body = { ...article.body, fullText }
    article.text = textOf(article.body)
  })
}
