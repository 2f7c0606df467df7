import { group } from '../group.ts'
import { isUnedited, matchItems } from '../identity/match.ts'
import { fingerprintOf, textOf, type Incoming } from '../intake/incoming.ts'
import { asKept, worthKeeping } from '../intake/kept-text.ts'
import { addArticle, rewritten, writeArticles, type Merged } from '../intake/merge.ts'
import { keptAtOf, mergeIntoTrace, mergeMarks, takeUpTrace } from '../intake/traces.ts'
import type { Body } from '../model.ts'
import type { LibraryState } from '../reading/state.ts'
import { KNOWN, type Known } from '../storage/kinds.ts'
import { bodyPages, rowPages } from '../storage/pages.ts'
import type { BackupArticle, BackupFeed } from './format.ts'

/** Articles of one backup are all distinct, so each is matched only with what was here before, and with none that another has taken. */
export class Claims {
  readonly #horizon: number
  readonly #taken = new Set<number>()

  constructor(horizon: number) {
    this.#horizon = horizon
  }

  take(articles: number[]): void {
    for (const article of articles) this.#taken.add(article)
  }

  readonly isSpent = ({ article }: Known): boolean => article >= this.#horizon || this.#taken.has(article)
}

function incomingOf(article: BackupArticle): Incoming {
  const { itemId, title, url, author, published, media, stem } = article
  const { html, baseUrl, enclosures, categories, image, duration, language } = article
  const { pictures, commentsUrl, chapters, chaptersUrl, fullText, kept } = article
  const content = {
    row: { itemId, title, excerpt: '', url, author, published, media },
    body: {
      html,
      baseUrl,
      enclosures,
      categories,
      image,
      duration,
      language,
      pictures,
      commentsUrl,
      chapters,
      chaptersUrl,
      fullText,
      kept,
    } satisfies Record<keyof Body, unknown>,
  }
  return { ...content, print: { ...fingerprintOf(content), stem, anonymous: article.anonymous } }
}

/** An article with what can be worked out before its transaction. */
export interface Prepared {
  article: BackupArticle
  item: Incoming
}

export function prepared(article: BackupArticle): Prepared {
  const item = incomingOf(article)
  item.text = textOf(item.body)
  return { article, item }
}

export interface Batch<Article = BackupArticle> {
  /** The ids of the articles that the library lacked. */
  added: number[]
  /** The ids of those that it had. */
  matched: number[]
  waiting: Article[]
}

/**
 * Adds the articles that the library lacks, and merges the marks and texts of the rest. While more are
 * to come, one that is only like an article here is left waiting: a later one may be that very article.
 */
export async function restoreArticles(
  state: LibraryState,
  articles: BackupArticle[],
  claims: Claims,
  more = false,
): Promise<Batch> {
  const batch = await restorePrepared(state, articles.map(prepared), claims, more)
  return { ...batch, waiting: batch.waiting.map(({ article }) => article) }
}

export async function restorePrepared(
  state: LibraryState,
  articles: Prepared[],
  claims: Claims,
  more: boolean,
): Promise<Batch<Prepared>> {
  const { records, marks, sources } = state
  const entries = articles.map(({ article, item }) => ({
    article,
    item,
    match: undefined as Known | undefined,
  }))
  const byFeed = group(entries, ({ article }) => article.feed)
  const stored = await records.load(KNOWN, byFeed.keys())
  const knownByFeed = new Map([...byFeed.keys()].map((feed) => [feed, stored.get(feed) ?? []]))
  for (const [feed, own] of byFeed) {
    const matches = await matchItems(
      records,
      knownByFeed.get(feed)!,
      own.map(({ item }) => item),
      claims.isSpent,
    )
    own.forEach((entry, i) => (entry.match = matches[i]))
  }

  const merged: Merged = { added: [], edited: [] }
  const matched: number[] = []
  const waiting: Prepared[] = []
  const differing = new Map<number, (typeof entries)[number]>()
  // In the backup's order, which keeps the order of articles that have the same time.
  for (const entry of entries) {
    const { article, item, match } = entry
    const [feed, known] = [sources.get(article.feed), knownByFeed.get(article.feed)!]
    if (!feed) continue
    if (more && match && !isUnedited(match, item.print)) waiting.push(entry)
    else if (match?.article) {
      matched.push(match.article)
      mergeMarks(marks, match.article, article.marks)
      if (article.fullText || article.kept || match.rest === -1 || match.html !== item.print.html)
        differing.set(match.article, entry)
    } else {
      const trace = match ?? { ...item.print, article: 0, gone: article.gone, returns: true }
      if (!match) known.push(trace)
      mergeIntoTrace(trace, article.marks)
      records.put(KNOWN, feed.id, known)
      if (feed.removedAt && keptAtOf(trace) === 0) continue
      const added = addArticle(state, feed, item, article.time)
      merged.added.push(added)
      takeUpTrace(marks, Object.assign(trace, item.print), added.id)
      mergeMarks(marks, added.id, article.marks)
    }
  }

  const ids = [...differing.keys()]
  const [rows, bodies] = await Promise.all([rowPages.read(records, ids), bodyPages.read(records, ids)])
  ids.forEach((id, i) => {
    // The library's own text stays, but gains what it lacks: a full text, a starred or longer one, whatever was lost to damage.
    const { article, item } = differing.get(id)!
    const ours = bodies[i] ?? item.body
    const theirs = [...(article.kept ?? []), asKept(article.title, item.body, keptAtOf(article.marks), 0)]
    const kept = worthKeeping(ours.html, [...(ours.kept ?? []), ...theirs])
    const body = { ...ours, fullText: ours.fullText ?? article.fullText, kept }
    if (rows[i] && JSON.stringify(body) === JSON.stringify(bodies[i])) return
    merged.edited.push(rewritten(state, id, { row: rows[i] ?? item.row, body }))
  })
  await writeArticles(state, merged)
  return { added: merged.added.map(({ id }) => id), matched, waiting }
}

export async function restorePruned(
  { records, marks }: LibraryState,
  feed: number,
  pruned: BackupFeed['pruned'],
  claims: Claims,
): Promise<void> {
  if (pruned.length === 0) return
  const known = (await records.get(KNOWN, feed)) ?? []
  const matches = await matchItems(
    records,
    known,
    pruned.map((print) => ({ print })),
    claims.isSpent,
  )
  pruned.forEach((theirs, i) => {
    const entry = matches[i]
    if (!entry) known.push({ ...theirs, article: 0 })
    else if (entry.article !== 0) mergeMarks(marks, entry.article, theirs)
    else mergeIntoTrace(entry, theirs)
  })
  records.put(KNOWN, feed, known)
}
