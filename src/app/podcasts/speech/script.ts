import { renderArticle } from '../../../article/index.ts'
import { quoteAt } from '../../../article/quotes/anchor.ts'
import { paragraphsOf, sentencesOf, StoryText } from '../../../article/quotes/text.ts'
import type { Quote } from '../../../model/annotations.ts'

/** One utterance. */
export interface Line {
  text: string
  /** Its estimated start, in seconds at normal speed. */
  at: number
  /** Absent for the title. */
  paragraph?: Quote
}

/** Chrome's online voices fall silent after about 15 seconds of one utterance. */
const PIECE = /\S[^]{0,179}(?=\s|$)|\S[^]{0,179}/gu
const SYLLABIC = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu
const LETTERS_A_SECOND = 15

const secondsFor = (text: string): number =>
  (text.length + 2 * (text.match(SYLLABIC)?.length ?? 0)) / LETTERS_A_SECOND

/** A story's title and text, a sentence at a time. Blocks of code are left out. */
export function scriptOf(
  title: string,
  body?: { html: string; baseUrl: string },
): { lines: Line[]; duration: number } {
  const lines: Line[] = []
  let at = 0
  function add(sentence: string, paragraph?: Quote): void {
    for (const [text] of sentence.replace(/\s+/g, ' ').matchAll(PIECE)) {
      if (!/[\p{L}\p{N}]/u.test(text)) continue
      lines.push({ text, at, paragraph })
      at += secondsFor(text)
    }
  }
  add(title)
  if (body) {
    const drawn = renderArticle(body.html, { baseUrl: body.baseUrl, remoteImages: false })
    for (const code of drawn.querySelectorAll('pre')) code.replaceChildren()
    const { text } = new StoryText(drawn)
    for (const [index, span] of paragraphsOf(text).entries()) {
      const paragraph = quoteAt(text, span)
      if (index === 0 && paragraph.exact === title) continue
      for (const { start, end } of sentencesOf(text, span)) add(text.slice(start, end), paragraph)
    }
  }
  return { lines, duration: at }
}
