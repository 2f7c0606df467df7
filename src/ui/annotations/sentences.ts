import { paragraphsOf, sentencesOf, StoryText, type Span } from '../../article/quotes/text.ts'

export const selectedRange = (): Range | undefined => {
  const selection = getSelection()
  return selection?.rangeCount && !selection.isCollapsed ? selection.getRangeAt(0) : undefined
}

/**
 * Browsers let keys extend a selection, but not begin one. This selects the first sentence in sight, or the one
 * beside the selection, or with `extend` moves the selection's end by a sentence.
 */
export function selectSentence(prose: HTMLElement, step: 1 | -1, extend = false): void {
  const story = new StoryText(prose)
  const sentences = paragraphsOf(story.text).flatMap((paragraph) => sentencesOf(story.text, paragraph))
  const pane = prose.closest('.scrolls')!
  const { top, bottom } = pane.getBoundingClientRect()
  const range = selectedRange()
  const now = range && story.spanOf(range)
  let next: Span | undefined
  if (!now) next = sentences.find((each) => story.rangeOf(each).getBoundingClientRect().top >= top)
  else if (step > 0) next = sentences.find(({ end }) => end > now.end)
  else next = sentences.findLast(({ end }) => (extend ? end < now.end && end > now.start : end <= now.start))
  if (!now) next ??= sentences.at(-1)
  if (!next) return
  const box = story.rangeOf(next).getBoundingClientRect()
  if (box.top < top || box.bottom > bottom - 120) pane.scrollBy({ top: box.top - top - (bottom - top) / 3 })
  getSelection()!.removeAllRanges()
  getSelection()!.addRange(story.rangeOf(extend && now ? { start: now.start, end: next.end } : next))
}
