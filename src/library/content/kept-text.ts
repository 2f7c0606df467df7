import { htmlToLooseText } from '../../feed/text/plain-text.ts'
import { overlap, pairsOf, tokensOf } from './likeness.ts'
import type { Content } from './content.ts'
import type { Body, KeptText } from '../../model/index.ts'

/** A feed that rewrites one item every day would otherwise grow without end. Starred texts have no such limit. */
const MOST_UNCHOSEN = 3

/** What a reader gets from a body. A change of markup alone makes no new text. */
function substanceOf(html: string): string {
  const pictures = [...html.matchAll(/<img\s[^>]*?\bsrc=["']?([^"'\s>?]+)/gi)].map(([, url]) => url)
  return [htmlToLooseText(html), ...pictures].join(' ').replace(/\s+/g, ' ').trim()
}

/** Whether most of the earlier text is missing from the later. */
function losesMost(earlier: string, later: string): boolean {
  const [before, after] = [substanceOf(earlier), substanceOf(later)]
  if (before === '' || after.includes(before)) return false
  if (after.length * 2 < before.length) return true
  const [a, b] = [before, after].map((text) => pairsOf(tokensOf(text))) as [string[], string[]]
  const { ofShorter, ofLonger } = overlap(a, b)
  return (new Set(a).size <= new Set(b).size ? ofShorter : ofLonger) < 0.5
}

/** The texts to keep beside the current one: each that the person chose, and the longest of those that it has mostly lost. */
function worthKeeping(current: string, texts: KeptText[]): KeptText[] | undefined {
  const seen = new Set([substanceOf(current)])
  const distinct = texts
    .toSorted(
      (a, b) =>
        Number(!!b.chosen) - Number(!!a.chosen) ||
        b.html.length - a.html.length ||
        b.replacedAt - a.replacedAt,
    )
    .filter(({ html }) => substanceOf(html) !== '' && seen.size < seen.add(substanceOf(html)).size)
  const kept = distinct.filter(({ chosen }) => chosen)
  const room = kept.length + MOST_UNCHOSEN
  for (const text of distinct) {
    const others = [current, ...kept.map(({ html }) => html)]
    if (!text.chosen && kept.length < room && others.every((other) => losesMost(text.html, other)))
      kept.push(text)
  }
  return kept.length > 0 ? kept.sort((a, b) => a.replacedAt - b.replacedAt) : undefined
}

/** A body's text as one that is being replaced. `keptAt` is when the article was kept, or 0. */
function asKept(title: string, { html, baseUrl, kept = [] }: Body, keptAt: number, now: number): KeptText {
  // If a text was replaced after the star, that was the starred one.
  const chosen = keptAt > 0 && !kept.some((text) => text.chosen && text.replacedAt >= keptAt)
  return { title, html, baseUrl, replacedAt: Math.max(now, keptAt), chosen: chosen || undefined }
}

export interface Meeting {
  /** Theirs becomes the article's text. Otherwise ours stays, and only gains what it lacks. */
  replaces: boolean
  takesFullText: boolean
  /** When the article was kept in the library whose text gives way, or 0. */
  keptAt: number
  now: number
}

/** Joins two versions of an article. Nothing is lost of a full text, a kept or mostly removed text, or a recording. */
export function combine(
  ours: Content,
  theirs: Content,
  { replaces, takesFullText, keptAt, now }: Meeting,
): Content {
  const [{ row, body }, other] = replaces ? [theirs, ours] : [ours, theirs]
  const texts = [...(ours.body.kept ?? []), ...(theirs.body.kept ?? [])]
  const kept =
    body.html === other.body.html && !theirs.body.kept
      ? ours.body.kept
      : worthKeeping(body.html, [...texts, asKept(other.row.title, other.body, keptAt, replaces ? now : 0)])
  const withdrawn = replaces && keptAt > 0 && !body.enclosures && ours.body.enclosures
  const fullText = (takesFullText && theirs.body.fullText) || ours.body.fullText || theirs.body.fullText
  return {
    row: { ...row, title: row.title || ours.row.title, media: withdrawn ? ours.row.media : row.media },
    body: { ...body, fullText, kept, enclosures: withdrawn || body.enclosures },
  }
}
