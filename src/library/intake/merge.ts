import { isUnedited, matchItems } from '../identity/match.ts'
import type { Body, Row, Subscription } from '../model.ts'
import type { LibraryState } from '../reading/state.ts'
import { thumbnailOf } from '../reading/thumbnails.ts'
import { noteWritten } from '../search/coverage.ts'
import { KNOWN, type Known } from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import { noteDates } from '../time/clock.ts'
import { excerptOf, storyOf, textOf, type Content, type Incoming, type Stored } from './incoming.ts'
import { asKept, worthKeeping } from './kept-text.ts'
import { takeUpTrace } from './traces.ts'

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
  const { records, ledger, marks } = state
  const known = (await records.get(KNOWN, feed.id)) ?? []
  const matches = await matchItems(records, known, items)
  const merged: Merged = { added: [], edited: [] }
  let touched = whole && noteGone(known, new Set(matches))

  // Last item first: among equal times the higher id lists first, which keeps the feed's own order.
  for (let i = items.length - 1; i >= 0; i--) {
    const item = items[i]!
    const entry = matches[i]
    const unchanged =
      entry && isUnedited(entry, item.print) && entry.id === item.print.id && entry.rest === item.print.rest
    if (
      unchanged &&
      !entry.returns &&
      entry.stem === item.print.stem &&
      entry.anonymous === item.print.anonymous
    )
      continue
    touched = true
    if (entry) Object.assign(entry, { stem: undefined, anonymous: undefined }, item.print)
    if (!entry || entry.returns) {
      const article = addArticle(state, feed, item, Math.min(item.row.published ?? Infinity, records.now))
      if (entry) takeUpTrace(marks, entry, article.id)
      else known.push({ ...item.print, article: article.id })
      merged.added.push(article)
    } else if (!unchanged && entry.article !== 0) {
      ledger.setStory(entry.article, storyOf(item.row.url, feed.siteUrl))
      merged.edited.push(rewritten(state, entry.article, item))
    }
  }
  if (touched) records.put(KNOWN, feed.id, known)
  await carryOver(state, merged.edited)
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
    noteDates(records, added),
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
    row: {
      ...row,
      ...shownOf(body),
      feed: ledger.feed(id),
      time: ledger.time(id),
      excerpt: (body.kept && excerptOf(textOf({ ...body, kept: undefined }))) || excerptOf(text),
    },
    body,
    text,
  }
}

/** What a row shows of its body, besides the excerpt. */
export const shownOf = (body: Body): Pick<Row, 'thumbnail' | 'language'> => ({
  thumbnail: thumbnailOf(body),
  language: body.language,
})

function noteGone(known: Known[], listed: Set<Known | undefined>): boolean {
  const changed = known.filter((entry) => !!entry.gone === listed.has(entry))
  for (const entry of changed) entry.gone = entry.gone ? undefined : true
  return changed.length > 0
}

/** Gives edited articles what their edits must not destroy: a saved full text, a starred or mostly removed text, a recording. */
export async function carryOver(state: LibraryState, edited: Stored[]): Promise<void> {
  const { records, marks } = state
  const ids = edited.map(({ id }) => id)
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  edited.forEach(({ id, row, body }, i) => {
    const [oldRow, old] = [rows[i], bodies[i]]
    if (!old) return
    const replaced = asKept(oldRow?.title ?? '', old, marks.keptAt(id), records.now)
    const kept = old.html === body.html ? old.kept : worthKeeping(body.html, [...(old.kept ?? []), replaced])
    const withdrawn = marks.keptAt(id) > 0 && !body.enclosures && old.enclosures
    const title = row.title || (oldRow?.title ?? '')
    if (!old.fullText && !kept && !withdrawn && title === row.title) return
    edited[i] = rewritten(state, id, {
      row: { ...row, title, media: withdrawn ? oldRow?.media : row.media },
      body: { ...body, fullText: old.fullText, kept, enclosures: withdrawn || body.enclosures },
    })
  })
}
