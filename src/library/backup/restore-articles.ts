import { fingerprintOf, type Incoming } from '../intake/incoming.ts'
import { matchItems } from '../intake/match.ts'
import { addArticle, rewritten, writeArticles, type Merged } from '../intake/merge.ts'
import { FLAGS, type Marks } from '../reading/marks.ts'
import type { LibraryState } from '../reading/state.ts'
import { KNOWN, type Known } from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import type { BackupArticle, BackupFeed, BackupMarks } from './format.ts'

const later = (a = 0, b = 0): number => (Math.abs(b) > Math.abs(a) ? b : a)

function mergeMarks(marks: Marks, id: number, theirs: BackupMarks): void {
  for (const flag of FLAGS) {
    const stamp = later(marks.stamp(id, flag), theirs[flag])
    if (stamp !== marks.stamp(id, flag)) marks.setStamp(id, flag, stamp)
  }
  if (theirs.position && theirs.position[1] > (marks.position(id)?.[1] ?? 0))
    marks.setPosition(id, theirs.position)
}

function incomingOf(article: BackupArticle): Incoming {
  const { itemId, title, url, author, published, media } = article
  const { html, baseUrl, enclosures, categories, image, duration, language, fullText } = article
  const content = {
    row: { itemId, title, excerpt: '', url, author, published, media },
    body: { html, baseUrl, enclosures, categories, image, duration, language, fullText },
  }
  return { ...content, print: fingerprintOf(content) }
}

/** Articles of one backup are all distinct, so they are matched only with what was here before it. */
const fromBefore = (known: Known[], horizon: number): Known[] =>
  known.filter(({ article }) => article < horizon)

/** Adds the articles that the library lacks, merges the marks of the rest, and tells how many it added. */
export async function restoreArticles(
  state: LibraryState,
  articles: BackupArticle[],
  horizon: number,
): Promise<number> {
  const { records, marks, feeds } = state
  const items = articles.map(incomingOf)
  const byFeed = new Map<number, number[]>()
  articles.forEach(({ feed }, i) => (byFeed.get(feed) ?? byFeed.set(feed, []).get(feed)!).push(i))
  const knownByFeed = await records.load(KNOWN, byFeed.keys())
  const matches = new Array<Known | undefined>(articles.length)
  for (const [feed, indexes] of byFeed) {
    const found = matchItems(
      fromBefore(knownByFeed.get(feed) ?? [], horizon),
      indexes.map((i) => items[i]!),
    )
    indexes.forEach((index, i) => (matches[index] = found[i]))
  }

  const merged: Merged = { added: [], edited: [] }
  const fuller = new Map<number, Incoming>()
  // In the backup's order, which keeps the order of articles that have the same time.
  articles.forEach((article, i) => {
    const [feed, item, entry] = [feeds.get(article.feed), items[i]!, matches[i]]
    if (!feed) return
    let id = entry?.article
    if (!id) {
      const added = addArticle(state, feed, item, article.time)
      merged.added.push(added)
      id = added.id
      const known = (knownByFeed.get(feed.id) ?? []).filter((other) => other !== entry)
      known.push({ ...item.print, article: id, gone: entry ? entry.gone : article.gone })
      records.put(KNOWN, feed.id, known)
      if (entry) mergeMarks(marks, id, entry)
    } else if (article.fullText || entry!.rest === -1) fuller.set(id, item)
    mergeMarks(marks, id, article.marks)
  })

  const ids = [...fuller.keys()]
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  ids.forEach((id, i) => {
    // The library's own text stays, but gains a full text that it lacks, and whatever was lost to damage.
    const theirs = fuller.get(id)!
    const body = { ...(bodies[i] ?? theirs.body), fullText: bodies[i]?.fullText ?? theirs.body.fullText }
    merged.edited.push(rewritten(state, id, { row: rows[i] ?? theirs.row, body }))
  })
  await writeArticles(state, merged)
  return merged.added.length
}

export async function restorePruned(
  { records, marks }: LibraryState,
  feed: number,
  pruned: BackupFeed['pruned'],
  horizon: number,
): Promise<void> {
  if (pruned.length === 0) return
  const known = (await records.get(KNOWN, feed)) ?? []
  const matches = matchItems(
    fromBefore(known, horizon),
    pruned.map((print) => ({ print })),
  )
  pruned.forEach((theirs, i) => {
    const entry = matches[i]
    if (!entry) known.push({ ...theirs, article: 0 })
    else if (entry.article !== 0) mergeMarks(marks, entry.article, theirs)
    else
      Object.assign(entry, {
        read: later(entry.read, theirs.read),
        starred: later(entry.starred, theirs.starred),
      })
  })
  records.put(KNOWN, feed, known)
}
