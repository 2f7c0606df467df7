import { hasRtl, rtlShare, textDirection } from '../strings/direction.ts'

const DIRECTED = 'p, div, h3, h4, h5, h6, ul, ol, dl, blockquote, table, figcaption, summary'

/** Gives each block the direction of its own words, unless the publisher has given it one. */
export function setDirections(body: Element, language: string | undefined): void {
  if (!hasRtl(body.textContent)) return
  // In an article that runs right to left, so does any block with such a word, as if its language were declared.
  const leaning = textDirection(body.textContent, language) === 'rtl' ? 'ar' : ''
  const blocks = [...body.querySelectorAll(DIRECTED)].filter(
    (block) =>
      !block.closest('[dir="ltr" i], [dir="rtl" i], .prose-scroll:has(> pre)') &&
      !block.parentElement!.closest('li'),
  )
  for (const block of blocks) {
    const text = block.textContent
    if (rtlShare(text) !== undefined)
      block.setAttribute('dir', textDirection(text, block.closest('[lang]')?.getAttribute('lang') ?? leaning))
  }
}
