import { collapseSpace, htmlToLooseText } from './plain-text.ts'

/** A longer summary is a cut of the text, or a version of it. */
const MAX_LENGTH = 400
const MAX_MARKUP = 2000
/** Generators add to an excerpt and leave things out of it, so only this much of its start is compared. */
const SAMPLE_LENGTH = 32
/** Before its first words, a body may have this much markup for pictures. */
const OPENING_LENGTH = 12_000
/** How generators end an excerpt that they cut from the text. */
const CUT = /\[(?:…|\.\.\.)\]|(?:…|\.\.\.) ?(?:continue reading|read more)|appeared first on/i

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, '').toLowerCase()

/** A summary as plain text, unless it only repeats the title or the start of the body. */
export function subtitleOf(summary: string, title: string, html: string): string | undefined {
  if (summary.length > MAX_MARKUP) return undefined
  const text = collapseSpace(htmlToLooseText(summary))
  // Most summaries are the body's first words to the letter, which is quick to see.
  const opening = html.slice(0, OPENING_LENGTH)
  if (text.length > MAX_LENGTH || CUT.test(text) || opening.includes(text.slice(0, SAMPLE_LENGTH)))
    return undefined
  const letters = lettersOf(text)
  if (lettersOf(title).includes(letters)) return undefined
  const shown = lettersOf(htmlToLooseText(opening))
  const samples = [letters.slice(0, SAMPLE_LENGTH), letters.slice(-SAMPLE_LENGTH)]
  return samples.some((sample) => shown.includes(sample)) ? undefined : text
}
